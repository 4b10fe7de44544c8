import type { MarkedPanel } from "../../figure/plots/marks";
import { widthOf } from "../../math/box";
import { clamp } from "../../math/numbers";
import type { StudyContext } from "./study";

/** A finger must go this many pixels sideways before it is dragging, and not scrolling the page. */
const SLACK = 5;

/** Moves the mechanism from a plot, by pointer or by key. */
export class PlotCursor {
  private grip: { readonly x: number; dragging: boolean } | undefined;

  constructor(private readonly contextNow: () => StudyContext) {}

  /** `width` is that of the plot as it is laid out, before any zoom. */
  point(event: PointerEvent, plot: MarkedPanel, width: number): void {
    const target = event.currentTarget as HTMLElement;
    if (event.type === "pointerdown" && event.button === 0) {
      target.setPointerCapture(event.pointerId);
      this.grip = { x: event.clientX, dragging: event.pointerType !== "touch" };
    }
    const { grip } = this;
    if (!grip) return;
    const { simulation, goTo } = this.contextNow();
    const lifted = event.type === "pointerup";
    if (lifted || event.type === "pointercancel") this.grip = undefined;
    if (event.type === "pointercancel") {
      if (grip.dragging) goTo(simulation.pose.travel);
      return;
    }
    grip.dragging ||= lifted || Math.abs(event.clientX - grip.x) > SLACK;
    if (!grip.dragging) return;

    const box = target.getBoundingClientRect();
    const { area } = plot.axes;
    const across = ((event.clientX - box.left) * width) / box.width;
    const share = clamp((across - area.left) / widthOf(area), 0, 1);
    goTo(simulation.timeline.snap(plot.axis.travelAt(share)), !lifted);
  }

  press(event: KeyboardEvent, { axis }: MarkedPanel): void {
    const { simulation, goTo } = this.contextNow();
    const { timeline, overview, pose } = simulation;
    const right = (axis.ends[1] - axis.ends[0]) * (overview.to - overview.from) > 0 ? 1 : -1;
    const [on, back] = [right, -right].map((way) => timeline.step(pose.travel, way as 1 | -1));
    const travel = new Map([
      ["ArrowRight", on],
      ["ArrowUp", on],
      ["ArrowLeft", back],
      ["ArrowDown", back],
      ["Home", timeline.confine(axis.travelAt(0))],
      ["End", timeline.confine(axis.travelAt(1))],
    ]).get(event.key);
    if (travel === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    goTo(travel);
  }
}
