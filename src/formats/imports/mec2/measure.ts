import { add, distance, heading, polar, subtract, type Vector } from "../../../math/vector";
import { LinkworkError } from "../../../text/error";
import { quoted, unknownName } from "../../../text/nearest";
import type { Constraint } from "./parts";

/** A constraint with the length and direction that it starts with. */
export interface Measured extends Constraint {
  readonly length: number;
  readonly angle: number;
  readonly ref: Measured | undefined;
}

export const spanOf = ({ length, angle }: Measured): Vector => polar(length, angle);

/** Whether a later constraint has moved one of its nodes, so that the drawing no longer shows it. */
export const isDisplaced = (constraint: Measured): boolean =>
  distance(add(constraint.p1.at, spanOf(constraint)), constraint.p2.at) >
  1e-10 * Math.abs(constraint.length);

/** In the file's order, except that a `ref` goes first. `r0` and `w0` move p2 as they are met. */
export function measure(constraints: ReadonlyMap<string, Constraint>): Measured[] {
  const done = new Map<Constraint, Measured>();
  const begun = new Set<Constraint>();

  const referredTo = ({ id, ori, line }: Constraint): Measured | undefined => {
    if (ori.ref === undefined) return undefined;
    const other = constraints.get(ori.ref);
    if (!other)
      throw new LinkworkError(unknownName("constraint", ori.ref, constraints.keys()), line);
    if (done.has(other) || !begun.has(other)) return measureOne(other);
    throw new LinkworkError(
      `the "ref" of constraint ${quoted(id)} leads back to itself. Remove one "ref" of the ring.`,
      line,
    );
  };

  const measureOne = (constraint: Constraint): Measured => {
    const known = done.get(constraint);
    if (known) return known;
    begun.add(constraint);
    const ref = referredTo(constraint);
    const { p1, p2, len, ori } = constraint;
    const length = len.start ?? distance(p1.at, p2.at);
    const angle =
      ori.start === undefined ? heading(subtract(p2.at, p1.at)) : ori.start + (ref?.angle ?? 0);
    if (len.start !== undefined || ori.start !== undefined)
      p2.at = add(p1.at, polar(length, angle));
    const measured = { ...constraint, length, angle, ref };
    done.set(constraint, measured);
    return measured;
  };

  return [...constraints.values()].map(measureOne);
}
