// A sandboxed frame and a page on disk have no origin, so most servers refuse them module scripts.
// embed.html therefore starts with a classic script that chooses between two builds of itself.

const MODULE_TAG =
  /\s*<(?:script type="module"|link rel="modulepreload").*?(?:src|href)="(.*?)".*/g;

export const LOADER = "embed.js";
export const STANDALONE = "embed.iife.js";

/** It runs in the browser, from its own text. */
function load([entry, ...imports], standalone) {
  const { document, origin } = globalThis;
  const add = (tag, properties) =>
    document.head.append(Object.assign(document.createElement(tag), properties));
  if (origin === "null") return add("script", { src: standalone });
  for (const href of imports) add("link", { rel: "modulepreload", href });
  return add("script", { type: "module", src: entry });
}

/** The built page with the loader in place of its module scripts, and the loader's code. */
export function withLoader(built) {
  const modules = [...built.matchAll(MODULE_TAG)].map(([, address]) => address);
  const page = built
    .replace(MODULE_TAG, "")
    .replaceAll(" crossorigin", "")
    .replace("</head>", `  <script defer src="./${LOADER}"></script>\n  </head>`);
  return { page, loader: `(${load})(${JSON.stringify(modules)}, "./${STANDALONE}");\n` };
}
