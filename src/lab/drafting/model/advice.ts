import { leastBy } from "../../../math/numbers";
import { add } from "../../../math/vector";
import { addDriver, keyTo } from "../../../scene/edit/drivers";
import { fixPoint } from "../../../scene/edit/joints";
import { addSlider } from "../../../scene/edit/linkage";
import { bodyPart, carriersOf, isFixed, pointsOn } from "../../../scene/edit/parts";
import { spanOf } from "../../../scene/edit/sketching";
import { GROUND, type Link, type Scene } from "../../../scene/scene";
import { bodiesOf, shaftsOf } from "../../../scene/shafts";
import { capitalised, countOf, listOf } from "../../../text/words";
import { onGrid } from "./picking";
import type { Sheet } from "./sheet";
import type { Edit } from "./tool";

export interface Action {
  readonly label: string;
  readonly edit: Edit;
}

/** Something that is missing or wrong, with what would mend it. */
export interface Advice {
  readonly text: string;
  readonly actions: readonly Action[];
}

const MOST_SHOWN = 3;

const say = (text: string, ...actions: Action[]): Advice => ({ text, actions });

const pivotsOf = (scene: Scene, { name }: Link): number =>
  pointsOn(scene, name).filter((point) => isFixed(scene, point)).length;

/** The first wheel, or the shortest plain crank, which is the likeliest to go right round, or a slider. */
export function likeliestDriver({ scene, posture }: Sheet): string | undefined {
  const shafts = shaftsOf(scene);
  const isFree = ({ name }: { name: string }): boolean => {
    const { members, held } = shafts.get(name)!;
    return held.length === 0 && scene.drivers.every(({ body }) => !members.includes(body));
  };
  const cranks = scene.links.filter((link) => isFree(link) && pivotsOf(scene, link) === 1);
  const wheels = [...scene.pulleys, ...scene.gears, ...scene.arms].filter(
    ({ name }) => posture.wheels.get(name)?.carrier === GROUND,
  );
  const unslotted = cranks.filter(({ name }) => scene.sliders.every(({ guide }) => guide !== name));
  const crank = leastBy(unslotted.length > 0 ? unslotted : cranks, (link) =>
    Number(spanOf(link, posture).toPrecision(6)),
  );
  return (wheels.find(isFree) ?? crank ?? scene.sliders.find(isFree))?.name;
}

export const drive = (body: string): Action => ({
  label: `Drive ${body}`,
  edit(board) {
    addDriver(board, body);
    return bodyPart(board.draft.scene, body);
  },
});

/** The far end of a link that hangs by one joint, and has nothing else to steer it. */
function looseEndOf(scene: Scene, link: Link): string | undefined {
  const joints = pointsOn(scene, link.name).filter((point) => carriersOf(scene, point).length > 1);
  const isSteered =
    shaftsOf(scene).get(link.name)!.members.length > 1 ||
    scene.drivers.some(({ body }) => body === link.name) ||
    scene.sliders.some(({ guide }) => guide === link.name) ||
    scene.gears.some(({ at }) => typeof at === "string" && at === link.points[1]);
  if (joints.length !== 1 || isSteered) return undefined;
  return link.points.find((point) => point !== joints[0]);
}

function looseEnds({ scene }: Sheet): Advice[] {
  return scene.links.flatMap((link) => {
    const point = looseEndOf(scene, link);
    if (point === undefined) return [];
    if (pivotsOf(scene, link) > 0)
      return say(`${point} is a loose end. Draw a link from it or to it.`);
    const fix: Edit = (board) => {
      fixPoint(board, point, onGrid(board.posture.place(point), board.step));
      return { kind: "point", name: point };
    };
    const slide: Edit = (board) => {
      const at = board.posture.place(point);
      return addSlider(board, { at, point }, { at: add(at, [1e3 * board.pixel, 0]) });
    };
    return say(
      `${point} is a loose end. Join a link to it, or hold it.`,
      { label: `Fix ${point}`, edit: fix },
      { label: `Put ${point} on a slider`, edit: slide },
    );
  });
}

function idleWheels({ scene }: Sheet): Advice[] {
  const shafts = shaftsOf(scene);
  const used = [
    ...scene.belts.flatMap(({ over, loose }) => [...over, loose]),
    ...scene.meshes.flatMap(({ gears }) => gears),
    ...scene.points.map((point) => ("body" in point ? point.body : undefined)),
  ];
  const idle = (wheels: readonly { name: string }[], lack: string): Advice[] => {
    const names = wheels
      .map(({ name }) => name)
      .filter((name) => !used.includes(name) && shafts.get(name)!.members.length === 1);
    return names.length === 0 ? [] : [say(`Nothing turns ${listOf(names)} yet. ${lack}`)];
  };
  return [
    ...idle(scene.pulleys, "Draw a belt between two pulleys."),
    ...idle(scene.gears, "Draw a gear that touches, or use Mesh."),
  ];
}

function missingDrivers(sheet: Sheet, missing: number): Advice {
  const { scene, posture } = sheet;
  const body = likeliestDriver(sheet);
  const actions = body === undefined ? [] : [drive(body)];
  const drivers = countOf(missing, scene.drivers.length > 0 ? "more driver" : "driver");
  const hasPlanets = scene.gears.some(({ carrier }) => carrier !== undefined);
  const central = [...scene.gears]
    .reverse()
    .find(
      ({ name, keyed }) =>
        posture.wheels.get(name)?.carrier === GROUND &&
        keyed === undefined &&
        scene.drivers.every((driver) => driver.body !== name),
    );
  if (!hasPlanets || !central || sheet.mobility === 1)
    return say(`It needs ${drivers}.`, ...actions);
  const hold: Edit = (board) => {
    keyTo(board, central.name, GROUND);
    return { kind: "gear", name: central.name };
  };
  return say(
    `It needs ${drivers}, or a member held still.`,
    { label: `Hold ${central.name}`, edit: hold },
    ...actions,
  );
}

/** What stands between a sheet and a mechanism that runs, or the warnings of one that does. */
export function adviceOn(sheet: Sheet): Advice[] {
  const { scene, simulation, rough, fault, mobility } = sheet;
  if (simulation)
    return simulation.mechanism.warnings.slice(0, MOST_SHOWN).map((text) => say(text));
  if (bodiesOf(scene).length === 0)
    return [say("Nothing can move yet. Draw a link, pulley or gear.")];
  if (!rough!.closed && scene.drivers.length === 0) {
    return [say("The links cannot all be joined at these lengths. Change one, or drag a joint.")];
  }
  const missing = (mobility ?? 0) - scene.drivers.length;
  if (!rough!.closed || missing <= 0) return [say(capitalised(fault!.message))];
  if (sheet.written.get(["free"]) === true) {
    return [say("It is a free scene, so it runs under physics in the lab and not on this sheet.")];
  }
  const gaps = [...looseEnds(sheet), ...idleWheels(sheet)].slice(0, MOST_SHOWN);
  return gaps.length > 0 ? gaps : [missingDrivers(sheet, missing)];
}
