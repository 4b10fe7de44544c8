import type { BeltRun, Passage } from "../../belts/belt";
import { TURN } from "../../math/angle";
import { range } from "../../math/numbers";
import { add, direction, polar, scale, type Vector } from "../../math/vector";
import { circle, line, lines, polygon, type Shape } from "../figure";
import { arc } from "../outlines";
import type { Colour, Ink } from "../palette";
import { stationAt, type Course } from "./course";
import type { Flow } from "./flow";
import { bearingOn, spinOf, type Stop } from "./route";
import { rimOf } from "./wheels";

export const TENSION_COLOUR = "link5";

/** A pulley's rim under a belt, in pixels. */
export interface Rim {
  readonly passage: Passage;
  readonly colour: Colour;
  readonly centre: Vector;
  readonly radius: number;
}

/** The tension that the band's full depth stands for. The load does not change it. */
export const fullTension = ({ path: { belt }, state }: BeltRun): number =>
  Math.max(1.5 * (belt.initialTension ?? 0), belt.capstan?.haul ?? 0, state.tight ?? 0);

/** The two edges of a band whose depth is the tension. A crossed belt has no outside to put it on. */
export function bandEdges(
  run: BeltRun,
  route: readonly Stop[],
  course: Course,
  depth: number,
): [inner: Vector, outer: Vector][] {
  const perNewton = depth / fullTension(run);
  return course.map(({ at, across }, k) => {
    const outward = scale(direction(across), run.sense);
    const [half, deep] = [Math.hypot(...across), (route[k].tension ?? 0) * perNewton];
    if (!run.path.belt.crossed) return [at, add(at, scale(outward, half + deep))];
    const reach = scale(outward, half + deep / 2);
    return [add(at, scale(reach, -1)), add(at, reach)];
  });
}

export function bandShapes(run: BeltRun, edges: readonly (readonly Vector[])[]): Shape[] {
  const wash = `${TENSION_COLOUR} wash` as const;
  // Short pieces, since the band lies over itself where a belt crosses or is wound round.
  const pieces = range(Math.ceil((edges.length - 1) / 12)).map((k) => {
    const piece = edges.slice(12 * k, 12 * k + 13);
    const outline = [
      ...piece.map(([inner]) => inner),
      ...piece.map(([, outer]) => outer).reverse(),
    ];
    return polygon(outline, { fill: wash, stroke: wash, width: 1 });
  });
  const borders = (run.path.belt.crossed ? [0, 1] : [1]).map((side) =>
    edges.map((pair) => pair[side]),
  );
  return [...pieces, lines(borders, { stroke: TENSION_COLOUR, width: 1.5 })];
}

/** The depth of the strip that marks a rim. Several turns share the room, as a spiral. */
const depthOf = ({ radius, passage }: Rim): number =>
  Math.min(0.72 * rimOf(radius), (0.45 * radius) / Math.ceil(passage.contact.wrap / TURN));

/** A place in that strip: `angle` into the wrap, and `out` depths from the strip's middle. */
export function inStrip(run: BeltRun, rim: Rim, angle: number, out = 0): Vector {
  const depth = depthOf(rim);
  const inward = rim.passage.contact.wrap > TURN ? (1.2 * depth * angle) / TURN : 0;
  const radius = rim.radius - 0.5 - inward + (out - 0.5) * depth;
  return add(rim.centre, polar(radius, bearingOn(run, rim.passage, angle)));
}

/** Whether the belt gains on the rim over the creep arc. It stretches, and so speeds up. */
export const gains = ({ tension }: Passage): boolean =>
  tension !== undefined && tension[1] > tension[0];

/** The sticking arc in black, then the creep arc, with chevrons the way the belt moves on the rim. */
export function arcShapes(run: BeltRun, rim: Rim): Shape[] {
  const { contact, creepArc, slides } = rim.passage;
  if (creepArc === undefined) return [];
  const start = contact.wrap - creepArc;
  const strip = (from: number, to: number, fill: Ink): Shape[] => {
    if (to - from < 1e-6) return [];
    const steps = Math.ceil((to - from) / 0.06);
    const angles = range(steps + 1).map((k) => from + ((to - from) * k) / steps);
    const side = (out: number): Vector[] => angles.map((angle) => inStrip(run, rim, angle, out));
    return [polygon([...side(0.5), ...side(-0.5).reverse()], { fill })];
  };
  const depth = depthOf(rim);
  const count = depth < 5 ? 0 : Math.floor((creepArc * rim.radius) / (1.5 * depth + 4));
  const point = ((gains(rim.passage) ? 0.16 : -0.16) * depth) / rim.radius;
  const chevrons = range(count).map((k) => {
    const angle = start + (creepArc * (k + 0.5)) / count;
    return [-0.26, 0, 0.26].map((out) => inStrip(run, rim, angle + (out ? -point : point), out));
  });
  return [
    ...strip(0, start, "text"),
    ...strip(start, contact.wrap, slides ? "wrong" : rim.colour),
    lines(chevrons, { stroke: "card", width: depth > 8 ? 1.4 : 1.1 }),
  ];
}

/** A dot that rides on the belt, or on a rim of that colour. */
export const bead = (at: Vector, size: number, colour?: Colour): Shape =>
  circle(at, size, { stroke: "text", width: 0.3 * size, fill: colour ?? TENSION_COLOUR });

export interface Tracing {
  readonly route: readonly Stop[];
  readonly course: Course;
  readonly flow: Flow;
  readonly rims: readonly Rim[];
  /** How many tracers the belt carries, their radius, and how much belt has been fed. */
  readonly count: number;
  readonly size: number;
  readonly fed: number;
}

/**
 * Dots that ride on the belt. As each comes to a pulley, a twin is put on the rim beside it and
 * rides with the rim, so the thread between the two is how far that piece of belt has crept.
 */
export function tracerShapes(run: BeltRun, tracing: Tracing): Shape[] {
  const { route, course, flow, rims, count, size, fed } = tracing;

  return flow.marks(count, fed).flatMap((mark) => {
    const { at } = stationAt(course, mark);
    const onBelt = bead(at, size);
    const { on, passage: k } = route[mark.index];
    const rim = rims[k];
    const { contact, tension, slides } = rim.passage;
    if (on !== "wrap" || slides || run.passages[0].slides) return [onBelt];

    const index = route.findIndex((stop) => stop.passage === k && stop.on === "wrap");
    const arrival = { index, share: 0 };
    const material = flow.materialAt(mark) - flow.materialAt(arrival);
    const beltAngle = (flow.alongAt(mark) - flow.alongAt(arrival)) / contact.pitchRadius;
    const kept = k === 0 ? 1 : 1 - run.path.belt.slip;
    const rimAngle = (material * flow.stretch(tension?.[0]) * kept) / contact.pitchRadius;
    const bearing = bearingOn(run, rim.passage, beltAngle);
    const turned = spinOf(run, rim.passage) * (rimAngle - beltAngle);
    const orbit = Math.max(rim.radius - rimOf(rim.radius) - 0.2 * size, 0.5 * rim.radius);
    const thread = arc(rim.centre, orbit, bearing, bearing + turned);
    return [
      line([at, ...thread], { stroke: "card", width: 0.45 * size + 2 }),
      line([at, ...thread], { stroke: "text", width: 0.45 * size }),
      bead(thread[thread.length - 1], size, rim.colour),
      onBelt,
    ];
  });
}
