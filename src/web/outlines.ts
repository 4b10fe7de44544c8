import type { Outline } from "./stand-in";

const FILE = { attributes: ["src", "scene"], properties: ["source"] };

/** What the module build knows of each element before fetching it. A test holds these to the classes. */
export const OUTLINES = {
  "linkwork-sim": {
    ...FILE,
    load: () => import("../elements/sim/sim"),
    attributes: [...FILE.attributes, "at", "paused", "set", "show", "tab", "units"],
    flags: ["paused"],
    commands: { play: { paused: false }, pause: { paused: true }, seek: {}, revise: {} },
    queries: ["toSVG"],
  },
  "linkwork-problem": {
    ...FILE,
    load: () => import("../elements/problem/problem"),
    attributes: [...FILE.attributes, "set"],
  },
  "linkwork-exercise": {
    load: () => import("../elements/exercise/exercise"),
    attributes: [...FILE.attributes, "name", "student", "mode", "disabled"],
    flags: ["disabled"],
    properties: [...FILE.properties, "value"],
    formAssociated: true,
  },
  "linkwork-lab": { ...FILE, load: () => import("../lab") },
} satisfies Record<string, Outline>;
