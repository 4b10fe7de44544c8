import { TURN } from "../../math/angle";
import { contains, inset, type Box } from "../../math/box";
import { overlap, type Capsule } from "../../math/capsule";
import { range } from "../../math/numbers";
import { add, polar, type Vector } from "../../math/vector";
import type { Label, Text } from "../figure";
import { capsuleOf, widthOfText } from "../text";

const LEADING = 1.38;
/** The pixels that a label keeps clear of what is drawn. */
const CLEARANCE = 3;
/** Blocks keep further apart, or their lines would seem to belong together. */
const BLOCK_GAP = 7;

/** Lines of text, one under another, whose block just touches `at` and lies `towards` of it. */
export function blockAt(lines: readonly Text[], at: Vector, towards: number): Label[] {
  const width = Math.max(...lines.map(widthOfText));
  const height = lines.reduce((sum, { size }) => sum + LEADING * size, 0);
  const [x, y] = polar(1, towards).map((part) => Math.tanh(2.5 * part) / Math.tanh(2.5));
  const align = x > 0.9 ? "start" : x < -0.9 ? "end" : undefined;
  let top = ((y + 1) * height) / 2;
  return lines.map((text) => {
    top -= LEADING * text.size;
    return {
      ...text,
      align,
      at: add(at, [align ? 0 : (x * width) / 2, top + (LEADING * text.size) / 2]),
    };
  });
}

/** Directions that fan out from a preferred one, on both sides in turn. */
export const fanFrom = (preferred: number, count: number, step = TURN / 24): number[] =>
  range(count).map((k) => preferred + (k % 2 ? 1 : -1) * Math.ceil(k / 2) * step);

/** A way to write a note: its labels, and the line that leads to them. */
export interface Choice {
  readonly labels: readonly Label[];
  readonly leader?: readonly [Vector, Vector];
}

/** Places notes that stand still: never on each other, on a leader or on the drawing. */
export class Placer {
  readonly chosen: Choice[] = [];
  private readonly written: Capsule[];
  private readonly leaders: Capsule[] = [];
  private readonly drawn: Capsule[] = [];

  constructor(
    private readonly frame: Box,
    written: readonly Capsule[],
  ) {
    this.written = [...written];
  }

  avoid(capsules: readonly Capsule[]): void {
    this.drawn.push(...capsules);
  }

  isClear(room: Capsule): boolean {
    const inside = inset(this.frame, room.radius + 1);
    const padded = { ...room, radius: room.radius + CLEARANCE };
    return (
      contains(inside, room.from) &&
      contains(inside, room.to) &&
      [this.written, this.leaders, this.drawn].every((rooms) =>
        rooms.every((other) => overlap(padded, other) === 0),
      )
    );
  }

  /** Takes the first choice that is clear, and says whether there was one. */
  place(choices: Iterable<Choice>): boolean {
    for (const choice of choices) {
      const rooms = choice.labels.map((label) => capsuleOf(label));
      const leader = choice.leader && { from: choice.leader[0], to: choice.leader[1], radius: 1 };
      const apart = rooms.length > 1 ? BLOCK_GAP : 0;
      if (!rooms.every((room) => this.isClear(room))) continue;
      if (leader && [...this.written, ...this.leaders].some((other) => overlap(leader, other) > 0))
        continue;
      this.chosen.push(choice);
      this.written.push(...rooms.map((room) => ({ ...room, radius: room.radius + apart })));
      if (leader) this.leaders.push(leader);
      return true;
    }
    return false;
  }
}
