import { modulo } from "../../math/numbers";
import { minimum, root } from "../../math/roots";
import type { CycleAxis } from "./axis";

/** A place along a cycle's axis, and a curve's value there. */
export interface CurvePoint {
  readonly share: number;
  readonly value: number;
}

/** More dips than this are ripples of rounding on a level stretch. */
const MOST_TROUGHS = 48;

/** The bottom of each dip of f, lowest first. `values` holds f at the axis's own samples. */
export function troughsOf(
  { shares, closed }: CycleAxis,
  values: readonly number[],
  f: (share: number) => number,
): CurvePoint[] {
  const last = shares.length - 1;
  const dips = shares.flatMap((_, k) => {
    const before = k > 0 ? k - 1 : closed ? last - 1 : 0;
    const lowest = !(values[before] < values[k] || values[k + 1] < values[k]);
    return lowest && Number.isFinite(values[k]) && !(closed && k === last) ? [k] : [];
  });
  return dips
    .sort((a, b) => values[a] - values[b])
    .slice(0, MOST_TROUGHS)
    .map((k): CurvePoint => {
      const from = k > 0 ? shares[k - 1] : closed ? -shares[1] : 0;
      const share = bottomOf(f, from, shares[Math.min(k + 1, last)]);
      const value = f(share);
      if (!(value < values[k])) return { share: shares[k], value: values[k] };
      return { share: closed ? Math.max(0, modulo(share + 1e-7, 1) - 1e-7) : share, value };
    })
    .sort((a, b) => a.value - b.value);
}

/** Values place a smooth bottom to only half their digits, so the root of the slope finishes it. */
function bottomOf(f: (x: number) => number, from: number, to: number): number {
  const rough = minimum(f, from, to);
  const step = Math.min(1e-3 * (to - from), (rough - from) / 2, (to - rough) / 2);
  const level = root((x) => f(x + step) - f(x - step), rough - step, rough + step);
  // At a corner, such as the zero of a speed, the search by values is the better.
  return f(level) <= f(rough) + 1e-13 * Math.abs(f(rough)) ? level : rough;
}
