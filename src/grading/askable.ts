import type { Mechanism } from "../mechanism/mechanism";
import { GROUND_BODY } from "../solver/chain";
import { unlessRefused } from "../text/error";
import { movingPoints } from "./scene/items";

/** The quantities that a course would ask of a scene in its own pose, in the order they are found. */
export function askableIn(mechanism: Mechanism): string[] {
  const { chain, linkage, movingBodies, points, pins, belts, efforts } = mechanism;
  const of = (measure: string, names: readonly string[]): string[] =>
    names.map((name) => `${measure}(${name})`);
  const named = (bodies: readonly number[]): string[] => bodies.map((b) => chain.bodies[b].name);
  const driven = movingBodies.filter((body) => !chain.drives.some((each) => each.body === body));
  const turning = driven.filter((body) => !chain.bodies[body].slide);
  const blocks = linkage.filter(
    (b) => (chain.bodies[b].slide?.guide ?? GROUND_BODY) !== GROUND_BODY,
  );
  const racks = driven.filter((body) => chain.bodies[body].slide && !linkage.includes(body));
  const moving = linkage.length > 0 ? movingPoints(mechanism).map((p) => points[p].name) : [];
  const beltNames = belts.map(({ path }) => path.belt.name);
  const pulleys = new Set(belts.flatMap(({ path }) => path.belt.over));

  const pose = mechanism.poseAt(0);
  const hasValue = (name: string): boolean =>
    Number.isFinite(unlessRefused(() => mechanism.quantity(name).read(pose)));
  return [
    ...of("v", moving),
    ...of("omega", named(turning)),
    ...of("sliding", named([...blocks, ...racks])),
    ...of(
      "rubbing",
      pins.map(({ name }) => name),
    ),
    ...of("a", moving),
    ...of("coriolis", named(blocks)),
    ...of("alpha", named(turning.filter((body) => linkage.includes(body)))),
    ...of("wrap", [...pulleys]),
    ...["length", "tight", "slack", "power"].flatMap((measure) => of(measure, beltNames)),
    ...of("effort", named(efforts.map(({ body }) => body))),
  ].filter(hasValue);
}
