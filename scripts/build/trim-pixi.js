// Pixi registers its WebGL, WebGPU, text, event and asset code as it loads, so no bundler can shake
// that out. src/render/stage.ts draws plain lines and fills on a 2D canvas, which takes a third of it.
import { readFileSync } from "node:fs";

const PIXI = /node_modules\/pixi\.js\/lib\/(.*)\.mjs$/;

/** The modules that a `CanvasRenderer` runs to draw `Graphics`, as patterns of paths in Pixi's lib/. */
const KEPT = [
  "index",
  "color/Color",
  "environment/.*",
  "environment-browser/BrowserAdapter",
  "extensions/Extensions",
  "maths/(matrix/Matrix|misc/.*|point/.*|shapes/(Circle|Polygon|Rectangle))",
  "rendering/mask/color/CanvasColorMaskPipe",
  "rendering/renderers/(types|gl/const|gpu/renderTarget/calculateProjection)",
  "rendering/renderers/canvas/(CanvasRenderer|CanvasContextSystem|renderTarget/.*)",
  "rendering/renderers/canvas/utils/(canUseNewCanvasBlendModes|mapCanvasBlendModesToPixi)",
  "rendering/renderers/shared/(GCSystem|SchedulerSystem)",
  "rendering/renderers/shared/(background|blendModes|instructions|system|view)/.*",
  "rendering/renderers/shared/renderTarget/(RenderTarget|RenderTargetSystem|isRenderingToScreen)",
  "rendering/renderers/shared/texture/(Texture|TextureStyle|const)",
  "rendering/renderers/shared/texture/sources/(BufferImage|Canvas|Texture)Source",
  "rendering/renderers/shared/texture/utils/(getCanvasTexture|isIntegerFormat)",
  "scene/container/(Container|RenderGroup|RenderGroupPipe|RenderGroupSystem|utils/.*)",
  "scene/container/container-mixins/(childrenHelper|collectRenderables|effects|getGlobal|sort)Mixin",
  "scene/graphics/(init|canvas/.*)",
  "scene/graphics/shared/(Graphics|GraphicsContext|path/(Graphics|Shape)Path)",
  "scene/graphics/shared/utils/convertFillInputToFillStyle",
  "scene/view/ViewContainer",
  "ticker/.*",
  "utils/(data|logging|pool)/.*",
].map((pattern) => new RegExp(`^${pattern}$`));

const ABSENT_CLASS = 'class { static extension = "absent" }';

const SCREENS = "{ setScreenSize() {}, removeScreen() {} }";

/** What the kept modules call on every frame, though only a graphics card has any use for it. */
const IDLE = new Map([
  [
    "BatcherPipe",
    `class {
      static extension = { type: "canvas-pipes", name: "batch" };
      buildStart() {} break() {} buildEnd() {} upload() {}
    }`,
  ],
  [
    "GlobalUniformSystem",
    `class {
      static extension = { type: "canvas-system", name: "globalUniforms" };
      start(data) { this.globalUniformData = data; }
    }`,
  ],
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

/** Empties the rest of Pixi. The test of the package compares the result with the whole library's. */
export function trimPixi() {
  return {
    name: "linkwork:trim-pixi",
    load: {
      filter: { id: [PIXI, /colord\/plugins\/names/] },
      handler(id) {
        const path = PIXI.exec(id)?.[1];
        // Palettes give colours in hex, never by name.
        if (path === undefined) return "export default () => {};";
        return KEPT.some((kept) => kept.test(path)) ? null : emptied(readFileSync(id, "utf8"));
      },
    },
  };
}
