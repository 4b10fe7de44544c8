import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Mechanism } from "../../src/mechanism/mechanism";
import type { Pose } from "../../src/mechanism/pose";
import { parseScene, readScene } from "../../src/scene/read";
import { ROOT } from "../support/paths";

export const SCENES = join(ROOT, "scenes");

export const ALL_NAMES = readdirSync(SCENES)
  .filter((file) => file.endsWith(".yaml"))
  .map((file) => file.replace(/\.yaml$/, ""));

export const pathOf = (name: string): string => join(SCENES, `${name}.yaml`);

export const textOf = (name: string): string => readFileSync(pathOf(name), "utf8");

/** The scenes that run under physics, which the exact solver refuses. */
export const FREE_NAMES = ALL_NAMES.filter((name) => parseScene(textOf(name)).data.free);

/** The scenes that are driven. */
export const SCENE_NAMES = ALL_NAMES.filter((name) => !FREE_NAMES.includes(name));

export const mechanismOf = (name: string, set: Record<string, number> = {}): Mechanism =>
  new Mechanism(readScene(textOf(name), { set }));

/** The scenes that have links, and so have polygons. */
export const LINKAGE_NAMES = SCENE_NAMES.filter((name) => readScene(textOf(name)).links.length > 0);

/** Poses spread over the cycle, none of them at a limit. */
export const posesOf = (mechanism: Mechanism, count: number): Pose[] =>
  Array.from({ length: count }, (_, k) =>
    mechanism.poseAt(mechanism.cycle.travelAt((k + 0.37) / count)),
  );
