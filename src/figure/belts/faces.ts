import type { BeltRun } from "../../belts/belt";
import type { Vector } from "../../math/vector";
import { circle, type Shape } from "../figure";
import type { Rim } from "./creep";
import type { BeltKit } from "./kit";
import type { WheelLook } from "./wheels";

/** A pulley that is seen along its axis. Sizes are in pixels. */
export interface Face extends Rim {
  readonly body: number;
  readonly look: WheelLook;
  /** The radii of a cone's other steps. */
  readonly steps: readonly number[];
  /** The radius of all of it: of its largest step, or to the tips of its teeth. */
  readonly outer: number;
}

/** The belt is drawn on its true pitch line, so a rim gives up the room for its extra thickness. */
export function faceOf(kit: BeltKit, run: BeltRun, name: string, centre: Vector): Face {
  const { mechanism, outline, setting } = kit;
  const passage = run.passages.find(({ contact }) => contact.pulley.name === name)!;
  const { contact } = passage;
  const [texture, thickness] = [kit.textureOf(run), kit.thicknessOf(run)];
  const toothed = texture === "links" || texture === "teeth";
  const radius = Math.max(1, contact.pitchRadius * setting.scale - (toothed ? 0 : thickness / 2));
  const steps = (run.path.cones.get(name) ?? [])
    .filter((diameter) => diameter !== 2 * contact.radius)
    .map((diameter) => Math.max(1, radius + (diameter / 2 - contact.radius) * setting.scale));
  const mates = kit.matesOf(name);
  const inFront = mechanism.belts
    .flatMap(({ path }) => path.contacts)
    .some((other) => mates.includes(other.pulley.name) && other.radius > contact.radius);
  const colour = kit.colourOf(name);
  const look = {
    colour,
    outline,
    radius,
    solid: inFront || steps.length > 0,
    steps: steps.filter((step) => step < radius),
    keyed: mates.length > 0 || run.path.pair?.fast === name,
    teeth: toothed ? { count: contact.pulley.teeth!, forChain: texture === "links" } : undefined,
  };
  const outer = Math.max(radius + (texture === "links" ? 0.7 * thickness : 0), ...steps);
  return { passage, colour, centre, radius, body: mechanism.bodyNamed(name), look, steps, outer };
}

/** The steps of a cone that lie behind the one in use. */
export const largerSteps = ({ centre, colour, look, radius, steps }: Face): Shape[] =>
  steps
    .filter((step) => step > radius)
    .sort((a, b) => b - a)
    .map((step) =>
      circle(centre, step, { fill: `${colour} wash`, stroke: colour, width: 0.8 * look.outline }),
    );
