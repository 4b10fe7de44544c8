import { LinkworkError } from "../text/error";
import { quoted, unknownName } from "../text/nearest";
import type { Amount } from "../units/amount";
import { findUnit, LENGTH_UNITS, type LengthUnit } from "../units/units";
import { conform } from "./conform";
import { Field } from "./field";
import { MOST_COUPLINGS } from "./limits";
import { bodiesIn, namesIn, type NameSpace } from "./names";
import { ParamUses } from "./param-uses";
import { inOwnUnit } from "./param-values";
import { parseTree } from "./parse-tree";
import type { Scene } from "./scene";
import { BODY_SECTIONS, POINT_SECTIONS, SCENE_SCHEMA, type SceneData } from "./schema";
import { readBelt } from "./sections/belts";
import { readDrivers } from "./sections/drivers";
import { readArm, readGear, readMeshes } from "./sections/gears";
import { readLink } from "./sections/links";
import { describeParams, workOutParams } from "./sections/params";
import { readPin } from "./sections/pins";
import { readGroundPoint, readPoint } from "./sections/points";
import { readPulley } from "./sections/pulleys";
import { readSlider } from "./sections/sliders";
import { entriesOf, type Settings } from "./settings";
import { childOf, lineAt, type Tree } from "./tree";
import { withVersionChecked } from "./version";

/** A file of the right shape, whose quantities are still as they were written. */
export interface SceneFile {
  readonly root: Tree;
  readonly data: SceneData;
  readonly points: NameSpace;
  readonly bodies: NameSpace;
}

/** What a scene's file and a problem's have in common. */
interface File {
  readonly root: Tree;
  readonly data: Pick<SceneData, "units" | "params">;
}

/** The YAML of a scene or a problem, within the limits and of a known version. */
export const parseFile = (text: string): Tree => withVersionChecked(parseTree(text));

export const isProblem = (root: Tree): boolean => childOf(root, "problem") !== undefined;

/** The slow half of reading, which no param affects: YAML, limits and the schema. */
export const parseScene = (text: string): SceneFile => sceneFileOf(parseFile(text));

function checkCouplings(root: Tree, section: string): void {
  const entries = childOf(root, section)?.value;
  const count = entries instanceof Map ? entries.size : Array.isArray(entries) ? entries.length : 0;
  if (count <= MOST_COUPLINGS) return;
  throw new LinkworkError(
    `the scene has ${count} ${section}, more than the limit of ${MOST_COUPLINGS}. Split it into smaller scenes.`,
    lineAt(root, [section]),
  );
}

export function sceneFileOf(root: Tree): SceneFile {
  if (isProblem(root)) {
    throw new LinkworkError(
      'this file is a problem, and a scene is needed here. Open it with "linkwork solve" or <linkwork-problem>.',
      lineAt(root, ["problem"]),
    );
  }
  if (childOf(root, "given")) {
    throw new LinkworkError(
      'only a problem has "given". Add the line "problem: belt" or "problem: gears".',
      lineAt(root, ["given"]),
    );
  }
  const bodies = bodiesIn(root, BODY_SECTIONS);
  for (const section of ["belts", "meshes"]) checkCouplings(root, section);
  const points = namesIn(root, POINT_SECTIONS);
  return { root, data: conform(SCENE_SCHEMA, root), points, bodies };
}

export function lengthUnitOf({ data, root }: File): LengthUnit {
  const written = data.units ?? "mm";
  const spelt = findUnit(written)?.symbol;
  const unit = LENGTH_UNITS.find((symbol) => symbol === spelt);
  if (unit) return unit;
  throw new LinkworkError(
    `"units" must be mm, cm, m, in or ft, but it is ${quoted(written)}.`,
    lineAt(root, ["units"]),
  );
}

/** Each setting as a count of its param's own unit. */
export function countsOf(
  file: File,
  set: Settings,
  readAsWritten: () => Pick<Scene, "params" | "units">,
): Map<string, number> {
  const counts = new Map<string, number>();
  let asWritten: Pick<Scene, "params" | "units"> | undefined;
  for (const [name, written] of entriesOf(set)) {
    if (!file.data.params?.has(name)) {
      const message = unknownName("param", name, file.data.params?.keys() ?? []);
      throw new LinkworkError(message, lineAt(file.root, ["params"]));
    }
    if (Number.isFinite(written) || /^-?\d{1,15}(?:\.\d+)?$/.test(String(written))) {
      counts.set(name, Number(written));
      continue;
    }
    // A bare param's unit comes from the fields that use it, so read those first.
    asWritten ??= readAsWritten();
    const param = asWritten.params.find((candidate) => candidate.name === name);
    try {
      counts.set(name, inOwnUnit(written, param?.unit ?? "", { lengthUnit: asWritten.units }));
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      throw new LinkworkError(`in the setting of ${quoted(name)}, ${error.message}`, param?.line);
    }
  }
  return counts;
}

/** The quick half of reading: quantities to SI, and names checked. */
export function resolveScene(file: SceneFile, set: Settings = {}): Scene {
  if (file.data.free) {
    throw new LinkworkError(
      'exact solving needs a driven chain. Remove "free: true" and give the chain a driver.',
      lineAt(file.root, ["free"]),
    );
  }
  return resolveWith(file, set, () => ({}));
}

/** Any scene, a free one too, with whatever `readMore` takes from the same fields and params. */
export function resolveWith<More>(
  file: SceneFile,
  set: Settings,
  readMore: (top: Field) => More,
): Scene & More {
  const { root, data, points, bodies } = file;
  const lengthUnit = lengthUnitOf(file);
  const params = new Map<string, Amount>();
  const top = new Field({ root, lengthUnit, params, points, bodies, uses: new ParamUses(params) });
  const counts = countsOf(file, set, () => resolveWith(file, {}, readMore));
  const worked = workOutParams(data.params, counts, params, top.at("params"));

  // Bodies come first, so that a param belongs to the body whose own size it sets.
  const parts = {
    links: top.at("links").entries(data.links, readLink),
    sliders: top.at("sliders").entries(data.sliders, readSlider),
    pulleys: top.at("pulleys").entries(data.pulleys, readPulley),
    gears: top.at("gears").entries(data.gears, readGear),
    arms: top.at("arms").entries(data.arms, readArm),
    belts: top.at("belts").entries(data.belts, readBelt),
    meshes: readMeshes(data.meshes, top.at("meshes")),
    ground: top.at("ground").entries(data.ground, readGroundPoint),
    points: top.at("points").entries(data.points, readPoint),
    pins: top.at("pins").entries(data.pins, readPin),
    drivers: readDrivers(
      data.drivers,
      top.at("drivers"),
      (body) => data.gears?.get(body)?.kind === "rack",
    ),
    traces: data.traces?.map((name, i) => top.at("traces", i).point(name)),
    ...readMore(top),
  };
  return {
    title: data.title?.toString(),
    description: data.description?.toString(),
    units: lengthUnit,
    params: describeParams(data.params, worked, top.at("params")),
    ...parts,
  };
}

/** Reads a scene from YAML or JSON. Any fault is a LinkworkError with its line. */
export function readScene(text: string, options: { set?: Settings | undefined } = {}): Scene {
  return resolveScene(parseScene(text), options.set);
}
