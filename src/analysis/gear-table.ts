import type { Fraction } from "../gears/fraction";
import type { Mechanism } from "../mechanism/mechanism";
import { shaftsOf, type Shaft } from "../scene/shafts";
import { plain } from "../units/format";
import { sizeOf } from "../units/units";
import { captionsOf } from "./captions";
import { epicyclicSets, samplePoses, steady, type EpicyclicSet, type SetMember } from "./gear-sets";

/** The books' table for one epicyclic set: fix the arm, multiply by x, add y. */
export interface TabularMethod {
  readonly title: string;
  /** One for each column, the carrier first. Gears on one shaft share a column. */
  readonly bodies: number[];
  readonly rows: { label: string; cells: string[] }[];
  /** What fixes x and y, and their values. */
  readonly solution: string;
}

const signOf = ({ top }: Fraction): string => (top < 0n ? "−" : "+");

/** "2x/3", without its sign. */
function sizeTimes({ top, bottom }: Fraction, symbol: string): string {
  const size = top < 0n ? -top : top;
  return `${size === 1n && symbol ? "" : size}${symbol}${bottom === 1n ? "" : `/${bottom}`}`;
}

/** The teeth as they stand, so that each number can be found on a gear. */
function withArmFixed({ turns, stages }: SetMember): string {
  const ratios = stages.map(([driving, driven]) => `${driving.teeth}/${driven.teeth}`);
  const isShort = ratios.length > 0 && ratios.length < 3;
  return signOf(turns) + (isShort ? ratios.join(" × ") : sizeTimes(turns, ""));
}

const timesX = ({ turns }: SetMember): string => signOf(turns) + sizeTimes(turns, "x");

/** Its speed. A crosswise planet's is measured from the carrier, and so gains no y. */
function inFull(member: SetMember, { train }: Mechanism): string {
  if (train.crosswise.has(member.gear.name)) return timesX(member);
  return `y ${signOf(member.turns)} ${sizeTimes(member.turns, "x")}`;
}

function solutionOf(mechanism: Mechanism, set: EpicyclicSet, unit: string): string {
  const { scene } = mechanism;
  const captions = captionsOf(mechanism);
  const textOf = (name: string): string => captions[mechanism.bodyNamed(name)].text;
  const poses = samplePoses(mechanism);
  const speedsOf = (name: string): number[] =>
    poses.map((pose) => pose.omega(mechanism.bodyNamed(name)) / sizeOf(unit));
  const first = set.members[0].gear.name;
  const [y, sum] = [set.carrier, first].map((name) => steady(speedsOf(name)));
  if (y === undefined || sum === undefined) {
    return (
      `x and y change through the cycle. At each instant y is the speed of ` +
      `${textOf(set.carrier)}, and y + x that of ${textOf(first)}.`
    );
  }

  const show = (speed: number): string =>
    plain(Math.abs(speed) < 1e-12 * Math.hypot(y, sum) ? 0 : speed);
  const columns = [
    { name: set.carrier, shaft: shaftsOf(scene).get(set.carrier)!, speed: "y" },
    ...set.members.map((member) => ({
      name: member.gear.name,
      shaft: member.shaft,
      speed: inFull(member, mechanism),
    })),
  ];
  const isDriven = ({ members }: Shaft): boolean =>
    scene.drivers.some(({ body }) => members.includes(body));
  const known = columns.flatMap(({ name, shaft, speed }) => {
    const role = shaft.held.length > 0 ? "held" : isDriven(shaft) ? "driven" : undefined;
    return role
      ? `${textOf(name)} ${role}: ${speed} = ${show(speedsOf(name)[0])}${role === "held" ? "" : ` ${unit}`}.`
      : [];
  });
  const lead = known.length < 2 ? "With the rest of the train," : "So";
  const answer = `x = ${show(sum - y)} and y = ${show(y)} ${unit}, taking ccw as +.`;
  const crosswise = set.members
    .filter(({ gear }) => mechanism.train.crosswise.has(gear.name))
    .map(({ gear }) => `${textOf(gear.name)} spins across the axis, so it gains no y.`);
  return [...crosswise, ...known, lead, answer].join(" ");
}

export function tabularMethods(mechanism: Mechanism, unit = "rpm"): TabularMethod[] {
  const sets = epicyclicSets(mechanism);
  const captions = captionsOf(mechanism);
  return sets.map((set) => {
    const { carrier, members } = set;
    const bodies = [carrier, ...members.map(({ gear }) => gear.name)].map((name) =>
      mechanism.bodyNamed(name),
    );
    const [arm, first] = bodies.map((body) => captions[body]);

    return {
      title: sets.length > 1 ? `Tabular method: ${arm.text}` : "Tabular method",
      bodies,
      rows: [
        {
          label: `${arm.text} fixed, ${first.noun} +1`,
          cells: ["0", ...members.map(withArmFixed)],
        },
        { label: "Multiply by x", cells: ["0", ...members.map(timesX)] },
        { label: "Add y", cells: ["y", ...members.map((member) => inFull(member, mechanism))] },
      ],
      solution: solutionOf(mechanism, set, unit),
    };
  });
}
