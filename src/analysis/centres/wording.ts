import { spell } from "../captions";
import type { CentresInPose, InstantCentres, Located } from "./centres";
import type { KleinFigure, SliderCrank } from "./klein";

/** How a centre is found in this pose, in a sentence or two. */
export function explainCentre(
  { mechanism }: InstantCentres,
  located: CentresInPose,
  centre: Located,
): string {
  const { name, pair, joint, thirds, place } = centre;
  const links = `Links ${pair[0] + 1} and ${pair[1] + 1}`;
  if (joint?.pin !== undefined) {
    const pin = mechanism.chain.points[joint.pin];
    return `${links} are pinned together${pin.hidden ? "" : ` at ${pin.name}`}, so that pin is ${name}.`;
  }
  if (joint) return `${links} slide on each other, so ${name} is at infinity, square to the guide.`;

  const lines = thirds.map((third) => {
    const ends = pair.map((link) => located.of(link, third));
    const through = ends.map((end) => end.name).join(" and ");
    const remote = ends.every((end) => end.place?.towards);
    return { remote, text: `the line ${remote ? "at infinity " : ""}through ${through}` };
  });
  if (centre.by === "lines") {
    const parallel = place?.towards && !lines.some(({ remote }) => remote);
    const crossing = `${name} is where ${lines[0].text} meets ${lines[1].text}.`;
    return parallel ? `${crossing} They are parallel, so it is at infinity.` : crossing;
  }

  const outcome = place
    ? "It is placed here from the links' velocities."
    : "With no finite motion between the two links, it has no one place.";
  if (thirds.length === 2)
    return `In this pose Kennedy's lines for ${name} do not cross at one point. ${outcome}`;
  const { drives, couplings } = mechanism.chain;
  const reason =
    drives.length > 1
      ? "it depends on the ratio of the drivers' speeds"
      : couplings.length > 0
        ? "it depends on the ratio of the gears or belts"
        : "no centre that is left has two";
  const given = lines.length > 0 ? `only ${lines[0].text}` : "no line";
  return `Kennedy's theorem gives ${given} for ${name}: ${reason}. ${outcome}`;
}

/** What a centre tells of its two links' motion. */
export function meaningOf({ name, pair: [first, second], place }: Located): string {
  if (!place) return "";
  if (first === 0) {
    return place.at
      ? `At this instant link ${second + 1} turns about ${name}.`
      : `At this instant link ${second + 1} is not turning.`;
  }
  const links = `Links ${first + 1} and ${second + 1}`;
  return place.at ? `${links} have the same velocity there.` : `${links} have the same ω.`;
}

/** Klein's construction as it is drawn by hand. */
export function kleinSteps({ letters }: SliderCrank, figure: KleinFigure | undefined): string[] {
  const { O, C, P, M, Q, N, K, L } = letters;
  const [rod, cm] = [spell([P, C]), spell([C, M])];
  if (!figure)
    return [`In this pose ${rod} is square to the line of stroke, so ${M} is at infinity.`];
  return [
    `Through ${O} draw a line square to the stroke. ${rod}, produced if need be, meets it at ${M}. ` +
      `${spell([O, C, M])} is the velocity triangle.`,
    `Draw a circle about ${C} through ${M}, and another with ${rod} as its diameter.`,
    (figure.chord
      ? `Their common chord ${spell([K, L])} cuts ${rod} at ${Q} and the line of stroke at ${N}. `
      : `Here they do not meet, so mark ${spell([C, Q])} = ${cm}² ÷ ${rod} along the rod, and ` +
        `square off to the line of stroke at ${N}. `) +
      `${spell([O, C, Q, N])} is the acceleration diagram.`,
  ];
}
