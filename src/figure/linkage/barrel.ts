import type { Placement, Vector } from "../../math/vector";
import { lines, polygon } from "../figure";
import { placed, slab } from "../outlines";
import type { Colour } from "../palette";
import type { Kit } from "./kit";
import { OWN_AXIS, type Solid } from "./solid";

/** A piston's half width, in bars. */
export const BORE = 1.35;
export const WALL = 0.32;
/** Half the length of a trunk piston, and of the head on a piston rod, in bars. */
const TRUNK = 1.25;
const HEAD = 0.5;

export interface Barrel {
  readonly frame: Placement;
  /** The least and greatest place of the piston's middle. */
  readonly from: number;
  readonly to: number;
  /** The end that is closed. */
  readonly crown: 1 | -1;
  /** A piston on a rod has a cover at the other end too, with a gland for the rod. */
  readonly gland: boolean;
}

/** The barrel that a piston slider runs in, in its guide's frame. */
export function barrelFor(kit: Kit, piston: number): Barrel {
  const { frame, from, to } = kit.track(piston);
  const head = kit.headOf(piston);
  return { frame, from: from + head, to: to + head, crown: kit.crownOf(piston), gland: head !== 0 };
}

/** Draws a cylinder in section, and returns the ends of its outside. */
export function addBarrel(solid: Solid, kit: Kit, barrel: Barrel): [number, number] {
  const { frame, crown, gland } = barrel;
  const { bar } = kit;
  const [bore, wall] = [BORE * bar + 1.5 * kit.outline, WALL * bar];
  const half = (gland ? HEAD : TRUNK) * bar;
  const [near, far] = crown > 0 ? [barrel.from, barrel.to] : [barrel.to, barrel.from];
  const top = far + crown * (half + 0.45 * bar);
  const mouth = near - crown * (gland ? half + 0.45 * bar : 0.6 * half);
  const [outerTop, outerMouth] = [top + crown * wall, mouth - (gland ? crown * wall : 0)];
  const lip = gland ? 0.28 * bar + 2 * kit.outline : bore;
  const side: Vector[] = [
    [top, bore],
    [mouth, bore],
    [mouth, lip],
    [outerMouth, lip],
    [outerMouth, bore + wall],
    [outerTop, bore + wall],
  ];
  const section = [...side, ...side.map(([x, y]): Vector => [x, -y]).reverse()];
  solid.pieces.push({ outline: placed(frame, section) });
  const [from, to] = [Math.min(outerMouth, outerTop), Math.max(outerMouth, outerTop)];
  solid.backing.push(polygon(placed(frame, slab(from, to, bore, 0)), { fill: "guide wash" }));
  solid.occupy(frame, from, to, bore + wall);
  return [from, to];
}

/** A piston with its rings, centred `at` along the body's own axis. */
export function addPiston(solid: Solid, kit: Kit, colour: Colour, at: number, crown: 1 | -1): void {
  const { bar } = kit;
  const half = (at === 0 ? TRUNK : HEAD) * bar;
  solid.addSlab(OWN_AXIS, at - half, at + half, BORE * bar, 0.15 * bar);
  const places = at === 0 ? [0.82, 1.03] : [-0.16, 0.16];
  const rings = places.map((place): Vector[] => [
    [at + crown * place * bar, -BORE * bar],
    [at + crown * place * bar, BORE * bar],
  ]);
  solid.markings.push(lines(rings, { stroke: colour, width: 0.7 * kit.outline }));
}
