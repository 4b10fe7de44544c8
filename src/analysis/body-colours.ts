import type { Anatomy } from "../mechanism/anatomy";
import { BODY_COLOURS, type BodyColour } from "../scene/scene";
import { bodiesOf } from "../scene/shafts";
import { GROUND_BODY } from "../solver/chain";

/** Each body's colour by name: its own, or else the next in turn. The first driver has the first. */
export function colourNames({ scene, chain }: Anatomy): BodyColour[] {
  const stated = [undefined, ...bodiesOf(scene).map(({ colour }) => colour)];
  const held = chain.couplings.flatMap(({ grounded, terms }) => (grounded ? [terms[0].body] : []));
  const [first, ...others] = BODY_COLOURS.filter((name) => name !== "grey");
  let used = 0;
  return stated.map((colour, body) => {
    if (colour) return colour;
    if (body === GROUND_BODY || held.includes(body)) return "grey";
    return body === chain.drives[0].body ? first : others[used++ % others.length];
  });
}
