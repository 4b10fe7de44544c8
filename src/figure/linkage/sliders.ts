import { largest } from "../../math/numbers";
import { ORIGIN, toWorld } from "../../math/vector";
import { GROUND_BODY } from "../../solver/chain";
import { polygon } from "../figure";
import { slab } from "../outlines";
import { addBarrel, addPiston } from "./barrel";
import type { Kit } from "./kit";
import { addBosses, addPlate, discsAt } from "./links";
import { BLOCK, TONGUE, addGroove, addSlot, addStems, slotWidths } from "./slots";
import { OWN_AXIS, Solid } from "./solid";

/** Half the length and half the width of a block in a fixed guide, in bars. */
export const RAM = { length: 1.7, width: 0.82 };
/** Half the width of a yoke's rod, and the length of each bearing that it runs in, in bars. */
export const YOKE = { rod: 0.38, bearing: 1.5 };

function block(kit: Kit, body: number): Solid {
  const solid = new Solid();
  const { bar } = kit;
  const { length, width } = kit.guideOf(body) === GROUND_BODY ? RAM : BLOCK;
  solid.addSlab(OWN_AXIS, -length * bar, length * bar, width * bar, 0.15 * bar);
  const spots = kit.spots(body);
  if (spots.length > 1) {
    addPlate(solid, kit, discsAt(kit, spots));
    addBosses(solid, kit, spots.slice(1));
  }
  return solid;
}

function piston(kit: Kit, body: number): Solid {
  const solid = new Solid();
  const head = kit.headOf(body);
  addPiston(solid, kit, kit.colours[body], head, kit.crownOf(body));
  if (head === 0) return solid;
  solid.addSlab(OWN_AXIS, Math.min(0, head), Math.max(0, head), 0.28 * kit.bar, 0);
  addBosses(solid, kit, kit.spots(body));
  return solid;
}

/** A barrel on trunnions, long enough for the head of the piston rod that guides it. */
function cylinder(kit: Kit, body: number): Solid {
  const solid = new Solid();
  const guide = kit.guideOf(body);
  const rod = guide !== GROUND_BODY && !kit.isSlider(guide) && kit.look(guide) === "piston";
  const places = rod ? kit.pathIn(body, kit.spots(guide)[1].point).map(([x]) => x) : [0];
  const [from, to] = [Math.min(0, ...places), Math.max(0, ...places)];
  if (rod) addBarrel(solid, kit, { frame: OWN_AXIS, from, to, crown: 1, gland: true });
  else solid.addSlab(OWN_AXIS, -1.5 * kit.bar, 1.5 * kit.bar, 0.9 * kit.bar, 0.2 * kit.bar);
  return solid;
}

/** The middle of an Oldham coupling: a tongue along its own axis, and grooves for others. */
function disc(kit: Kit, body: number): Solid {
  const solid = new Solid();
  const radius = kit.radiusOf(body);
  const colour = kit.colours[body];
  const tongue = slab(
    -radius - 0.7 * kit.bar,
    radius + 0.7 * kit.bar,
    TONGUE * kit.bar,
    0.15 * kit.bar,
  );
  solid.pieces.push({ outline: tongue });
  solid.addDisc({ at: ORIGIN, radius });
  // The tongue lies behind the disc, so it is shown as a hidden edge.
  solid.markings.push(polygon(tongue, { stroke: colour, width: 1, dash: [4, 4] }));
  for (const slider of kit.slidersOn(body)) addGroove(solid, kit, body, kit.track(slider));
  return solid;
}

/** How far a yoke's slots reach along its own axis, either way. */
export function yokeReach(kit: Kit, body: number): number {
  const ends = kit.slidersOn(body).flatMap((slider) => {
    const { frame, from, to } = kit.track(slider);
    return [from - kit.bar, to + kit.bar].map((along) => Math.abs(toWorld(frame, [along, 0])[0]));
  });
  return largest(ends) + slotWidths(kit).outer + 0.3 * kit.bar;
}

/** A slotted crosshead. On the ground it has a rod each side, which never leaves its bearing. */
function yoke(kit: Kit, body: number): Solid {
  const solid = new Solid();
  const { bar } = kit;
  const { from, to } = kit.track(body);
  const fixedGuide = kit.guideOf(body) === GROUND_BODY;
  const reach = yokeReach(kit, body) + (fixedGuide ? to - from + YOKE.bearing * bar : bar);
  const rodEnds = [-reach, reach].map((x) => ({ at: [x, 0] as const, radius: YOKE.rod * bar }));
  const spots = kit.spots(body);
  for (const slider of kit.slidersOn(body)) {
    const track = kit.track(slider);
    addSlot(solid, kit, track);
    addStems(solid, kit, track, [
      ...rodEnds,
      ...spots.map(({ at }) => ({ at, radius: YOKE.rod * bar })),
    ]);
  }
  addBosses(solid, kit, spots);
  return solid;
}

export function drawSlider(kit: Kit, body: number): Solid {
  const look = kit.look(body);
  if (look === "piston") return piston(kit, body);
  if (look === "cylinder") return cylinder(kit, body);
  if (look === "disc") return disc(kit, body);
  return look === "yoke" ? yoke(kit, body) : block(kit, body);
}
