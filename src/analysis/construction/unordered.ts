import type { Group } from "../../solver/groups/step";
import { listOf } from "../../text/words";
import type { Draft } from "./draft";
import { solvedRate } from "./givens";
import type { Outcome } from "./loop";
import { say } from "./phrase";
import { NOTE } from "./step";

/** A pose whose lines are parallel is at a dead centre if it is this near a limit, in radians. */
const NEAR_LIMIT = 1e-3;

/**
 * Says why lines cannot give a group's rates, and takes them from the solver so that the drawing
 * can go on. Returns false at a dead centre, where there are none to take.
 */
export function takeSolved(draft: Draft, group: Group, outcome: Outcome): boolean {
  const { space, kind } = draft;
  const coordinates = group.coordinates.filter((each) => !draft.knows(each));
  const bodies = [...new Set(coordinates.map((each) => draft.rateOf(each).body))];
  const names = listOf(bodies.map((body) => space.nameOf(body)));
  const values = coordinates.map((each) => solvedRate(draft, each));
  if (!values.every(Number.isFinite)) {
    const sign =
      outcome === "parallel" ? "The two lines are parallel and never meet: this" : "This";
    draft.add({ operation: NOTE }, () => ({
      sentence: say`${sign} is a dead centre, where the driver can go no further and ${names} can have no finite ${kind}, so the construction ends here.`,
      body: bodies[0],
    }));
    return false;
  }
  const reason =
    outcome === "no order" ? whyUnordered(draft, group, names) : whySingular(draft, outcome);
  const rates = coordinates.map((each, k) => [draft.rateOf(each).name, values[k]] as const);
  for (const coordinate of coordinates) draft.sources.add(coordinate);
  draft.add({ operation: { kind: "solved", rates } }, () => ({
    sentence: [reason],
    working: coordinates.map((each) => draft.stated(each)),
    body: bodies[0],
  }));
  return true;
}

function whySingular({ space }: Draft, outcome: Outcome): string {
  const { mechanism, chain, pose } = space;
  const reach = NEAR_LIMIT * (chain.drives[0].moves === "angle" ? 1 : chain.size);
  const limits = mechanism.cycle.limits ?? [];
  const fault =
    outcome === "parallel"
      ? "The two lines are parallel, or too nearly so to cross at one point"
      : "A line has no direction, since the two points that would set it coincide";
  return limits.some((limit) => Math.abs(limit - pose.travel) < reach)
    ? `${fault}: this is at or beside a dead centre, so these rates are calculated instead.`
    : `${fault}: this is a change point, so take these rates from the poses on either side of it.`;
}

function whyUnordered({ space }: Draft, group: Group, names: string): string {
  const geared = space.skeleton.couplings.some(({ terms }) =>
    terms.some(({ coordinate }) => group.coordinates.includes(coordinate)),
  );
  const what = geared ? "are geared together" : "close several loops at once, as a triad does";
  return (
    `No order of lines and crossings serves ${names}, which ${what}: ` +
    "solve their equations together, and draw the polygon from the results."
  );
}
