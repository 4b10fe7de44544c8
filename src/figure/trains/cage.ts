import { heightOfCone } from "../../gears/bevels";
import type { BevelSeat, SizedGear } from "../../gears/train";
import { TURN } from "../../math/angle";
import { largest, range } from "../../math/numbers";
import { toLocal, toWorld, type Placement, type Vector } from "../../math/vector";
import { circle, polygon, type Shape } from "../figure";
import { band } from "../outlines";
import { backOf, inPixels, lathesOf, shaftRadiusOf, toeOf } from "./bevel";
import {
  cornersAlong,
  inksFor,
  senseSideOf,
  shaftAlong,
  type Element,
  type Kit,
  type Solid,
} from "./element";
import { flat, latheOn, silhouette, type Lathe, type Place } from "./space";

export type Seated = readonly [SizedGear, BevelSeat];

/** The room inside a cage, in pixels along its axis and out from it, and the thickness of its walls. */
export interface Hollow {
  readonly axis: Placement;
  readonly from: number;
  readonly to: number;
  readonly radius: number;
  readonly wall: number;
}

/** Just clear of the backs and rims of its planets and of the gears that they mesh with. */
export function hollowOf(kit: Kit, axis: Placement, inside: readonly Seated[]): Hollow {
  const corners = inside.flatMap(([gear, seat]) => {
    const back = backOf(gear, seat);
    const face = seat.coneDistance * Math.cos(seat.pitchAngle);
    return [
      toWorld(seat.cone, [back, 0]),
      ...cornersAlong(seat.cone, face, face, (gear.teeth / 2 + 1.5) * gear.module),
    ].map((corner) => toLocal(axis, corner));
  });
  return {
    axis: inPixels(axis, kit.scale),
    from: -kit.scale * largest(corners.map(([along]) => -along)),
    to: kit.scale * largest(corners.map(([along]) => along)),
    radius: kit.scale * largest(corners.map(([, across]) => Math.abs(across))),
    wall: 1.3 * kit.scale * inside[0][0].module,
  };
}

/** The carrier of bevel planets: two end plates, and for each planet a bar that holds its pin. */
export function cageOf(
  kit: Kit,
  name: string,
  hollow: Hollow,
  planets: readonly Seated[],
): Element {
  const { axis, from, to, radius, wall } = hollow;
  const inks = inksFor(kit, name);
  const body = kit.mechanism.bodyNamed(name);
  const style = { fill: inks.fill, stroke: inks.line, width: kit.outline };
  const outer = radius + wall;
  const lathe = latheOn(axis);
  const [[first, firstSeat]] = planets;
  const side = toLocal(firstSeat.orbit!.axis, toWorld(firstSeat.cone, [1, 0]))[1] < 0 ? Math.PI : 0;
  const plates = [from - wall, to].map((start) =>
    shaftAlong(kit, name, axis, [start, start + wall], outer),
  );

  const bar = (angle: number): Solid => {
    const corners = [from, to].flatMap((along) =>
      [radius, outer].flatMap((out) =>
        [-1, 1].map((edge): Place => lathe(along, out, angle + (edge * 0.8 * wall) / out)),
      ),
    );
    return { depth: 1.01 * outer * Math.sin(angle), shapes: [polygon(silhouette(corners), style)] };
  };

  /** The pin runs from the cage's axis to the planet, and its head shows on a bar in front. */
  const pin = ([gear, seat]: Seated, carried: Lathe): Solid[] => {
    const thickness = 0.6 * shaftRadiusOf(gear) * kit.scale;
    const length = outer / Math.abs(Math.sin(seat.cone.angle - axis.angle));
    const nose = toeOf(gear, seat) * heightOfCone(seat) * kit.scale;
    const [foot, entry, head] = [-thickness, nose + thickness, length].map((along) =>
      carried(along, 0, 0),
    );
    const rod = band([foot, entry].map((end) => ({ at: flat(end), radius: thickness })));
    const cap: Shape[] = [circle(flat(head), thickness, { ...style, fill: "card" })];
    return [
      { depth: 0.01 * head[2] - 1e-4, shapes: [polygon(rod, style)] },
      { depth: 2 * outer, shapes: head[2] > 0.6 * outer ? cap : [] },
    ];
  };

  const at = (along: number, across: number): Vector => toWorld(axis, [along, across]);
  const outward = { origin: at(from - wall - 20, 0), angle: axis.angle + Math.PI };
  return {
    name,
    bounds: () => cornersAlong(axis, from - wall, to + wall, outer),
    seen(pose) {
      const angles = range(first.count).map(
        (copy) => side + pose.angle(body) + (copy * TURN) / first.count,
      );
      const pins = planets.flatMap((planet) =>
        lathesOf(kit, ...planet, pose).flatMap((carried) => pin(planet, carried)),
      );
      const walls = [from - wall / 2, to + wall / 2].map((along) => ({
        from: at(along, -outer),
        to: at(along, outer),
        radius: wall / 2,
      }));
      return {
        solids: [...angles.map(bar), ...pins, { depth: 1.5 * outer, shapes: plates }],
        capsules: walls,
        end: {
          place: outward,
          facing: -1,
          side: senseSideOf(outward),
          radius: 0.62 * outer,
        },
        tag: { at: at(from - wall, -outer), towards: axis.angle + TURN / 2 },
      };
    },
  };
}
