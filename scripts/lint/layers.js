/** What lies directly in src/, in order. Each may import only from those before it. */
export const LAYERS = [
  "text",
  "math",
  "units",
  "scene",
  "belts",
  "gears",
  "solver",
  "mechanism",
  "analysis",
  "problems",
  "figure",
  "grading",
  "formats",
  "index", // src/index.ts, the library's entry
  "render",
  "dynamics",
  "elements",
  "lab",
  "embed",
  "web", // src/web.ts, the module script's entry, and src/web/
  "cli",
];

/** The layers that need a browser. All the others run in Node. */
export const BROWSER_LAYERS = LAYERS.slice(LAYERS.indexOf("render"), LAYERS.indexOf("cli"));

/** Packages that only some layers may import. "node:" stands for all of Node's modules. */
export const PACKAGE_USERS = new Map([
  ["pixi.js", ["render"]],
  ["planck-js", ["dynamics"]],
  ["lit", BROWSER_LAYERS],
  ["node:", ["cli"]],
]);
