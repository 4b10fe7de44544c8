import { TURN } from "../../math/angle";
import { clamp, range } from "../../math/numbers";
import { ORIGIN, polar, rotate, type Vector } from "../../math/vector";
import { circle, lines, polygon, type Shape } from "../figure";
import { arc, pierced, ring } from "../outlines";
import type { Colour } from "../palette";

/** How a wheel is drawn. Sizes are in pixels. */
export interface WheelLook {
  readonly colour: Colour;
  readonly outline: number;
  /** Of its rim, or of its pitch circle if it has teeth. */
  readonly radius: number;
  /** Whether it has a plain web, to stand out from a larger wheel behind it. */
  readonly solid: boolean;
  /** The radii of smaller steps that stand out from it. */
  readonly steps?: readonly number[];
  /** Whether a key holds it to its shaft. */
  readonly keyed: boolean;
  readonly teeth?: { readonly count: number; readonly forChain: boolean };
}

/** The depth of a rim, which is also that of the arcs that are marked on it. */
export const rimOf = (radius: number): number =>
  Math.min(Math.max(3, 0.24 * radius), 10 + 0.09 * radius, 0.35 * radius);

const disc = (radius: number): Vector[] => ring({ at: ORIGIN, radius });

/** One tooth as [pitches round, pitches out from the pitch circle], from the middle of a gap. */
const SPROCKET_TOOTH: readonly Vector[] = [
  [-0.16, -0.27],
  [0, -0.31],
  [0.16, -0.27],
  [0.29, -0.1],
  [0.36, 0.2],
  [0.46, 0.48],
  [0.54, 0.48],
  [0.64, 0.2],
  [0.71, -0.1],
];

const PULLEY_TOOTH: readonly Vector[] = [
  [-0.27, -0.22],
  [-0.25, -0.52],
  [-0.12, -0.64],
  [0.12, -0.64],
  [0.25, -0.52],
  [0.27, -0.22],
];

function outlineOf({ radius, teeth }: WheelLook): { points: Vector[]; root: number } {
  if (!teeth) return { points: disc(radius), root: radius };
  const pitch = (TURN * radius) / teeth.count;
  const tooth = teeth.forChain ? SPROCKET_TOOTH : PULLEY_TOOTH;
  const points = range(teeth.count).flatMap((k) =>
    tooth.map(([round, out]) => polar(radius + out * pitch, (TURN * (k + round)) / teeth.count)),
  );
  return { points, root: radius + pitch * Math.min(...tooth.map(([, out]) => out)) };
}

/** The openings between tapered spokes. */
function windowsOf(count: number, hub: number, rim: number): Vector[][] {
  const halfWidth = clamp(0.05 * rim, 1.1, 7);
  const [inner, outer] = [Math.asin(Math.min(0.45, (1.5 * halfWidth) / hub)), halfWidth / rim];
  const gap = TURN / count;
  const opening = [
    ...arc(ORIGIN, hub, gap - inner, inner),
    ...arc(ORIGIN, rim, outer, gap - outer),
  ];
  return range(count).map((k) => opening.map((point) => rotate(point, k * gap)));
}

function hubShapes({ colour, outline, keyed }: WheelLook, hub: number): Shape[] {
  const shaft = 0.52 * hub;
  const key: Vector[] = [
    [0.6 * shaft, -0.3 * shaft],
    [1.45 * shaft, -0.3 * shaft],
    [1.45 * shaft, 0.3 * shaft],
    [0.6 * shaft, 0.3 * shaft],
  ];
  return [
    circle(ORIGIN, hub, { fill: `${colour} fill`, stroke: colour, width: outline }),
    circle(ORIGIN, shaft, { fill: "card", stroke: "text", width: 0.8 * outline }),
    ...(keyed ? [polygon(key, { fill: "text" })] : []),
    circle(ORIGIN, Math.max(0.8, 0.28 * shaft), { fill: "text" }),
  ];
}

/** A wheel seen along its axis, in its own frame. The x axis goes through a gap between teeth. */
export function wheelShapes(look: WheelLook): Shape[] {
  const { colour, outline, solid, teeth, steps = [] } = look;
  const { points, root: whole } = outlineOf(look);
  const root = Math.min(whole, ...steps);
  const hub = Math.min(0.42 * root, 7 + 0.125 * root);
  const inside = root - rimOf(root);
  const fill = teeth ? (`${colour} fill` as const) : (`${colour} wash` as const);
  const edge = { stroke: colour, width: 0.8 * outline };
  if (solid || teeth || root < 18) {
    const count = root > 60 ? 6 : root > 30 ? 5 : 3;
    const size = Math.min(0.3 * (inside - hub), 0.2 * (inside + hub));
    const holes = range(count).map((k) =>
      circle(polar((inside + hub) / 2, (TURN * k) / count), size, { ...edge, fill: "card" }),
    );
    const rings = steps.map((step) => circle(ORIGIN, step, edge));
    return [polygon(points, { ...edge, fill }), ...rings, ...holes, ...hubShapes(look, hub)];
  }
  const count = root > 80 ? 6 : 4;
  const windows = windowsOf(count, hub, inside);
  // Each spoke runs from one side of a window to the facing side of the next.
  const spokes = windows.map((opening, k) => {
    const next = windows[(k + 1) % count];
    const turn = opening.findIndex((point) => Math.hypot(...point) > hub + 0.01);
    return polygon([opening[0], opening[opening.length - 1], next[turn], next[turn - 1]], { fill });
  });
  return [
    polygon(pierced(points, disc(inside - 0.4)), { fill }),
    ...spokes,
    polygon(points, edge),
    lines(
      windows.map((opening) => [...opening, opening[0]]),
      edge,
    ),
    ...hubShapes(look, hub),
  ];
}
