import { dot, nearbyRoot, type Residuals } from "./newton";
import { rootsAmong } from "./search";

type Point = readonly number[];

const [SHORTEST, FIRST, LONGEST] = [1e-4, 0.02, 0.6];
/** In radians. A step that turns by more may have cut a corner, or leapt to another curve. */
const MOST_TURN = 0.25;
const MOST_STEPS = 200;

const minus = (a: Point, b: Point): Point => a.map((x, k) => x - b[k]);
const moved = (from: Point, way: Point, by: number): Point => from.map((x, k) => x + by * way[k]);
const gap = (a: Point, b: Point): number => Math.hypot(...minus(a, b));
const towards = (from: Point, to: Point): Point => minus(to, from).map((x) => x / gap(from, to));

function gapToStep(point: Point, from: Point, to: Point): number {
  const step = minus(to, from);
  const share = Math.min(1, Math.max(0, dot(minus(point, from), step) / dot(step, step)));
  return gap(point, moved(from, step, share));
}

/**
 * All but one of n equations in n unknowns hold along curves, and every root lies on one of
 * them. Walking a curve turns the search into one along a line, for the zeros of the one that is spared.
 */
export class Curves {
  private readonly walked: Point[][] = [];

  constructor(
    private readonly f: Residuals,
    private readonly spared: number,
    /** Whether a point is near enough to be worth walking on from. */
    private readonly isNear: (point: Point) => boolean,
  ) {}

  /** The roots on the curve nearest to a point. None if that curve has been walked already. */
  rootsFrom(start: Point): Point[] {
    const seed = this.onCurve(start);
    if (!seed || !this.isNear(seed) || this.isWalked(seed)) return [];
    const way = this.wayAt(seed);
    if (!way) return [];
    const back = way.map((x) => -x);
    const curve = [...this.walk(seed, back).reverse(), seed, ...this.walk(seed, way)];
    this.walked.push(curve);

    const pointAt = (place: number): Point | undefined => {
      if (Number.isNaN(place)) return undefined;
      const k = Math.min(Math.floor(place), curve.length - 2);
      return this.onCurve(moved(curve[k], minus(curve[k + 1], curve[k]), place - k));
    };
    const left = (point: Point | undefined): number => (point ? this.f(point)[this.spared] : NaN);
    const places = rootsAmong([...curve.keys()], curve.map(left), (place) => left(pointAt(place)));
    return places.map((place) => pointAt(place)!);
  }

  private onCurve(near: Point): Point | undefined {
    return nearbyRoot((point) => this.f(point).toSpliced(this.spared, 1), near);
  }

  private isWalked(point: Point): boolean {
    // A chord strays from its arc by an eighth of its length times its turn.
    return this.walked.some((curve) =>
      curve.some(
        (to, k) => k > 0 && gapToStep(point, curve[k - 1], to) < gap(curve[k - 1], to) / 16,
      ),
    );
  }

  /** Along the curve: of a nudge in each unknown, the one that is least undone by returning to it. */
  private wayAt(seed: Point): Point | undefined {
    const reached = seed.map((x, k) => this.onCurve(seed.with(k, x + SHORTEST)) ?? seed);
    const [furthest] = reached.sort((a, b) => gap(b, seed) - gap(a, seed));
    return gap(furthest, seed) > 0 ? towards(seed, furthest) : undefined;
  }

  /** Until the curve ends, runs far off or closes. */
  private walk(seed: Point, firstWay: Point): Point[] {
    const points: Point[] = [];
    let [here, way, step] = [seed, firstWay, FIRST];
    while (points.length < MOST_STEPS && step >= SHORTEST && this.isNear(here)) {
      const aim = moved(here, way, step);
      const next = this.onCurve(aim);
      const turn = next ? gap(next, aim) / step : Infinity;
      if (!next || turn > MOST_TURN) {
        step /= 3;
        continue;
      }
      points.push(next);
      if (points.length > 3 && gapToStep(seed, here, next) < step / 16) break;
      [here, way] = [next, towards(here, next)];
      if (turn < MOST_TURN / 2) step = Math.min(1.6 * step, LONGEST);
    }
    return points;
  }
}
