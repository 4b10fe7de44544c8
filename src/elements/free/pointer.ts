import type { Hand } from "../../dynamics/run";
import type { Vector } from "../../math/vector";
import { REACH } from "../sim/pointer";
import type { Reader } from "../sim/reader";
import type { FreeFigures } from "./figures";
import type { FreeSimulation } from "./simulation";

export interface HandTarget {
  simulation(): FreeSimulation | undefined;
  readonly reader: Reader;
  /** Sets it going, since only a chain that runs can follow a hand. */
  play(): void;
}

/** Any body may be taken hold of and drawn along. Let go on the move, it is thrown. */
export function listenForHand(figures: FreeFigures, target: HandTarget): void {
  const { stage, side } = figures.canvases;
  const { reader } = target;
  let held: { hand: Hand; pointerId: number } | undefined;

  const bodyAt = (event: PointerEvent | Touch, reach: number): number | undefined => {
    const simulation = target.simulation();
    return (
      simulation && figures.chainViews.value?.bodyAt(simulation.pose, stage.locate(event), reach)
    );
  };
  const placeOf = (event: PointerEvent): Vector =>
    figures.chainViews.value!.viewport.fromFigure(stage.locate(event));

  stage.element.addEventListener(
    "touchstart",
    (event) => {
      if (event.touches.length === 1 && bodyAt(event.touches[0], REACH.finger) !== undefined)
        event.preventDefault();
    },
    { passive: false },
  );

  stage.element.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button !== 0) return;
    // A moving link is hard to catch, so a mouse has a finger's reach.
    const body = bodyAt(event, REACH.finger);
    if (body === undefined) return;
    held = { hand: target.simulation()!.grab(body, placeOf(event)), pointerId: event.pointerId };
    stage.element.setPointerCapture(event.pointerId);
    reader.choose({ highlighted: body });
    target.play();
  });

  stage.element.addEventListener("pointermove", (event) => {
    if (!target.simulation()) return;
    if (held?.pointerId === event.pointerId) {
      held.hand.target = placeOf(event);
    } else if (event.pointerType !== "touch") {
      const body = bodyAt(event, REACH.finger);
      stage.element.classList.toggle("graspable", body !== undefined);
      reader.choose({ highlighted: body });
    }
  });

  stage.element.addEventListener("lostpointercapture", (event) => {
    if (held?.pointerId !== event.pointerId) return;
    held = undefined;
    target.simulation()?.run.letGo();
    reader.choose({ highlighted: undefined });
  });

  side.element.addEventListener("pointermove", (event) => {
    if (target.simulation())
      reader.choose({ highlighted: figures.polygonViews.value?.bodyAt(side.locate(event), 8) });
  });
}
