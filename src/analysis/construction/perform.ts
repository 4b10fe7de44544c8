import {
  ORIGIN,
  add,
  cross,
  dot,
  perpendicular,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import { POLE, type Drawing, type Move } from "./step";

export const blankDrawing = (): Drawing => ({
  velocity: new Map(),
  acceleration: new Map(),
  rates: new Map(),
});

/** Carries out one step on a drawing that holds the earlier ones. */
export function perform(
  { diagram, operation }: Pick<Move, "diagram" | "operation">,
  drawing: Drawing,
): void {
  const { [diagram]: vertices, rates } = drawing;
  const at = (vertex: string): Vector => vertices.get(vertex)!;
  const rate = (name: string): number => rates.get(name)!;
  switch (operation.kind) {
    case "note":
    case "line":
      break;
    case "pole":
      vertices.set(POLE, ORIGIN);
      break;
    case "given":
    case "solved":
      for (const [name, value] of operation.rates) rates.set(name, value);
      break;
    case "ratio": {
      const sum = operation.terms.reduce((total, term) => total + term.factor * rate(term.rate), 0);
      rates.set(operation.rate, sum);
      break;
    }
    case "vector": {
      const product = operation.rates.reduce((total, name) => total * rate(name), 1);
      vertices.set(operation.to, add(at(operation.from), scale(operation.per, product)));
      break;
    }
    case "cross": {
      // p + s u = q + t w. Crossing with w removes t.
      const [first, second] = operation.lines;
      const gap = subtract(at(second.through), at(first.through));
      const reach = cross(gap, second.direction) / cross(first.direction, second.direction);
      vertices.set(operation.to, add(at(first.through), scale(first.direction, reach)));
      break;
    }
    case "image": {
      const side = subtract(at(operation.side[1]), at(operation.side[0]));
      const offset = add(
        scale(side, operation.along),
        scale(perpendicular(side), operation.across),
      );
      vertices.set(operation.to, add(at(operation.from), offset));
      break;
    }
    case "measure": {
      const { from, to, per } = operation;
      rates.set(operation.rate, dot(subtract(at(to), at(from)), per) / dot(per, per));
      break;
    }
    case "rubbing": {
      const [first = 0, second = 0] = operation.rates.map(rate);
      rates.set(operation.rate, operation.radius * Math.abs(first - second));
    }
  }
}
