import type { Grip } from "../../figure/layer";
import type { Figures } from "./figures";
import type { Player } from "./player";
import type { Reader } from "./reader";
import type { Simulation } from "./simulation";

export interface PointerTarget {
  simulation(): Simulation | undefined;
  readonly reader: Reader;
  readonly player: Player;
}

/** How far from a body, in pixels, a press still takes hold of it. */
export const REACH = { mouse: 4, finger: 20 };

/** Pointing at a body or a polygon's side highlights it, and dragging a body moves the mechanism. */
export function listenToPointer(figures: Figures, target: PointerTarget): void {
  const { stage, side } = figures;
  const { reader, player } = target;
  let held: { grip: Grip; pointerId: number } | undefined;

  const highlight = (highlighted: number | undefined): void => {
    reader.choose({ highlighted });
  };
  const bodyAt = (event: PointerEvent | Touch, reach: number): number | undefined => {
    const simulation = target.simulation();
    return simulation && figures.mechanismView?.bodyAt(simulation.pose, stage.locate(event), reach);
  };
  /** A finger takes hold of a driver only, so that the rest of the figure still scrolls the page. */
  const driverAt = (event: PointerEvent | Touch): number | undefined => {
    const simulation = target.simulation();
    const drivers = simulation?.mechanism.chain.drives.map(({ body }) => body);
    return (
      simulation &&
      figures.mechanismView?.bodyAt(simulation.pose, stage.locate(event), REACH.finger, drivers)
    );
  };

  stage.element.addEventListener(
    "touchstart",
    (event) => {
      if (event.touches.length === 1 && driverAt(event.touches[0]) !== undefined)
        event.preventDefault();
    },
    { passive: false },
  );

  stage.element.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button !== 0) return;
    const body = event.pointerType === "touch" ? driverAt(event) : bodyAt(event, REACH.mouse);
    highlight(body ?? bodyAt(event, REACH.mouse));
    if (body === undefined) return;
    const grip = figures.mechanismView!.grip(target.simulation()!.pose, body, stage.locate(event));
    held = { grip, pointerId: event.pointerId };
    stage.element.setPointerCapture(event.pointerId);
    // A press alone must not round off a value that was typed.
    player.pause();
  });

  stage.element.addEventListener("pointermove", (event) => {
    const simulation = target.simulation();
    if (simulation && held?.pointerId === event.pointerId) {
      simulation.pull(held.grip, stage.locate(event));
      player.goTo(simulation.pose.travel, true);
    } else if (simulation && event.pointerType !== "touch") {
      const body = bodyAt(event, REACH.mouse);
      stage.element.classList.toggle("graspable", body !== undefined);
      highlight(body);
    }
  });

  stage.element.addEventListener("lostpointercapture", (event) => {
    if (held?.pointerId !== event.pointerId) return;
    held = undefined;
    reader.choose({ held: false });
  });

  for (const type of ["pointermove", "pointerdown"] as const) {
    side.element.addEventListener(type, (event) => {
      if (!target.simulation()) return;
      highlight(
        figures.diagramView?.bodyAt?.(
          side.locate(event),
          event.pointerType === "touch" ? REACH.finger : 8,
        ),
      );
    });
  }

  for (const { element } of [stage, side]) {
    element.addEventListener("pointerleave", (event) => {
      if (event.pointerType !== "touch") highlight(undefined);
    });
  }
}
