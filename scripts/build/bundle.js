import { build } from "vite";
import { deferYamlWriter } from "./defer-yaml-writer.js";
import { minifyTemplates } from "./minify-templates.js";
import { trimLibraries } from "./trim-libraries.js";
import { trimPixi } from "./trim-pixi.js";

/** A build that holds its dependencies' code has to carry their licences. */
export const license = { fileName: "licenses.md" };

/** Library mode leaves this for the next bundler, but a script tag has none. */
export const production = { "process.env.NODE_ENV": JSON.stringify("production") };

/** For the builds that go to a browser as they are. */
export const slimming = () => [
  trimPixi(),
  ...trimLibraries(),
  deferYamlWriter(),
  minifyTemplates(),
];

/** Runs Vite with `config` laid over vite.config.ts, and gives the files that it made. */
export async function bundle(config) {
  const result = await build({
    logLevel: "warn",
    ...config,
    build: { copyPublicDir: false, ...config.build },
  });
  return [result].flat()[0].output;
}
