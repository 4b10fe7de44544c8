import { TURN } from "../math/angle";
import { contains, inset, type Box } from "../math/box";
import { overlap, reaches, type Capsule } from "../math/capsule";
import { add, between, distance, heading, polar, subtract, type Vector } from "../math/vector";
import type { Label, Text } from "./figure";
import { capsuleOf, upright, widthOfText } from "./text";

const DIRECTIONS = 32;
/** Extra distances from a point, tried when its neighbourhood is crowded. */
const STANDOFFS = [0, 9, 20, 34, 52];
/** What a pixel of standoff costs, against a pixel of overlap. */
const PER_PIXEL_AWAY = 0.45;

/** The room that no label may use, and the drawn things that labels would rather not cover. */
interface Crowd {
  readonly taken: Capsule[];
  readonly obstacles: Capsule[];
}

/** The direction that each point's label took in the last frame, so that it does not flit about. */
export type Habits = Map<string, number>;

/** Places one frame's labels: never on each other, and off the drawing where there is room. */
export class Lettering {
  readonly labels: Label[] = [];
  private readonly crowd: Crowd = { taken: [], obstacles: [] };

  constructor(
    readonly frame: Box,
    private readonly habits: Habits = new Map(),
  ) {}

  /** Marks drawn things, which labels would rather not cover. */
  avoid(capsules: readonly Capsule[]): void {
    this.crowd.obstacles.push(...capsules);
  }

  /** Marks room that no label may use. */
  reserve(capsule: Capsule): void {
    this.crowd.taken.push(capsule);
  }

  /** A label with a place of its own. Pin these first. */
  pin(label: Label): void {
    this.labels.push(label);
    this.reserve(capsuleOf(label));
  }

  /** Names a point, at least `clearance` from it, if there is room. */
  near(
    key: string,
    point: Vector,
    clearance: number,
    text: Text,
    preferred = 0.375 * TURN,
  ): Label | undefined {
    const width = widthOfText(text);
    const { runs, size } = text;
    const overhang = width / 2 - 0.35 * size;
    const habit = this.habits.get(key) ?? preferred;
    // A long label is hard to find again, so it puts up with more before it leaps.
    const inertia = this.habits.has(key) ? Math.max(0.8, 0.12 * width - 2) : 0.8;
    let best: { label: Label; angle: number } | undefined;
    let least = Infinity;
    for (const standoff of STANDOFFS) {
      if (PER_PIXEL_AWAY * standoff >= least) break;
      const nearby = this.within(point, clearance + standoff + width + size);
      // Directions fan out from the habit, so the search can stop as soon as none can do better.
      for (let k = 0; k < DIRECTIONS; k++) {
        const swing = (k % 2 ? 1 : -1) * Math.ceil(k / 2) * (TURN / DIRECTIONS);
        const effort = PER_PIXEL_AWAY * standoff + inertia * Math.abs(swing);
        if (effort >= least) break;
        const angle = habit + swing;
        const away = polar(clearance + standoff + 0.55 * size, angle);
        const shift = overhang > 0 ? overhang * Math.tanh(3 * Math.cos(angle)) : 0;
        const label = { runs, size, at: add(point, [away[0] + shift, away[1]]) };
        const cost = effort + this.cost(capsuleOf(label, width), nearby, least - effort);
        if (cost >= least) continue;
        best = { label: { ...text, at: label.at }, angle };
        least = cost;
      }
    }
    if (!best) return undefined;
    this.habits.set(key, best.angle);
    this.pin(best.label);
    return best.label;
  }

  /** Writes beside a line the first of the texts that fits clear of everything, if one does. */
  along(from: Vector, to: Vector, texts: readonly Text[]): void {
    const slope = upright(heading(subtract(to, from)));
    const length = distance(from, to);
    for (const text of texts) {
      const width = widthOfText(text);
      // Text on a steep line is easier to read when it is level.
      const angles =
        Math.abs(slope) > 0.19 * TURN
          ? [0, slope]
          : Math.abs(slope) > 0.12 * TURN
            ? [slope, 0]
            : [slope];
      for (const angle of angles) {
        if (length < (angle === slope ? width + 16 : 2 * text.size)) continue;
        const gap = 0.6 * text.size + 5 + (width / 2) * Math.abs(Math.sin(slope - angle));
        for (const share of [0.5, 0.4, 0.6, 0.3, 0.7]) {
          for (const side of [1, -1]) {
            const at = add(between(from, to, share), polar(side * gap, slope + TURN / 4));
            const label = { ...text, at, angle };
            if (this.cost(capsuleOf(label, width), this.crowd, 0) > 0) continue;
            this.pin(label);
            return;
          }
        }
      }
    }
  }

  private within(point: Vector, reach: number): Crowd {
    const { taken, obstacles } = this.crowd;
    const isNear = (each: Capsule): boolean => reaches(each, point, reach);
    return { taken: taken.filter(isNear), obstacles: obstacles.filter(isNear) };
  }

  /** How much of the drawing a label would cover: infinite once that is more than `most`. */
  private cost(room: Capsule, { taken, obstacles }: Crowd, most: number): number {
    for (const other of taken) if (overlap(room, other) > 0) return Infinity;
    let sum = 0;
    for (const other of obstacles) {
      sum += Math.min(overlap(room, other), 12);
      if (sum > most) return Infinity;
    }
    const inside = inset(this.frame, room.radius);
    return contains(inside, room.from) && contains(inside, room.to) ? sum : Infinity;
  }
}
