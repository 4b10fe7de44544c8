import { TURN } from "../../math/angle";
import { convexHull } from "../../math/hull";
import { range } from "../../math/numbers";
import { toWorld, type Placement, type Vector } from "../../math/vector";

/** A place in the figure's plane, with its height towards the reader. */
export type Place = readonly [x: number, y: number, z: number];

/** Gives a place on a turning part, from its distance along the axis, its radius and its angle. */
export type Lathe = (along: number, radius: number, angle: number) => Place;

/** An axis that lies in the figure's plane. Angle 0 is on its left, and a quarter turn is nearest. */
export const latheOn =
  (axis: Placement): Lathe =>
  (along, radius, angle) => [
    ...toWorld(axis, [along, radius * Math.cos(angle)]),
    radius * Math.sin(angle),
  ];

/** The same part, swung through `swing` about another axis in the plane. */
export function swung(lathe: Lathe, { origin, angle }: Placement, swing: number): Lathe {
  const [ux, uy] = [Math.cos(angle), Math.sin(angle)];
  const [cos, sin] = [Math.cos(swing), Math.sin(swing)];
  return (...where) => {
    const [x, y, z] = lathe(...where);
    const [dx, dy] = [x - origin[0], y - origin[1]];
    const [along, left] = [dx * ux + dy * uy, dy * ux - dx * uy];
    const across = left * cos - z * sin;
    return [
      origin[0] + along * ux - across * uy,
      origin[1] + along * uy + across * ux,
      left * sin + z * cos,
    ];
  };
}

export const flat = ([x, y]: Place): Vector => [x, y];

export const silhouette = (places: readonly Place[]): Vector[] =>
  convexHull(places.map(flat), (point) => point);

/** A circle about the axis. */
export const rim = (lathe: Lathe, along: number, radius: number): Place[] =>
  range(40).map((k) => lathe(along, radius, (k * TURN) / 40));
