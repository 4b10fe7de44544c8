import { BACKING, heightOfCone } from "../../gears/bevels";
import type { BevelSeat, SizedGear } from "../../gears/train";
import { TURN } from "../../math/angle";
import { leastBy, range } from "../../math/numbers";
import { scale, toWorld, type Placement } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { lines, polygon, type Shape } from "../figure";
import {
  cornersAlong,
  inksFor,
  senseSideOf,
  shaftAlong,
  type Element,
  type Kit,
  type Sight,
  type Solid,
} from "./element";
import { flat, latheOn, rim, silhouette, swung, type Lathe, type Place } from "./space";

/** How a bevel stands among the others. Lengths are in pixels. */
export interface Fitting {
  /** The angle of its first tooth when its own angle is 0. */
  readonly phase: number;
  /** Its shaft, measured from its apex. A planet runs on its carrier's pin instead. */
  readonly shaft: readonly [from: number, to: number] | undefined;
  /** Whether that shaft ends freely, so that its sense can be shown there. */
  readonly ends: boolean;
  /** Whether it is a hollow shaft, with another running through it. */
  readonly hollow?: boolean;
  /** Where a planet's name stands, outside its cage. */
  readonly tag?: Sight["tag"];
}

/** Finer teeth than this, in pixels, would blur, so fewer are drawn. */
const FINEST_PITCH = 5;

export const inPixels = ({ origin, angle }: Placement, pixels: number): Placement => ({
  origin: scale(origin, pixels),
  angle,
});

/** In metres from the apex, along the axis. */
export const backOf = (gear: SizedGear, seat: BevelSeat): number =>
  heightOfCone(seat) + BACKING * gear.module;

export const shaftRadiusOf = ({ module, teeth }: SizedGear): number =>
  module * Math.min(1.6, teeth / 9);

/** Where its teeth end towards the apex, as a share of the cone distance. */
export const toeOf = (gear: SizedGear, seat: BevelSeat): number =>
  1 - Math.min(0.32, (7 * gear.module) / seat.coneDistance);

/** Each of the like planets, carried round; or the gear itself, where it stands. */
export function lathesOf(kit: Kit, gear: SizedGear, seat: BevelSeat, pose: Pose): Lathe[] {
  const lathe = latheOn(inPixels(seat.cone, kit.scale));
  const { orbit } = seat;
  if (!orbit) return [lathe];
  const swing = pose.angle(kit.mechanism.bodyNamed(orbit.carrier));
  const axis = inPixels(orbit.axis, kit.scale);
  return range(gear.count).map((copy) => swung(lathe, axis, swing + (copy * TURN) / gear.count));
}

/** A bevel as a solid cone with raised teeth, which may face any way. */
function solidOf(kit: Kit, gear: SizedGear, seat: BevelSeat, lathe: Lathe, turn: number): Solid {
  const inks = inksFor(kit, gear.name);
  const [module, reach] = [gear.module * kit.scale, seat.coneDistance * kit.scale];
  const [cos, sin] = [Math.cos(seat.pitchAngle), Math.sin(seat.pitchAngle)];
  const toe = toeOf(gear, seat);
  /** A circle at a share of the cone distance, and so many modules above the pitch cone. */
  const circleAt = (share: number, rise: number): [along: number, radius: number] => [
    share * (reach * cos - rise * module * sin),
    Math.max(0, share * (reach * sin + rise * module * cos)),
  ];
  const [heel, nose] = [circleAt(1, -1.2), circleAt(toe, -1.2)];
  const hub = Math.min(1.9 * shaftRadiusOf(gear) * kit.scale, 0.8 * heel[1]);
  const back = backOf(gear, seat) * kit.scale;
  const shoulder = [heel[0] + 0.7 * module, Math.max(hub, heel[1] - 0.7 * module)] as const;
  const edge = { stroke: inks.line, width: kit.toothLine };
  const solid = (places: readonly Place[], fill = inks.fill): Shape =>
    polygon(silhouette(places), { ...edge, fill });

  const count = Math.min(gear.teeth, Math.ceil((TURN * reach * sin) / FINEST_PITCH));
  const teeth = range(count).map((k) => {
    const angle = turn + (k * TURN) / count;
    const land = (rise: number, width: number): Place[] =>
      [1, toe].flatMap((share) =>
        [-1, 1].map((side) =>
          lathe(...circleAt(share, rise), angle + (side * width * TURN) / count),
        ),
      );
    const top = land(1, 0.12);
    // The cone's normal there leans back from the radius towards the apex.
    const nearness = lathe(-sin, cos, angle)[2] - lathe(0, 0, 0)[2];
    const crest = solid(top, k === 0 ? inks.line : inks.wash);
    const body = solid([...top, ...land(-1.2, 0.34)]);
    return { nearness, shapes: nearness > 0 ? [body, crest] : [body] };
  });
  const teethThat = (test: (nearness: number) => boolean): Shape[] =>
    teeth
      .filter(({ nearness }) => test(nearness))
      .sort((a, b) => a.nearness - b.nearness)
      .flatMap(({ shapes }) => shapes);

  const cone = [
    ...teethThat((nearness) => nearness <= 0),
    solid([...rim(lathe, ...heel), ...rim(lathe, ...nose)]),
    ...teethThat((nearness) => nearness > 0),
  ];
  const plate = solid([...rim(lathe, ...heel), ...rim(lathe, ...shoulder)], inks.wash);
  const boss = solid([...rim(lathe, shoulder[0], hub), ...rim(lathe, back, hub)]);
  const depth = lathe(heel[0], 0, 0)[2];
  const shapes =
    depth > 0 ? [...cone, plate, boss, solid(rim(lathe, back, hub))] : [boss, plate, ...cone];
  return { depth, shapes };
}

export function bevelOf(kit: Kit, gear: SizedGear, seat: BevelSeat, fitting: Fitting): Element {
  const { name } = gear;
  const body = kit.mechanism.bodyNamed(name);
  const axis = inPixels(seat.cone, kit.scale);
  const radius = (gear.teeth / 2 + 1) * gear.module * kit.scale;
  const [height, back] = [heightOfCone(seat), backOf(gear, seat)].map((x) => x * kit.scale);
  const shaftRadius = shaftRadiusOf(gear) * kit.scale * (fitting.hollow ? 1.6 : 1);
  const facing = gear.reversed ? -1 : 1;
  const { shaft } = fitting;
  const shafts = shaft
    ? [
        {
          depth: fitting.hollow ? -1e-3 : -2e-3,
          shapes: [shaftAlong(kit, name, axis, shaft, shaftRadius)],
        },
      ]
    : [];
  const onAxis = (along: number): Placement => ({ ...axis, origin: toWorld(axis, [along, 0]) });

  // The name stands across the shaft from the words that give its sense.
  const side = -senseSideOf(axis);
  const tag = {
    at: toWorld(
      axis,
      fitting.ends ? [shaft![1] - 6, side * (shaftRadius + 14)] : [back, side * 0.9 * radius],
    ),
    towards: axis.angle + (fitting.ends ? side : 0.3 * side) * (TURN / 4),
  };
  const pitchCircle = (gear.teeth / 2) * gear.module * kit.scale;
  const edges = [-1, 1].map((way) => [axis.origin, toWorld(axis, [height, way * pitchCircle])]);
  const pitchCone = {
    depth: -1,
    shapes: [lines(edges, { stroke: inksFor(kit, name).fill, width: 1, dash: [5, 4] })],
  };
  const isPlain = kit.mechanism.train.crosswise.size === 0;

  return {
    name,
    bounds: () => [
      ...cornersAlong(axis, 0.6 * height, back, radius),
      ...cornersAlong(axis, back, shaft?.[1] ?? back, shaftRadius),
    ],
    seen(pose) {
      const lathes = lathesOf(kit, gear, seat, pose);
      const turn = fitting.phase + facing * pose.angle(body);
      const thickness = (back - 0.68 * height) / 2;
      const faces = lathes.map((lathe) => {
        const [from, to] = [0, Math.PI].map((angle) =>
          flat(lathe(back - thickness, Math.max(0, radius - thickness), angle)),
        );
        return { from, to, radius: thickness };
      });
      const stem = (shaft ?? []).map((along) => onAxis(along).origin);
      const highest = leastBy(lathes, (lathe) => -lathe(height, 0, 0)[1] - lathe(height, 0, 0)[2])!;
      return {
        solids: [
          ...(isPlain ? [pitchCone] : []),
          ...shafts,
          ...lathes.map((lathe) => solidOf(kit, gear, seat, lathe, turn)),
        ],
        capsules: [
          ...(shaft ? [{ from: stem[0], to: stem[1], radius: shaftRadius }] : []),
          ...faces,
        ],
        end:
          shaft && fitting.ends
            ? { place: onAxis(shaft[1]), facing, side: -side, radius: shaftRadius }
            : undefined,
        tag: fitting.tag ?? tag,
        leader: fitting.tag && flat(highest(height + 0.3 * (back - height), 0, 0)),
      };
    },
  };
}
