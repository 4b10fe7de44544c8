import type { TemplateResult } from "lit";
import type { Size } from "../figure/figure";
import { FreeView } from "../figure/free/view";
import { FreeChain } from "../mechanism/free/chain";
import { resolveFreeScene } from "../scene/physics";
import type { SceneFile } from "../scene/read";
import { svgOf } from "./preview";

/** A thumbnail of a free scene as it is let go. It needs none of the physics engine. */
export function freePreview(file: SceneFile, size: Size): TemplateResult {
  const free = new FreeChain(resolveFreeScene(file));
  const view = new FreeView(free, { ...size, detail: "thumbnail", framed: [free.start] });
  return svgOf(view.figure(free.start));
}
