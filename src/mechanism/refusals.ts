import type { Scene } from "../scene/scene";
import { bodiesOf } from "../scene/shafts";
import type { Chain } from "../solver/chain";
import type { Fault } from "../solver/fault";
import type { Group, Shortfall } from "../solver/groups/step";
import { endOf, legsByPoint } from "../solver/loops";
import { mobilityAt, ordinaryPose } from "../solver/rank";
import { GROUND_ANGLE, Skeleton } from "../solver/skeleton";
import { LinkworkError } from "../text/error";
import { countOf, listOf } from "../text/words";
import { formatDriverValue, formatLength } from "./lengths";

const lineOf = (scene: Scene, name: string): number | undefined =>
  bodiesOf(scene).find((body) => body.name === name)?.line;

/** Puts the solver's fault into the words of the file. */
export function explainFault(scene: Scene, chain: Chain, fault: Fault): LinkworkError {
  if (fault.kind === "apart") return cannotClose(scene, chain, fault.group, fault.shortfall);
  if (fault.kind === "endless") {
    return new LinkworkError(
      "following this motion would pass the limit of about 400 turns of its fastest link. " +
        "Bring the drivers' speeds closer together, or stay nearer the file's pose.",
      scene.drivers[0].line,
    );
  }
  const plain = explainAdrift(scene, chain) ?? explainUnturnable(scene, chain);
  if (plain) return plain;
  const mobility = mobilityOfSketch(chain);
  if (mobility > 0 && mobility !== chain.drives.length)
    return wrongDriverCount(scene, chain, mobility, fault);

  if (fault.kind === "misfit") return doesNotFit(scene, chain, fault, mobility);
  if (fault.kind === "loose") {
    const names = fault.bodies.map((body) => chain.bodies[body].name);
    return new LinkworkError(
      `no driver fixes the motion of ${listOf(names)}. Move a driver to one of them.`,
      lineOf(scene, names[0]),
    );
  }
  return new LinkworkError(
    "the chain is jammed: it closes in this pose and in no other near it, so it cannot move. " +
      "Look for links that are stretched in one straight line, and lengthen one.",
    scene.drivers[0].line,
  );
}

/** For a scene with no driver at all. */
export function explainUndriven(scene: Scene, chain: Chain): LinkworkError {
  const first = bodiesOf(scene).at(0);
  if (!first)
    return new LinkworkError(
      "nothing here can move. Add some links, pulleys or gears, and a driver.",
      1,
    );
  const adrift = explainAdrift(scene, chain);
  if (adrift) return adrift;
  if (mobilityOfSketch(chain) === 0) {
    return new LinkworkError(
      "the chain is locked: it is a structure and cannot move. Remove a link, and add a driver.",
      first.line,
    );
  }
  const fixed = new Set(scene.ground.map(({ name }) => name));
  const crank = scene.links.find(
    ({ points }) => points.filter((name) => fixed.has(name)).length === 1,
  );
  const { name, line } = crank ?? scene.sliders.at(0) ?? first;
  const speed = !crank && scene.sliders.length > 0 ? "0.1 m/s" : "60 rpm ccw";
  return new LinkworkError(
    `the scene has no driver. Add one, such as drivers: [{ body: ${name}, speed: ${speed} }].`,
    line,
  );
}

export function wrongDriverCount(
  scene: Scene,
  chain: Chain,
  mobility: number,
  fault?: Fault,
): LinkworkError {
  const drivers = chain.drives.length;
  const counts = `the chain has ${countOf(mobility, "degree")} of freedom and ${countOf(drivers, "driver")}`;
  const { line } = scene.drivers.at(-1)!;
  if (mobility < drivers) {
    const remedy = `Remove ${countOf(drivers - mobility, "driver")}`;
    return new LinkworkError(`${counts}, so they would fight and lock it. ${remedy}.`, line);
  }
  const loose = fault?.kind === "loose" ? fault.bodies.map((body) => chain.bodies[body].name) : [];
  const result = loose.length > 0 ? `${listOf(loose)} can move freely` : "its motion is not fixed";
  const otherwise =
    chain.couplings.length > 0 || scene.links.length === 0
      ? "key a body to ground, or add a mesh or a belt"
      : "or hold it with another link";
  const remedy = `Add ${countOf(mobility - drivers, "driver")}, ${otherwise}`;
  return new LinkworkError(`${counts}, so ${result}. ${remedy}.`, line);
}

/** For bodies that nothing joins to the ground, which no number of drivers would hold. */
export function explainAdrift(scene: Scene, chain: Chain): LinkworkError | undefined {
  const { arms, fixedPoints } = new Skeleton(chain);
  const leaving = legsByPoint(arms);
  const held = new Set(fixedPoints.keys());
  for (const point of held) for (const leg of leaving.get(point) ?? []) held.add(endOf(leg));
  const names = chain.bodies
    .filter(({ points }) => points.some(({ point }) => !held.has(point)))
    .map(({ name }) => name);
  if (names.length === 0) return undefined;
  return new LinkworkError(
    `nothing joins ${listOf(names)} to the ground, so the chain can move freely. ` +
      "Share a point with the ground or with a body that is held, or add a slider.",
    lineOf(scene, names[0]),
  );
}

/** For a slider that is driven by its angle, although its guide never turns. */
function explainUnturnable(scene: Scene, chain: Chain): LinkworkError | undefined {
  const skeleton = new Skeleton(chain);
  const index = chain.drives.findIndex(
    ({ body, moves }) => moves === "angle" && skeleton.angleOf(body).coordinate === GROUND_ANGLE,
  );
  if (index < 0) return undefined;
  const { body, line } = scene.drivers[index];
  return new LinkworkError(
    `${body} cannot turn, because its guide does not. Give it a speed along the guide, such as 0.1 m/s.`,
    line,
  );
}

function doesNotFit(
  scene: Scene,
  chain: Chain,
  { misfit, atStart }: Extract<Fault, { kind: "misfit" }>,
  mobility: number,
): LinkworkError {
  const { name } = chain.bodies[misfit.body];
  const gap = formatLength(scene, misfit.gap * chain.size);
  const misses = atStart ? `${name} misses its pin by ${gap}` : `${name} holds it still`;
  const refuse = (message: string): LinkworkError =>
    new LinkworkError(message, lineOf(scene, name));
  if (mobility === 0 && chain.couplings.length > 0) {
    return refuse(
      `the machine is locked: its keys, meshes and belts hold ${name} still, so it cannot move. Remove one of them.`,
    );
  }
  if (mobility === 0) {
    return refuse(
      `the chain is locked: it is a structure and cannot move, and ${misses}. Remove a link, ` +
        "or make the sizes of any redundant links match exactly.",
    );
  }
  return refuse(
    atStart
      ? `${misses}, and the rest of the chain holds it in place. Correct its size, or remove it.`
      : `a driver is on a part that cannot move, and ${misses}. Drive another body, or remove a link.`,
  );
}

function mobilityOfSketch(chain: Chain): number {
  const skeleton = new Skeleton(chain);
  return mobilityAt(skeleton, ordinaryPose(skeleton));
}

function cannotClose(
  scene: Scene,
  chain: Chain,
  group: Group,
  shortfall: Shortfall | undefined,
): LinkworkError {
  const { coordinates } = new Skeleton(chain);
  const names = [
    ...new Set(group.coordinates.map((each) => chain.bodies[coordinates[each].body].name)),
  ];
  if (scene.drivers.length === 0) {
    return new LinkworkError(
      `${listOf(names)} cannot all be joined as they are sketched. Check their sizes.`,
      lineOf(scene, names[0]),
    );
  }
  const driver = scene.drivers[0].body;
  const pose = `with ${driver} at ${formatDriverValue(scene, chain.drives[0].start)}`;
  const orElse = `or start ${driver} somewhere else`;
  const refuse = (message: string): LinkworkError =>
    new LinkworkError(message, lineOf(scene, names[0]));
  if (!shortfall || !Number.isFinite(shortfall.by)) {
    return refuse(`${listOf(names)} cannot all be joined ${pose}. Check their sizes, ${orElse}.`);
  }

  const by = formatLength(scene, shortfall.by);
  const [loop] = group.loops;
  const [from, to] = [loop.from, loop.to].map((point) => chain.points.at(point)?.name);
  const [first, second] = names;
  if (group.kind === "RRP") {
    return refuse(
      `${first} is ${by} too short to reach the line that ${second} slides along, ${pose}. ` +
        `Lengthen it, move that line, ${orElse}.`,
    );
  }
  if (group.kind === "RPR") {
    return refuse(
      `the line that ${second} slides along is set ${by} too far from the pivot of ${first} ` +
        `to pass through its pin, ${pose}. Move the line nearer, ${orElse}.`,
    );
  }
  // Name the loop from its moving end, as one would build it.
  const fixedFirst = loop.from < scene.ground.length;
  const ends = (fixedFirst ? [to, from] : [from, to]).map((name) => name ?? "the frame");
  const pair = listOf(fixedFirst ? names.toReversed() : names);
  return refuse(
    shortfall.ends === "far"
      ? `${pair} together are ${by} too short to reach from ${ends[0]} to ${ends[1]}, ${pose}. ` +
          `Lengthen one of them, ${orElse}.`
      : `${pair} differ in length by ${by} too much to fold between ${listOf(ends)}, ${pose}. ` +
          `Make them more alike, ${orElse}.`,
  );
}
