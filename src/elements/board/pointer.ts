import type { Camera } from "../../figure/board/camera";
import { crossingsOf, anchorOf, isOpen } from "../../figure/board/geometry";
import type { Session } from "../../figure/board/session";
import type { Ask, Choice } from "../../figure/board/tools/ask";
import { add, distance, scale, type Vector } from "../../math/vector";
import type { Attention } from "./prompt";

/** How near a mouse, a finger and the cursor must come to a thing, in pixels. */
const REACH = { fine: 12, coarse: 22, cursor: 8 };
/** The cursor's stride in centimetres: plain, with Shift, and with Ctrl or Command. */
const STRIDES = { plain: 0.1, long: 1, short: 0.02 };
/** The view widens for a crossing up to this many centimetres along a new line. */
const IN_SIGHT = 20;

/** What the student is pointing at, with a mouse, a finger, the cursor or a focused button. */
export class Pointer {
  choice: Choice | undefined;
  attention: Attention | "cursor" = "hover";
  /** Where on the sheet, if it is on the sheet. */
  place: Vector | undefined;
  /** The keyboard's place, which is kept while other keys are used. */
  cursor: Vector | undefined;

  private ask: Ask | undefined;

  constructor(private readonly camera: Camera) {}

  /** Forgets what was pointed at for an earlier question. Returns whether this one is new. */
  follow({ ask }: Session): boolean {
    if (ask === this.ask) return false;
    this.ask = ask;
    this.cursor = ask.cursor ?? this.cursor;
    this.consider(undefined, "hover");
    return true;
  }

  consider(choice: Choice | undefined, attention: Attention): void {
    [this.choice, this.attention, this.place] = [choice, attention, undefined];
  }

  aim(session: Session, pixel: Vector, coarse: boolean): void {
    this.aimAt(session, this.camera.viewport.fromFigure(pixel), coarse ? "coarse" : "fine");
  }

  /** Moves the cursor one stride, or with no arrow only wakes it. */
  stride(session: Session, arrow: Vector = [0, 0], keys?: KeyboardEvent): void {
    const stride = keys?.shiftKey ? "long" : keys?.ctrlKey || keys?.metaKey ? "short" : "plain";
    this.cursor = add(this.cursor ?? this.camera.centre, scale(arrow, STRIDES[stride]));
    this.aimAt(session, this.cursor, "cursor");
  }

  /** Places that should be in view: what the keyboard is on, and where a new line meets an unused one. */
  wanted({ sheet: { sketch }, ask }: Session): Vector[] {
    if (this.attention === "cursor" && this.place) return [this.place];
    if (this.attention === "focus" && this.choice?.ghost?.points)
      return [...this.choice.ghost.points];
    const [newest, before] = sketch.curves.toReversed();
    if (ask.picture || sketch.curves.length < 2) return [];
    if (!isOpen(sketch, newest) || !isOpen(sketch, before)) return [];
    return crossingsOf({ ...sketch, curves: [before, newest] })
      .map(({ at }) => at)
      .filter((at) => distance(at, anchorOf(newest)) < IN_SIGHT);
  }

  private aimAt(session: Session, place: Vector, means: keyof typeof REACH): void {
    this.choice = session.aim(place, REACH[means] / this.camera.viewport.scale);
    [this.attention, this.place] = [means === "cursor" ? "cursor" : "hover", place];
  }
}
