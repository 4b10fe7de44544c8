import type { Mechanism } from "../../mechanism/mechanism";
import { bodiesByPoint } from "../../mechanism/mobility";
import { bodiesOf } from "../../scene/shafts";
import { GROUND_BODY } from "../../solver/chain";
import { isPivoted } from "./measures";
import type { Offer } from "./menu";

/** Curves that are studied together. */
export interface Preset {
  readonly label: string;
  readonly names: readonly string[];
}

/** The body that does the work: a loaded one, else a ram, else the last link on a fixed pivot. */
function outputOf(mechanism: Mechanism): number {
  const { chain, scene, linkage } = mechanism;
  const followers = linkage.filter((body) => chain.drives.every((drive) => drive.body !== body));
  const loaded = bodiesOf(scene).flatMap(({ name, load }) => (load === undefined ? [] : name));
  return (
    followers.find((body) => loaded.includes(chain.bodies[body].name)) ??
    followers.findLast((body) => chain.bodies[body].slide?.guide === GROUND_BODY) ??
    followers.findLast((body) => isPivoted(mechanism, body)) ??
    followers.at(-1) ??
    linkage[0]
  );
}

/** The first moving point that joins nothing, such as a coupler point or a foot. */
function penOf({ chain, points, motion }: Mechanism): string | undefined {
  const carriers = bodiesByPoint(chain);
  const { fixedPoints } = motion.skeleton;
  return points.find((_, point) => carriers[point].length === 1 && !fixedPoints.has(point))?.name;
}

/** What a mechanism is usually plotted for. The first is shown until the reader chooses. */
export function presetsOf(mechanism: Mechanism, offers: readonly Offer[]): Preset[] {
  const { chain, scene, efforts } = mechanism;
  const { name, slide } = chain.bodies[outputOf(mechanism)];
  const offered = offers.map((offer) => offer.name);
  const of = (subject: string, words: readonly string[]): string[] =>
    words.map((word) => `${word}(${subject})`);
  const words =
    slide?.guide === GROUND_BODY
      ? ["position", "sliding", "slidingAcceleration"]
      : ["angle", "omega", "alpha"];
  const motion = { label: "Motion", names: of(name, words) };
  const traced = scene.traces?.at(0) ?? penOf(mechanism);
  const path = { label: "Path", names: traced === undefined ? [] : of(traced, ["x", "y", "v"]) };
  // A linkage of many bars and no ram is built for the path of a point.
  const guiding = scene.sliders.length === 0 && !mechanism.fourBar;
  const supplied = efforts.map(({ body }) => `effort(${chain.bodies[body].name})`);
  const angles = offered.filter((each) => each.startsWith("transmission(")).slice(0, 3);
  return [
    { label: "Effort", names: supplied.length > 0 ? [...supplied, ...of(name, [words[1]])] : [] },
    ...(guiding ? [path, motion] : [motion, path]),
    { label: "Transmission", names: [...angles, `advantage(${name})`] },
  ]
    .map(({ label, names }) => ({ label, names: names.filter((each) => offered.includes(each)) }))
    .filter(({ names }) => names.length > 0);
}
