// Pixi registers its WebGL, WebGPU, text, event and asset code as it loads, so no bundler can shake
// that out. src/render/ places its own drawings on a 2D canvas, which takes little of it.
import { readdirSync, readFileSync } from "node:fs";
import { normalizePath } from "vite";
import { withoutUnusedMethods } from "./unused-methods.js";

const LIB = new URL("./", import.meta.resolve("pixi.js"));
const CALLERS = ["stage", "drawing"].map(
  (name) => new URL(`../../src/render/${name}.ts`, import.meta.url),
);
const PIXI = /node_modules\/pixi\.js\/lib\/(.*)\.mjs$/;

/** The modules that a `CanvasRenderer` runs to draw a `RenderContainer`, as patterns of paths in Pixi's lib/. */
const KEPT = [
  "index",
  "color/Color",
  "environment/.*",
  "environment-browser/BrowserAdapter",
  "extensions/Extensions",
  "maths/(matrix/Matrix|misc/.*|point/.*|shapes/Rectangle)",
  "rendering/renderers/(types|gl/const|gpu/renderTarget/calculateProjection)",
  "rendering/renderers/canvas/(CanvasRenderer|CanvasContextSystem|renderTarget/.*)",
  "rendering/renderers/shared/(background|instructions|system|view)/.*",
  "rendering/renderers/shared/renderTarget/(RenderTarget|RenderTargetSystem|isRenderingToScreen)",
  "rendering/renderers/shared/texture/(Texture|TextureStyle|const)",
  "rendering/renderers/shared/texture/sources/(BufferImage|Canvas|Texture)Source",
  "rendering/renderers/shared/texture/utils/(getCanvasTexture|isIntegerFormat)",
  "scene/container/(Container|CustomRenderPipe|RenderContainer|RenderGroup|RenderGroupPipe|RenderGroupSystem|utils/.*)",
  "scene/container/container-mixins/(childrenHelper|collectRenderables|effects|getGlobal|sort)Mixin",
  "scene/view/ViewContainer",
  "utils/(data|pool)/.*",
].map((pattern) => new RegExp(`^${pattern}$`));

const ABSENT_CLASS = 'class { static extension = "absent" }';

/** Pixi reads colours that are text with colord, and the stage gives it numbers. */
const NO_COLORD = "export const colord = {}, extend = () => {}; export default {};";

const SCREENS = "{ setScreenSize() {}, removeScreen() {} }";

const idle = (type, name, members) =>
  `class { static extension = { type: "canvas-${type}", name: "${name}" }; ${members} }`;

const BUILDS = "buildStart() {} buildEnd() {}";

/** What the kept modules call, though it serves only a graphics card, masks or blending. */
const IDLE = new Map([
  ["BatcherPipe", idle("pipes", "batch", `${BUILDS} break() {} upload() {}`)],
  ["BlendModePipe", idle("pipes", "blendMode", `${BUILDS} pushBlendMode() {} popBlendMode() {}`)],
  ["CanvasColorMaskPipe", idle("pipes", "colorMask", BUILDS)],
  ["GCSystem", idle("system", "gc", "addCollection() {} addResourceHash() {}")],
  [
    "GlobalUniformSystem",
    idle("system", "globalUniforms", "start(data) { this.globalUniformData = data; }"),
  ],
  ["Ticker", "{ system: {} }"],
  ["mapCanvasBlendModesToPixi", '() => ({ normal: "source-over" })'],
  ["deprecation", "() => {}"],
  ["warn", "console.warn"],
  ["State", "{ for2d() {} }"],
  ["browserExt", ABSENT_CLASS],
  ["webworkerExt", ABSENT_CLASS],
  ["TexturePool", SCREENS],
  ["CanvasPool", SCREENS],
  ["unsafeEvalSupported", "() => true"],
]);

/** A class that was left out joins no renderer, and a function that was left out throws if called. */
const absent = (name) => IDLE.get(name) ?? (/^[A-Z]/.test(name) ? ABSENT_CLASS : "{}");

function emptied(code) {
  const names = [...code.matchAll(/^export \{(.*?)\}/gm)]
    .flatMap(([, list]) => list.split(","))
    .map((entry) => entry.trim().split(" ").at(-1));
  return names
    .map((name) => `export ${name === "default" ? name : `const ${name} =`} ${absent(name)};`)
    .join("\n");
}

/** The kept modules by path, with only the methods that Linkwork or the modules themselves name. */
function keptModules() {
  const modules = readdirSync(LIB, { recursive: true })
    .map((file) => /(.*)\.mjs$/.exec(normalizePath(file))?.[1])
    .filter((path) => path && KEPT.some((kept) => kept.test(path)))
    .map((path) => [path, readFileSync(new URL(`${path}.mjs`, LIB), "utf8")]);
  const callers = [...CALLERS.map((file) => readFileSync(file, "utf8")), ...IDLE.values()];
  return withoutUnusedMethods(new Map(modules), callers);
}

let kept;

/** Empties the rest of Pixi. The test of the package compares the result with the whole library's. */
export function trimPixi() {
  return {
    name: "linkwork:trim-pixi",
    load: {
      filter: { id: [PIXI, /node_modules\/colord\//] },
      handler(id) {
        const path = PIXI.exec(id)?.[1];
        if (path === undefined) return NO_COLORD;
        return (kept ??= keptModules()).get(path) ?? emptied(readFileSync(id, "utf8"));
      },
    },
  };
}
