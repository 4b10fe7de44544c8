import {
  add,
  cross,
  direction,
  distance,
  dot,
  perpendicular,
  polar,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY } from "../../solver/chain";
import { spell } from "../captions";
import { jointBetween } from "./numbering";
import { length, spin, unlessTiny, type Operand, type WorkingLine } from "./working";

/** Klein's figure, by the books' letters: crank OC, rod CP, and the points that it adds. */
export type KleinPoint = "O" | "C" | "P" | "M" | "Q" | "N" | "K" | "L";

/** A crank, a rod and a slider whose line of stroke passes through the crank's pivot. */
export interface SliderCrank {
  readonly crank: number;
  readonly rod: number;
  readonly slider: number;
  /** The chain's points O, C and P. */
  readonly pins: readonly [number, number, number];
  /** The scene's own letters for its pins, and free ones for the rest. */
  readonly letters: Readonly<Record<KleinPoint, string>>;
}

export interface KleinFigure {
  readonly points: Readonly<Record<Exclude<KleinPoint, "K" | "L">, Vector>>;
  /** K and L. The circles do not meet once CM is longer than the rod. */
  readonly chord: readonly [Vector, Vector] | undefined;
  /** A unit vector along the line of stroke. */
  readonly stroke: Vector;
}

/** The first in-line slider-crank in a mechanism, if it has one. */
export function sliderCrankOf(mechanism: Mechanism): SliderCrank | undefined {
  const { chain, linkage } = mechanism;
  const pose = mechanism.poseAt(0);
  const pin = (a: number, b: number): number | undefined =>
    a === b ? undefined : jointBetween(chain, a, b)?.pin;
  const free = (letter: string): string =>
    chain.points.some(({ name }) => name === letter) ? free(`${letter}′`) : letter;

  for (const slider of linkage.filter((body) => chain.bodies[body].slide?.guide === GROUND_BODY)) {
    for (const rod of linkage.filter((body) => pin(body, slider) !== undefined)) {
      for (const crank of linkage) {
        const [o, c, p] = [pin(GROUND_BODY, crank), pin(crank, rod), pin(rod, slider)!];
        if (o === undefined || c === undefined || c === o || c === p) continue;
        const reach = subtract(pose.position(p), pose.position(o));
        if (unlessTiny(cross(polar(1, pose.angle(slider)), reach), chain.size) !== 0) continue;
        const [O, C, P] = [o, c, p].map((point) => chain.points[point].name);
        const [M, Q, N, K, L] = ["M", "Q", "N", "K", "L"].map(free);
        return { crank, rod, slider, pins: [o, c, p], letters: { O, C, P, M, Q, N, K, L } };
      }
    }
  }
  return undefined;
}

/** There is no figure while the rod stands square to the stroke, since M is then at infinity. */
export function kleinFigure({ pins, slider }: SliderCrank, pose: Pose): KleinFigure | undefined {
  const [O, C, P] = pins.map((point) => pose.position(point));
  const stroke = polar(1, pose.angle(slider));
  const along = direction(subtract(P, C));
  const slant = dot(along, stroke);
  if (Math.abs(slant) < 1e-6) return undefined;

  // The rod, produced, meets the perpendicular to the stroke through O at M.
  const cm = dot(subtract(O, C), stroke) / slant;
  const M = add(C, scale(along, cm));
  // The circle about C through M cuts the circle on CP in a chord. CKP is a right angle, so CQ = CM²/CP.
  const cq = cm ** 2 / distance(C, P);
  const Q = add(C, scale(along, cq));
  const N = add(O, scale(stroke, dot(subtract(Q, O), along) / slant));
  const half = scale(perpendicular(along), Math.sqrt(cm ** 2 - cq ** 2));
  const chord = Math.abs(cm) >= cq ? ([add(Q, half), subtract(Q, half)] as const) : undefined;
  return { points: { O, C, P, M, Q, N }, chord, stroke };
}

/** OCM is the velocity triangle to the scale ω, and OCQN the acceleration diagram to the scale ω². */
export function kleinWorking(
  { crank, rod, slider, pins, letters }: SliderCrank,
  { points }: KleinFigure,
  pose: Pose,
): WorkingLine[] {
  const { O, C, P, M, Q, N } = points;
  const [omega, size] = [pose.omega(crank), distance(C, P)];
  const alpha = unlessTiny(pose.alpha(crank), omega ** 2);
  if (!Number.isFinite(omega + alpha)) return [];
  const name = (from: KleinPoint, to: KleinPoint): string => spell([letters[from], letters[to]]);
  const side = (from: Vector, to: Vector): Operand => length(unlessTiny(distance(from, to), size));
  const [om, cm, cp] = [name("O", "M"), name("C", "M"), name("C", "P")];

  // For each unit of the crank's ω, and then of its ω²:
  const along = direction(subtract(P, C));
  const sliding = perpendicular(subtract(M, O));
  const swinging = dot(subtract(M, C), along) / size;
  const quickening = subtract(O, N);
  const whirling = cross(along, subtract(Q, N)) / size;

  // The construction is for a steady crank. Its α adds the velocity triangle again, to the scale α.
  const withAlpha = (agreement: number, formula: string, sides: (Operand | string)[]): Extra => {
    if (alpha === 0) return { formula: "", arithmetic: [] };
    const sign = alpha * agreement < 0 ? " − " : " + ";
    const rate = { value: alpha, kind: "angularAcceleration" } as const;
    return { formula: `${sign}α × ${formula}`, arithmetic: [sign, rate, " × ", ...sides] };
  };
  const pushed = withAlpha(dot(sliding, quickening), om, [side(O, M)]);
  const turned = withAlpha(swinging * whirling, `${cm} ÷ ${cp}`, [side(C, M), " ÷ ", side(C, P)]);
  const squared = ["(", spin(omega), ")² × "];
  return [
    {
      symbol: `v(${letters.P})`,
      formula: `ω × ${om}`,
      arithmetic: [spin(omega), " × ", side(O, M)],
      body: slider,
      kind: "velocity",
      found: scale(sliding, omega),
      exact: pose.velocity(pins[2]),
    },
    {
      symbol: `ω(${cp})`,
      formula: `ω × ${cm} ÷ ${cp}`,
      arithmetic: [spin(omega), " × ", side(C, M), " ÷ ", side(C, P)],
      body: rod,
      kind: "angularVelocity",
      found: omega * swinging,
      exact: pose.omega(rod),
    },
    {
      symbol: `a(${letters.P})`,
      formula: `ω² × ${name("N", "O")}${pushed.formula}`,
      arithmetic: [...squared, side(N, O), ...pushed.arithmetic],
      body: slider,
      kind: "acceleration",
      found: add(scale(quickening, omega ** 2), scale(sliding, alpha)),
      exact: pose.acceleration(pins[2]),
    },
    {
      symbol: `α(${cp})`,
      formula: `ω² × ${name("Q", "N")} ÷ ${cp}${turned.formula}`,
      arithmetic: [...squared, side(Q, N), " ÷ ", side(C, P), ...turned.arithmetic],
      body: rod,
      kind: "angularAcceleration",
      found: omega ** 2 * whirling + alpha * swinging,
      exact: pose.alpha(rod),
    },
  ];
}

type Extra = Pick<WorkingLine, "formula" | "arithmetic">;
