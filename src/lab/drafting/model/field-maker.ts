import { TURN } from "../../../math/angle";
import {
  add,
  between,
  direction,
  heading,
  scale,
  subtract,
  type Vector,
} from "../../../math/vector";
import { lengthIn } from "../../../scene/edit/quantities";
import type { Path } from "../../../scene/tree";
import type { Field, Spot } from "./field";
import type { Sheet } from "./sheet";
import type { Board } from "./tool";

type Extras = Omit<Field, "label" | "title" | "measure" | "value">;

/** Makes the fields of one part. */
export class Maker {
  constructor(
    readonly sheet: Sheet,
    readonly name: string,
  ) {}

  field(label: string, measure: Field["measure"], value: number, extras: Extras): Field {
    return { label, title: `${label} of ${this.name}`, measure, value, ...extras };
  }

  length(label: string, value: number, extras: Extras): Field {
    return this.field(label, lengthIn(this.sheet.written), value, extras);
  }

  /** Coordinates that are written as such. */
  place(at: Vector, path: Path, labels = ["x", "y"]): Field[] {
    const prepare = ({ draft }: Board): void => {
      if (!Array.isArray(draft.get(path))) draft.set(path, draft.counts(at, 0));
    };
    return labels.map((label, axis) =>
      this.length(label, at[axis], { path: [...path, axis], prepare }),
    );
  }

  /** Coordinates that are set as a drag would set them. */
  handle(at: Vector, move: (board: Board, to: Vector) => void): Field[] {
    return [
      this.length("x", at[0], { write: (board, x) => move(board, [x, at[1]]) }),
      this.length("y", at[1], { write: (board, y) => move(board, [at[0], y]) }),
    ];
  }
}

export const beside = (from: Vector, to: Vector, side = 1): Spot => ({
  at: between(from, to, 0.5),
  towards: heading(subtract(to, from)) + (side * TURN) / 4,
});

export const across = (from: Vector, to: Vector): Spot => ({
  ...beside(from, to, -1),
  span: [from, to],
});

export const along = (from: Vector, to: Vector, length: number): Vector =>
  add(from, scale(direction(subtract(to, from)), length));
