import { build } from "vite";

/** A build that holds its dependencies' code has to carry their licences. */
export const license = { fileName: "licenses.md" };

/** Library mode leaves this for the next bundler, but a script tag has none. */
export const production = { "process.env.NODE_ENV": JSON.stringify("production") };

/** Runs Vite with `config` laid over vite.config.ts, and gives the files that it made. */
export async function bundle(config) {
  const result = await build({
    logLevel: "warn",
    ...config,
    build: { copyPublicDir: false, ...config.build },
  });
  return [result].flat()[0].output;
}
