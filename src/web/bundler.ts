// The entry of `import "linkwork/elements"`. The lab is large, so it is fetched only where it is used.
import { defineDeferred } from "./stand-in";

export * from "../elements";

export const LinkworkLab = defineDeferred("linkwork-lab", {
  load: () => import("../lab"),
  attributes: ["src", "scene"],
  properties: ["source"],
});
