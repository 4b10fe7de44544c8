import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Mechanism } from "../../src/mechanism/mechanism";
import type { Pose } from "../../src/mechanism/pose";
import { readScene } from "../../src/scene/read";
import { ROOT } from "../support/paths";

export const SCENES = join(ROOT, "scenes");

export const SCENE_NAMES = readdirSync(SCENES)
  .filter((file) => file.endsWith(".yaml"))
  .map((file) => file.replace(/\.yaml$/, ""));

export const pathOf = (name: string): string => join(SCENES, `${name}.yaml`);

export const textOf = (name: string): string => readFileSync(pathOf(name), "utf8");

export const mechanismOf = (name: string, set: Record<string, number> = {}): Mechanism =>
  new Mechanism(readScene(textOf(name), { set }));

/** The scenes that have links, and so have polygons. */
export const LINKAGE_NAMES = SCENE_NAMES.filter((name) => readScene(textOf(name)).links.length > 0);

/** Poses spread over the cycle, none of them at a limit. */
export const posesOf = (mechanism: Mechanism, count: number): Pose[] =>
  Array.from({ length: count }, (_, k) =>
    mechanism.poseAt(mechanism.cycle.travelAt((k + 0.37) / count)),
  );
