import globals from "globals";

/** Newer versions of Node define these, but Node 20 does not. */
const LATE_IN_NODE = ["navigator", "localStorage", "sessionStorage", "WebSocket"];

export const BROWSER_ONLY = [...onlyIn(globals.browser, globals.node), ...LATE_IN_NODE].map(
  (name) => ({ name, message: "Only the layers from render to lab may touch the DOM." }),
);

export const NODE_ONLY = onlyIn(globals.node, globals.browser).map((name) => ({
  name,
  message: "Only cli may depend on Node.",
}));

function onlyIn(platform, other) {
  return Object.keys(platform).filter((name) => !Object.hasOwn(other, name));
}
