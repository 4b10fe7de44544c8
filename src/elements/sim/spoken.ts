// A simulation in words, for a reader who cannot see it.
import { inSentence } from "../../analysis/captions";
import { digitsIn, type DisplayUnits } from "../../analysis/display-units";
import { readoutsOf, type Directed, type Rotation } from "../../analysis/readouts";
import { DEGREE } from "../../math/angle";
import { bodiesByPoint } from "../../mechanism/mobility";
import { GROUND_BODY } from "../../solver/chain";
import { capitalised, listOf } from "../../text/words";
import { driveText } from "./description";
import type { Simulation } from "./simulation";

const SENSES = { cw: "clockwise", ccw: "counter-clockwise" } as const;

const sentences = (clauses: readonly string[]): string =>
  clauses.map((clause) => `${capitalised(clause)}.`).join(" ");

/** "Crank OA stands at 45.00°". */
export function poseText({ mechanism, captions, timeline, pose }: Simulation): string {
  return `${captions[mechanism.chain.drives[0].body].text} stands at ${timeline.textAt(pose.travel)}`;
}

/** What joins the bodies: each pin, slide, belt and mesh. */
export function structureText({ mechanism, captions }: Simulation): string {
  const { chain, scene, linkage } = mechanism;
  const called = (body: number): string =>
    body === GROUND_BODY ? "the ground" : inSentence(captions[body].text);
  const named = (name: string): string => called(Math.max(GROUND_BODY, mechanism.bodyNamed(name)));
  const pins = bodiesByPoint(chain).flatMap((bodies, point) =>
    bodies.length > 1 && bodies.some((body) => linkage.includes(body))
      ? `pin ${chain.points[point].name} joins ${listOf(bodies.map(called))}`
      : [],
  );
  return sentences([
    ...pins,
    ...scene.sliders.map(({ name, guide }) => `${named(name)} slides along ${named(guide)}`),
    ...scene.belts.map(({ over }) => `a belt runs over ${listOf(over.map(named))}`),
    ...scene.meshes.map(({ gears }) => gears.map(named).join(" meshes with ")),
  ]);
}

/** Its parts and its state. In motion this does not change, so that it is not read out again. */
export function summaryText(simulation: Simulation, paused: boolean): string {
  const { mechanism, captions } = simulation;
  const parts = mechanism.movingBodies.map((body) => inSentence(captions[body].text));
  return sentences([
    `${mechanism.scene.title ?? "A mechanism"}, made of ${listOf(parts)}`,
    paused ? `paused: ${inSentence(poseText(simulation))}` : "in motion",
  ]);
}

/** The numbers of the present pose. */
export const valuesText = (simulation: Simulation, units: DisplayUnits): string =>
  `${sentences([poseText(simulation), driveText(simulation, undefined)])} ${ratesText(simulation, units)}`;

/** Its velocities and accelerations. */
export function ratesText(
  { mechanism, pose, captions }: Pick<Simulation, "mechanism" | "pose" | "captions">,
  units: DisplayUnits,
): string {
  const { links, wheels, sliders, points, pins } = readoutsOf(mechanism, pose);
  const amount = (size: number, unit: string): string =>
    Number.isFinite(size) ? `${digitsIn(size, unit)} ${unit}` : "unbounded";
  const turning = ({ size, sense }: Rotation, unit: string): string =>
    amount(size, unit) + (sense ? ` ${SENSES[sense]}` : "");
  const heading = ({ size, direction }: Directed, unit: string): string =>
    amount(size, unit) +
    (direction === undefined ? "" : ` at ${Math.round((10 * direction) / DEGREE) / 10}°`);
  const motion = (of: { velocity: Directed; acceleration: Directed }): string =>
    `velocity ${heading(of.velocity, units.velocity)}, ` +
    `acceleration ${heading(of.acceleration, units.acceleration)}`;
  const letter = (point: number): string => mechanism.chain.points[point].name;

  return sentences([
    ...links.map(
      ({ body, omega, alpha }) =>
        `${captions[body].text}: angular velocity ${turning(omega, units.angularVelocity)}, ` +
        `angular acceleration ${turning(alpha, units.angularAcceleration)}`,
    ),
    ...wheels.map(
      ({ body, omega }) => `${captions[body].text}: ${turning(omega, units.shaftSpeed)}`,
    ),
    ...sliders.map((slider) => `${captions[slider.body].text}, along its guide: ${motion(slider)}`),
    ...points.map((each) => `point ${letter(each.point)}: ${motion(each)}`),
    ...pins.map(
      ({ point, rubbing }) => `pin ${letter(point)} rubs at ${amount(rubbing, units.rubbing)}`,
    ),
  ]);
}
