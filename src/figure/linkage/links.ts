import { TURN } from "../../math/angle";
import { convexHull } from "../../math/hull";
import { largest, range } from "../../math/numbers";
import { ORIGIN, between, magnitude, toWorld, type Vector } from "../../math/vector";
import { circle, polygon } from "../figure";
import { band, type Disc } from "../outlines";
import { addBarrel, addPiston, barrelFor } from "./barrel";
import type { Kit, Spot } from "./kit";
import { addGroove, addSlot, addStems, isInLine } from "./slots";
import { OWN_AXIS, Solid } from "./solid";

export const discsAt = ({ bar }: Kit, spots: readonly Spot[]): Disc[] =>
  spots.map(({ at }) => ({ at, radius: bar / 2 }));

export function addBosses(solid: Solid, { bar }: Kit, spots: readonly Spot[]): void {
  for (const { at, pinned } of spots) if (pinned) solid.addDisc({ at, radius: 0.72 * bar });
}

/** A rounded bar, or a plate with its triangle marked on it. */
export function addPlate(solid: Solid, kit: Kit, discs: readonly Disc[]): void {
  solid.pieces.push({ outline: band(discs) });
  const corners = convexHull(discs, ({ at }) => at).map(({ at }) => at);
  const middle = corners.reduce((sum, at, k) => between(sum, at, 1 / (k + 1)));
  corners.forEach((from, k) => {
    solid.capsules.push({ from, to: corners.at(k - 1)!, radius: kit.bar / 2 });
    if (corners.length > 2) solid.capsules.push({ from, to: middle, radius: kit.bar });
  });
  if (corners.length > 2)
    solid.markings.push(polygon(corners, { stroke: "card", width: 1, opacity: 0.55 }));
}

/** A link that may be slotted for blocks, or may carry cylinders for pistons. */
function barLink(kit: Kit, body: number): Solid {
  const solid = new Solid();
  const spots = kit.spots(body);
  const discs = discsAt(kit, spots);
  const tracks = kit.slidersOn(body).map((slider) => kit.track(slider));
  const slots = tracks.filter(({ slider }) => !["piston", "cylinder"].includes(kit.look(slider)));
  const inLine = slots.length === 1 && discs.every(({ at }) => isInLine(kit, slots[0], at));
  if (inLine) {
    addSlot(solid, kit, slots[0], discs);
    solid.capsules.push(
      ...discs.map(({ at, radius }) => ({ from: ORIGIN, to: at, radius: 1.3 * radius })),
    );
  } else if (slots.length === 0) {
    addPlate(solid, kit, discs);
  } else {
    for (const slot of slots) {
      addSlot(
        solid,
        kit,
        slot,
        discs.filter(({ at }) => isInLine(kit, slot, at)),
      );
      addStems(solid, kit, slot, discs);
    }
  }
  for (const { slider, frame, from, to } of tracks) {
    if (kit.look(slider) === "piston") addBarrel(solid, kit, barrelFor(kit, slider));
    if (kit.look(slider) === "cylinder")
      solid.addSlab(frame, from - kit.bar, to + kit.bar, kit.bar / 2, kit.bar);
  }
  addBosses(solid, kit, spots);
  return solid;
}

/** A spoked wheel, or a plain flange where it is grooved for a slider. */
function wheel(kit: Kit, body: number): Solid {
  const solid = new Solid();
  const { bar } = kit;
  const radius = kit.radiusOf(body);
  const sliders = kit.slidersOn(body);
  if (sliders.length > 0) {
    solid.addDisc({ at: ORIGIN, radius });
    for (const slider of sliders) addGroove(solid, kit, body, kit.track(slider));
    return solid;
  }
  const SPOKES = 10;
  solid.addDisc({ at: ORIGIN, radius }, radius - 0.55 * bar);
  for (const k of range(SPOKES)) {
    solid.addSlab(
      { origin: ORIGIN, angle: (k * TURN) / SPOKES },
      0,
      radius - 0.3 * bar,
      0.11 * bar,
      0,
    );
  }
  const spots = kit.spots(body);
  const hub = { at: ORIGIN, radius: 0.95 * bar };
  solid.pieces.push({
    outline: band([hub, ...spots.map(({ at }) => ({ at, radius: 0.72 * bar }))]),
  });
  return solid;
}

/** A piston rod, with its head at the link's second point. */
function pistonRod(kit: Kit, body: number): Solid {
  const solid = new Solid();
  const spots = kit.spots(body);
  const [head] = spots[1].at;
  solid.addSlab(OWN_AXIS, 0, head, 0.28 * kit.bar, 0);
  addPiston(solid, kit, kit.colours[body], head, 1);
  if (spots.length > 2) addPlate(solid, kit, discsAt(kit, spots.toSpliced(1, 1)));
  addBosses(solid, kit, spots);
  return solid;
}

/** Barrels round a crankcase, which is drawn open so that the rods show. */
function cylinderBlock(kit: Kit, body: number): Solid {
  const pistons = kit.slidersOn(body).filter((slider) => kit.look(slider) === "piston");
  if (pistons.length === 0) return barLink(kit, body);
  const solid = new Solid();
  const mouths = pistons.map((piston): Vector => {
    const barrel = barrelFor(kit, piston);
    const [from, to] = addBarrel(solid, kit, barrel);
    return toWorld(barrel.frame, [barrel.crown > 0 ? from : to, 0]);
  });
  const radius = largest(mouths.map(magnitude)) + 0.6 * kit.bar;
  const colour = kit.colours[body];
  solid.backing.unshift(
    circle(ORIGIN, radius, { fill: colour, opacity: 0.1 }),
    circle(ORIGIN, radius, { stroke: colour, width: 2 * kit.outline }),
  );
  addBosses(solid, kit, kit.spots(body));
  return solid;
}

export function drawLink(kit: Kit, body: number): Solid {
  const look = kit.look(body);
  if (look === "wheel") return wheel(kit, body);
  if (look === "piston") return pistonRod(kit, body);
  return look === "cylinder" ? cylinderBlock(kit, body) : barLink(kit, body);
}
