import {
  ORIGIN,
  add,
  between,
  distance,
  heading,
  polar,
  subtract,
  toLocal,
  toWorld,
  type Placement,
  type Vector,
} from "../math/vector";
import type { Gear } from "../scene/gear-parts";
import { GROUND, type Slider } from "../scene/scene";
import { LinkworkError } from "../text/error";
import { listOf } from "../text/words";
import { formatQuantity } from "../units/format";
import type { Axes } from "./axes";
import { pitchRadius } from "./discs";
import { leadWith, type Pair } from "./pairs";
import type { CutGear, MeshTerm, RackTrack, Range } from "./train";

export interface Pinion {
  readonly name: string;
  readonly pair: Pair;
  /** The rack's guide, or a slider that runs beside the rack. */
  readonly holder: string;
  readonly carriage: Slider | undefined;
}

/** What the file says of a rack, before any gear is placed. */
export interface RackPlan {
  readonly rack: Gear;
  readonly guide: string;
  /** Its pitch line in the guide's frame, where a slider or `at` fixes that. */
  readonly line: Placement | undefined;
  readonly start: number;
  readonly pinions: readonly Pinion[];
}

/** A slider's line in its guide's frame, and its position along it in the file's pose. */
function runOf(axes: Axes, slider: Slider): { line: Placement; start: number } {
  const { sketch, scene, shafts } = axes;
  const { name, guide, through, angle, point } = slider;
  const origin = typeof through === "string" ? sketch.local(guide, through) : through;
  const line = { origin, angle };
  const { members } = shafts.get(name)!;
  const driver = scene.drivers.find((d) => members.includes(d.body) && d.moves === "position");
  const [sketched] = toLocal(line, toLocal(sketch.frame(guide), sketch.place(point)));
  return { line, start: driver?.start ?? sketched };
}

const slidersHolding = (axes: Axes, gear: string): Slider[] =>
  axes.scene.sliders.filter(({ name }) => axes.of(gear).holders.includes(name));

function pinionOf(axes: Axes, pair: Pair, guide: string, angle: number): Pinion {
  const [rack, { name }] = leadWith(pair.gears, ({ kind }) => kind === "rack")!;
  if (axes.of(name).holders.includes(guide)) {
    return { name, pair, holder: guide, carriage: undefined };
  }
  const carriage = slidersHolding(axes, name).find(
    (slider) => slider.guide === guide && Math.abs(Math.sin(slider.angle - angle)) < 1e-9,
  );
  if (carriage) return { name, pair, holder: carriage.name, carriage };
  throw new LinkworkError(
    `${name} cannot stay in mesh with ${rack.name}, which slides along ${guide}, because ` +
      `${axes.of(name).carrier} carries it away. Mount it on ${guide}, or on a slider that runs ` +
      `parallel to ${rack.name}.`,
    pair.line,
  );
}

export function planRack(axes: Axes, rack: Gear, pairs: readonly Pair[]): RackPlan {
  const { scene, shafts, sketch } = axes;
  const own = pairs.filter(({ gears }) => gears.includes(rack));
  const { members, held } = shafts.get(rack.name)!;
  const slider = scene.sliders.find(({ name }) => members.includes(name));
  if (slider) {
    if (rack.at !== undefined && rack.at !== slider.point) {
      throw new LinkworkError(
        `${rack.name} is keyed to ${slider.name}, so it lies at ${slider.point}. Remove its "at".`,
        rack.line,
      );
    }
    const pinions = own.map((pair) => pinionOf(axes, pair, slider.guide, slider.angle));
    return { rack, guide: slider.guide, ...runOf(axes, slider), pinions };
  }

  const mates = own.map(({ gears }) => gears.find((gear) => gear !== rack)!.name);
  const carriage = mates.flatMap((name) => slidersHolding(axes, name)).at(0);
  const beside = held.length > 0 || mates.length === 0 ? GROUND : axes.of(mates[0]).carrier;
  const guide = rack.carrier ?? carriage?.guide ?? beside;
  const angle = carriage?.guide === guide ? carriage.angle : 0;
  const place = typeof rack.at === "string" ? sketch.place(rack.at) : rack.at;
  return {
    rack,
    guide,
    line: place && { origin: toLocal(axes.frameOf(guide), place), angle },
    start: scene.drivers.find(({ body }) => body === rack.name)?.start ?? 0,
    pinions: own.map((pair) => pinionOf(axes, pair, guide, angle)),
  };
}

/** A pinion's centre in the guide's frame, given its place in its holder's. */
export function centreInGuide(axes: Axes, { carriage }: Pinion, local: Vector): Vector {
  if (!carriage) return local;
  const { line, start } = runOf(axes, carriage);
  return toWorld(line, add([start, 0], local));
}

/** The line that touches the first two pitch circles midway: below, or above for negative radii. */
function lineBeside(
  centres: readonly Vector[],
  radii: readonly number[],
  along: number,
): Placement {
  if (centres.length === 0) return { origin: ORIGIN, angle: along };
  const [a, b] = [0, Math.min(1, centres.length - 1)].sort((i, k) => centres[i][0] - centres[k][0]);
  const slope = (radii[b] - radii[a]) / distance(centres[a], centres[b]);
  const angle =
    Math.abs(slope) < 1 ? heading(subtract(centres[b], centres[a])) - Math.asin(slope) : along;
  const foot = (i: number): Vector => add(centres[i], polar(radii[i], angle - Math.PI / 2));
  return { origin: between(foot(a), foot(b), 0.5), angle };
}

export interface LaidRack {
  readonly track: RackTrack;
  /** Each pinion's centre along the pitch line and to its left. */
  readonly offsets: readonly Vector[];
}

/** Of two racks on one pinion that nothing places, the first lies below it and the second above. */
function liesAbove(plan: RackPlan, plans: readonly RackPlan[]): boolean {
  const own = plan.pinions.map(({ name }) => name);
  return plans
    .slice(0, plans.indexOf(plan))
    .some(({ line, pinions }) => !line && pinions.some(({ name }) => own.includes(name)));
}

export function layRack(
  axes: Axes,
  plan: RackPlan,
  plans: readonly RackPlan[],
  gears: ReadonlyMap<string, CutGear>,
  localOf: (gear: string, holder: string) => Vector,
): LaidRack {
  const { guide, start, pinions } = plan;
  const rack = gears.get(plan.rack.name)!;
  const centres = pinions.map((each) => centreInGuide(axes, each, localOf(each.name, each.holder)));
  const side = liesAbove(plan, plans) ? -1 : 1;
  const radii = pinions.map(({ name }) => side * pitchRadius(gears.get(name)!));
  const line = plan.line ?? lineBeside(centres, radii, pinions.at(0)?.carriage?.angle ?? 0);
  const offsets = centres.map((centre) => toLocal(line, centre));

  const half = (rack.teeth * Math.PI * rack.module) / 2;
  const feet = offsets.map(([along]) => along);
  if (feet.some((foot) => Math.abs(foot - start) > half * (1 + 1e-9))) {
    throw new LinkworkError(
      `${rack.name} is ${formatQuantity(2 * half, axes.scene.units)} long, and does not reach ` +
        `${listOf(pinions.map(({ name }) => name))} where it starts. ` +
        "Give it more teeth, or start it nearer.",
      rack.line,
    );
  }
  const standing = feet.filter((_, i) => !pinions[i].carriage);
  const range: Range = [Math.max(...standing) - half, Math.min(...standing) + half];
  const rider = pinions.findIndex(({ carriage }) => carriage);
  const slider = pinions.at(rider)?.carriage;
  const middle =
    slider &&
    runOf(axes, slider).start + (start - feet[rider]) * Math.cos(slider.angle - line.angle);
  const carriage = slider && {
    slider: slider.name,
    range: [middle! - half, middle! + half] as const,
  };
  return {
    track: { guide, through: line.origin, angle: line.angle, start, range, carriage },
    offsets,
  };
}

/** The rack moves past the pinion's centre by r (θ − θguide), forwards if the pinion is on its left. */
export function rackTerms(
  rack: string,
  { track, offsets }: LaidRack,
  { name, carriage }: Pinion,
  index: number,
  radius: number,
): MeshTerm[] {
  const arm = offsets[index][1] < 0 ? -radius : radius;
  const terms: MeshTerm[] = [
    { body: rack, moves: "position", factor: 1 },
    { body: name, moves: "angle", factor: -arm },
  ];
  if (track.guide !== GROUND) terms.push({ body: track.guide, moves: "angle", factor: arm });
  if (carriage) {
    const factor = -Math.sign(Math.cos(carriage.angle - track.angle));
    terms.push({ body: carriage.name, moves: "position", factor });
  }
  return terms;
}
