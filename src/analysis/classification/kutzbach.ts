import type { Mechanism } from "../../mechanism/mechanism";
import { plain } from "../../units/format";
import { countOf } from "../../text/words";
import type { Census } from "./census";

export const KUTZBACH_FORMULA = "3(n − 1) − 2j − h";

/** Kutzbach's sum with a chain's numbers in it, and what the answer means. */
export interface KutzbachWorking {
  readonly counts: string;
  readonly sum: string;
  readonly freedom: string;
  readonly verdict: string;
}

export function kutzbachWorking(mechanism: Mechanism, census: Census): KutzbachWorking {
  const { links, lower, higher, freedom } = census;
  return {
    counts: [
      `n = ${countOf(links.length, "link")}`,
      `j = ${countOf(lower, "lower pair")}`,
      `h = ${countOf(higher, "higher pair")}`,
    ].join(", "),
    sum: `3(${links.length} − 1) − 2 × ${lower} − ${higher}`,
    freedom: plain(freedom),
    verdict: verdictOn(mechanism, census),
  };
}

function verdictOn(mechanism: Mechanism, census: Census): string {
  const { actual } = mechanism.mobility;
  const { freedom } = census;
  if (actual === freedom) {
    return actual === 1
      ? "One input fixes the place of every link, so the chain is constrained."
      : `With one input the chain is unconstrained. It needs ${actual}, and has them here.`;
  }
  if (actual < freedom) return `It runs here with ${countOf(actual, "input")}: the rest is idle.`;
  const claim = freedom > 0 ? `F = ${freedom}` : "that the chain is locked";
  const repeats = actual - freedom === 1 ? "one constraint" : `${actual - freedom} constraints`;
  return (
    `The sum says ${claim}, yet it moves with F = ${actual}. The sum ignores sizes, and with ` +
    `these sizes ${repeats} can only repeat what the others already hold. ${causeOf(mechanism, census)}`
  ).trim();
}

/** The usual ways in which a constraint comes to be repeated, where the chain shows one. */
function causeOf({ motion, chain }: Mechanism, { links, joints }: Census): string {
  const pinnedToFrame = (number: number): number =>
    joints.filter(
      (joint) => joint.kind === "turning" && joint.links[0] === 1 && joint.links.includes(number),
    ).length;
  const strut = links.slice(1).find(({ number }) => pinnedToFrame(number) > 1);
  if (strut) return `${strut.text} joins two fixed points, so it is really part of the frame.`;

  if (joints.every(({ kind }) => kind === "sliding"))
    return "Sliding pairs all round a loop stop its links turning twice over.";

  // Links that turn together in two poses, with no coupling to make them, stay parallel.
  const { stretches } = motion.survey;
  const travels = [0.23, 0.61].map((share) => stretches[Math.floor(share * stretches.length)]);
  const { coordinates } = motion.posesAt(
    travels.map(({ waypoint }) => waypoint.travel),
    "unit",
  );
  const rates = links
    .map(({ bodies: [body] }) => body)
    .filter((body) => !chain.bodies[body].slide && chain.bodies[body].points.length > 1)
    .map((body) => coordinates[motion.skeleton.angleOf(body).coordinate].rate)
    .filter((rate) => Math.abs(rate[0]) > 1e-9);
  const parallel = rates.some(
    (one) =>
      rates.filter((other) => other.every((rate, k) => Math.abs(rate - one[k]) < 1e-7)).length > 2,
  );
  return parallel ? "Three or more links stay parallel, and two would do the same work." : "";
}
