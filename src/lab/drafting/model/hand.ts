import { DEGREE } from "../../../math/angle";
import { distanceToSegment, type Capsule } from "../../../math/capsule";
import { distance, subtract, type Vector } from "../../../math/vector";
import { allPoints, type Anchor, type Part } from "../../../scene/edit/parts";
import { unlessRefused } from "../../../text/error";
import { dragFrom, type Drag } from "./drags";
import { enter, textOf, type Field } from "./field";
import {
  isInLineWithPivot,
  onBody,
  onGrid,
  onRay,
  partsAt,
  pick,
  type Room,
  type Target,
} from "./picking";
import type { Ghost, Tool } from "./tool";
import type { Workbench } from "./workbench";

/** A dimension as it was last written on the sheet, in pixels. */
export interface Tag {
  readonly part: Part;
  readonly field: Field;
  readonly room: Capsule;
}

/** What was last drawn, for finding what is pointed at. */
export interface Seen {
  readonly rooms: readonly Room[];
  readonly tags: readonly Tag[];
}

/** In pixels: how far a mouse, a finger and the keyboard's cross may miss. */
export const REACH = { fine: 12, coarse: 20, keys: 3 };

/** How far a place is drawn aside to a round angle, in pixels, and how far a guide is turned to one. */
const [PULL, BEARING] = [5, 5 * DEGREE];

/** Turns presses and moves on the sheet, in the figure's pixels, into choices and edits. */
export class Hand {
  /** Where the tool's next place would be. */
  next: Anchor | undefined;
  /** What is pointed at, or what a dragged joint would be joined to. */
  over: Part | undefined;
  overTag = false;
  reach = REACH.fine;

  private pressed: Vector | undefined;
  private last: Vector = [0, 0];
  private tagsOnly = false;
  private doing: "pan" | "draw" | Drag | undefined;

  constructor(
    private readonly bench: Workbench,
    private readonly seen: () => Seen,
  ) {}

  get ghost(): Ghost | undefined {
    const { tool, anchors } = this.bench;
    if (!this.next || anchors.length === 0) return undefined;
    return tool?.ghost?.(this.bench.restingBoard, [...anchors, this.next]);
  }

  /** A tap that leaves a prompt may open another, but draws nothing. */
  press(at: Vector, pans = false, isLeavingPrompt = false): void {
    this.tagsOnly = isLeavingPrompt;
    this.pressed = this.last = at;
    this.doing = pans ? "pan" : undefined;
    this.bench.prompt = undefined;
    this.hover(at);
  }

  move(at: Vector): void {
    const { bench, pressed } = this;
    if (pressed && !this.doing && distance(pressed, at) > this.reach / 2) this.begin(pressed);
    if (this.doing === "pan") bench.pan(subtract(at, this.last));
    else if (typeof this.doing === "object") this.over = this.doing.move(this.toWorld(at));
    else this.hover(at);
    if (this.doing) this.last = at;
  }

  release(at: Vector): void {
    const { bench, doing, pressed } = this;
    this.pressed = this.doing = undefined;
    if (!pressed) return;
    if (doing === "draw") this.give(bench.tool!, at, true);
    else if (typeof doing === "object") doing.release?.();
    else if (!doing && (!this.tagsOnly || this.tagAt(pressed))) this.tap(pressed);
    this.leave();
  }

  /** Gives up a press, as when a second finger comes down. */
  cancel(): void {
    if (typeof this.doing === "object") this.doing.cancel?.();
    if (this.doing === "draw") this.bench.anchors = [];
    this.forget();
  }

  /** Lets go and puts nothing back, as when the text has changed under it. */
  forget(): void {
    this.pressed = this.doing = undefined;
    this.leave();
  }

  leave(): void {
    this.next = this.over = undefined;
    this.overTag = false;
    this.bench.listener.changed();
  }

  hover(at: Vector): void {
    const { tool, sheet, listener } = this.bench;
    this.overTag = !this.doing && this.tagAt(at) !== undefined;
    const anchor = tool ? this.anchorAt(tool, at) : pick(this.target, this.toWorld(at));
    this.next = tool && !this.overTag ? anchor : undefined;
    this.over = this.overTag ? undefined : partsAt(sheet.scene, anchor).at(0);
    listener.changed();
  }

  tap(at: Vector): void {
    const { bench } = this;
    const tag = this.tagAt(at);
    bench.refusal = undefined;
    if (bench.unreadable) return;
    if (tag) this.type(tag);
    else if (bench.tool) this.give(bench.tool, at, false);
    else this.choose(at);
  }

  private get target(): Target {
    const { sheet, camera } = this.bench;
    const { rooms } = this.seen();
    return { scene: sheet.scene, posture: sheet.shown, rooms, reach: this.reach * camera.pixel };
  }

  private toWorld(at: Vector): Vector {
    return this.bench.camera.viewport.fromFigure(at);
  }

  private begin(from: Vector): void {
    const { bench } = this;
    const { tool } = bench;
    bench.refusal = undefined;
    this.doing = "pan";
    if (bench.unreadable) return;
    if (!tool) {
      this.doing = unlessRefused(() => dragFrom(bench, this.target, this.toWorld(from))) ?? "pan";
      return;
    }
    // A drag starts afresh, unless it goes on from the last place that was tapped.
    const last = bench.anchors.at(-1);
    const goesOn = last && distance(last.at, this.toWorld(from)) < this.target.reach;
    if (!goesOn) bench.anchors = [];
    const anchor = this.anchorAt(tool, from);
    if (tool.asks.length === 1 || (!goesOn && !this.suits(tool, anchor))) return;
    if (!goesOn) bench.anchors = [anchor];
    this.doing = "draw";
  }

  private anchorAt({ asks }: Tool, pixel: Vector): Anchor {
    const { anchors, step, snaps, camera } = this.bench;
    const { snap, among } = asks[anchors.length];
    const { target } = this;
    const anchor = pick(target, this.toWorld(pixel), among);
    const { at, point, body, hub } = anchor;
    if (point !== undefined || hub || snap === "free") return anchor;
    if (body !== undefined) return { ...anchor, at: onBody(target, body, at, step) };
    if (snap === "grid") return { at: onGrid(at, step) };
    const from = anchors.at(-1)!.at;
    if (snap === "bearing") return { at: onRay(from, at, step, BEARING * distance(from, at)) };
    const pull = (snaps ? PULL : 2) * camera.pixel;
    const isInLine = isInLineWithPivot(target.scene, at, pull);
    return { at: isInLine ? onGrid(at, step) : onRay(from, at, step, pull) };
  }

  private suits({ asks }: Tool, anchor: Anchor): boolean {
    const { anchors, sheet } = this.bench;
    return !asks[anchors.length].strict || partsAt(sheet.scene, anchor).length > 0;
  }

  /** Gives the tool its next place, and lets it draw once it has enough. */
  private give(tool: Tool, pixel: Vector, dragged: boolean): void {
    const { bench } = this;
    const anchor = this.anchorAt(tool, pixel);
    const last = bench.anchors.at(-1);
    const isRepeat =
      last !== undefined &&
      (distance(last.at, this.toWorld(pixel)) < this.target.reach ||
        (tool.asks[bench.anchors.length].strict === true && last.body === anchor.body));
    if (isRepeat || !this.suits(tool, anchor)) {
      bench.anchors = [];
      return;
    }
    const anchors = [...bench.anchors, anchor];
    const isDone = anchors.length === tool.asks.length || tool.isDone?.(anchors);
    bench.anchors = isDone ? [] : anchors;
    if (!isDone || !bench.apply((board) => tool.draw(board, anchors))) return;

    const isOnPaper = anchor.point === undefined && anchor.body === undefined;
    if (!tool.chains || dragged || !isOnPaper) return;
    const { name } = allPoints(bench.sheet.scene).at(-1)!;
    bench.anchors = [{ at: bench.sheet.posture.place(name), point: name }];
  }

  /** Another tap in the same place chooses the next part that is there. */
  private choose(at: Vector): void {
    const { sheet, selected } = this.bench;
    const parts = partsAt(sheet.scene, pick(this.target, this.toWorld(at)));
    const index = parts.findIndex(
      ({ kind, name }) => kind === selected?.kind && name === selected.name,
    );
    this.bench.select(parts.at(index + 1) ?? parts.at(0));
  }

  /** A dimension gives way to a joint, to a part that the tool is for, and to what was begun. */
  private tagAt(at: Vector): Tag | undefined {
    const { anchors, tool } = this.bench;
    if (anchors.length > 0) return undefined;
    if (tool?.asks[0].strict && this.suits(tool, this.anchorAt(tool, at))) return undefined;
    const tag = this.seen().tags.find(
      ({ room }) => distanceToSegment(at, room.from, room.to) <= room.radius + this.reach / 4,
    );
    return tag && pick(this.target, this.toWorld(at)).point === undefined ? tag : undefined;
  }

  private type({ part, field, room }: Tag): void {
    const { bench } = this;
    bench.select(part);
    bench.prompt = {
      title: field.title,
      text: textOf(bench.sheet.written, field),
      unit: field.measure.unit,
      at: [(room.from[0] + room.to[0]) / 2, room.from[1]],
      enter: (typed) => bench.change((board) => enter(board, field, typed)),
    };
  }
}
