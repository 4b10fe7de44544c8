import { between, distance, subtract, type Vector } from "../../math/vector";
import type { Surface } from "../../render/surface";
import { REACH, type Hand } from "./model/hand";
import type { Workbench } from "./model/workbench";

const HEARD = ["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave"] as const;
const MIDDLE_BUTTON = 1;

/** Mice, pens and fingers on the sheet. One draws, and two pan and zoom. */
export class Pointers {
  private readonly down = new Map<number, Vector>();

  /** `pressed` is called as the sheet is touched. */
  constructor(
    private readonly surface: Surface,
    private readonly bench: Workbench,
    private readonly hand: Hand,
    private readonly pressed: () => void,
  ) {
    const { element } = surface;
    for (const type of HEARD) element.addEventListener(type, (event) => this.handle(event));
    element.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    // The mouse events that follow a tap would take the focus from a box that it has opened.
    element.addEventListener("mousedown", (event) => event.preventDefault());
  }

  private handle(event: PointerEvent): void {
    const { down, hand } = this;
    const { type, pointerId } = event;
    const at = this.surface.locate(event);
    if (down.size === 0) hand.reach = event.pointerType === "touch" ? REACH.coarse : REACH.fine;
    if (type === "pointerdown") this.press(event, at);
    else if (type === "pointermove") this.move(pointerId, at);
    else if (type === "pointerleave") hand.leave();
    else if (down.delete(pointerId) && type === "pointerup") hand.release(at);
    else hand.cancel();
  }

  private press({ button, pointerId }: PointerEvent, at: Vector): void {
    if (button > MIDDLE_BUTTON) return;
    this.surface.element.setPointerCapture(pointerId);
    this.down.set(pointerId, at);
    const isLeavingPrompt = this.bench.prompt !== undefined;
    this.pressed();
    if (this.down.size === 1) this.hand.press(at, button === MIDDLE_BUTTON, isLeavingPrompt);
    else this.hand.cancel();
  }

  private move(id: number, at: Vector): void {
    const { down, bench } = this;
    const from = down.get(id);
    const other = [...down].find(([each]) => each !== id)?.[1];
    if (from) down.set(id, at);
    if (!from || !other) {
      this.hand.move(at);
      return;
    }
    const middle = between(at, other, 0.5);
    bench.pan(subtract(middle, between(from, other, 0.5)));
    bench.zoom(Math.max(1, distance(at, other)) / Math.max(1, distance(from, other)), middle);
  }

  /** The wheel scrolls the page until the sheet has been taken up. A trackpad's pinch holds Ctrl. */
  private wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !this.surface.element.matches(":focus")) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.0015;
    this.bench.zoom(Math.exp(-rate * pixels), this.surface.locate(event));
  }
}
