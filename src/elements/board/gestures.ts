import type { Camera } from "../../figure/board/camera";
import { between, distance, subtract, type Vector } from "../../math/vector";

/** A press that strays farther than this many pixels is a drag. */
const SLOP = 7;

export interface Hand {
  readonly camera: Camera;
  /** Whether a finger that drags is taking aim through the loupe. */
  readonly aims: () => boolean;
  /** The pointer is over a pixel, or has left. */
  readonly point: (pixel: Vector | undefined, coarse: boolean) => void;
  readonly tap: (pixel: Vector, coarse: boolean) => void;
  readonly steered: () => void;
}

/**
 * Taps, drags and pinches on the sheet. The wheel and a single finger scroll the page as ever:
 * zooming takes Ctrl or two fingers.
 */
export class Gestures {
  private readonly pressed = new Map<number, Vector>();
  private start: Vector = [0, 0];
  private dragged = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly hand: Hand,
  ) {
    element.addEventListener("pointerdown", (event) => this.press(event));
    element.addEventListener("pointermove", (event) => this.move(event));
    element.addEventListener("pointerup", (event) => this.release(event));
    for (const type of ["pointercancel", "pointerleave"] as const) {
      element.addEventListener(type, ({ pointerId }) => {
        this.pressed.delete(pointerId);
        hand.point(undefined, false);
      });
    }
    element.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    const keepPinch = (event: TouchEvent): void => {
      if (event.targetTouches.length > 1 && event.cancelable) event.preventDefault();
    };
    element.addEventListener("touchmove", keepPinch, { passive: false });
    // The click that follows a tap would take the focus back from a field that the tap has opened.
    element.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());
  }

  /** Where a pointer is, with y up, even on a slide that is scaled. */
  private pixelOf({ clientX, clientY }: MouseEvent): Vector {
    const { left, top, width } = this.element.getBoundingClientRect();
    const { size } = this.hand.camera;
    const zoom = width / size.width;
    return [(clientX - left) / zoom, size.height - (clientY - top) / zoom];
  }

  private press(event: PointerEvent): void {
    if (event.button > 1) return;
    this.start = this.pixelOf(event);
    this.pressed.set(event.pointerId, this.start);
    this.dragged = this.pressed.size > 1 || event.button === 1;
    this.element.setPointerCapture(event.pointerId);
    this.hand.point(this.dragged ? undefined : this.start, event.pointerType === "touch");
  }

  private move(event: PointerEvent): void {
    const { hand, pressed } = this;
    const [pixel, last] = [this.pixelOf(event), pressed.get(event.pointerId)];
    const coarse = event.pointerType === "touch";
    if (!last || (coarse && !this.dragged && hand.aims())) {
      if (last) pressed.set(event.pointerId, pixel);
      hand.point(pixel, coarse);
      return;
    }
    if (!this.dragged && distance(pixel, this.start) < SLOP) return;
    this.dragged = true;
    pressed.set(event.pointerId, pixel);
    hand.point(undefined, coarse);

    const { camera } = hand;
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const [before, now] = [between(last, other, 0.5), between(pixel, other, 0.5)];
      camera.pan(subtract(now, before));
      camera.zoom(Math.max(distance(pixel, other), 1) / Math.max(distance(last, other), 1), now);
    } else if (!coarse || camera.steered) camera.pan(subtract(pixel, last));
    hand.steered();
  }

  private release(event: PointerEvent): void {
    if (this.pressed.delete(event.pointerId) && !this.dragged)
      this.hand.tap(this.pixelOf(event), event.pointerType === "touch");
  }

  /** A pinch on a touchpad also arrives as the wheel with Ctrl. */
  private wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const notches = Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), 25);
    this.hand.camera.zoom(Math.exp(-notches / 100), this.pixelOf(event));
    this.hand.steered();
  }
}
