import { COLOURS, type Colour } from "../../figure/palette";
import type { Entry } from "./entry";
import { elementMarkup, escaped } from "./markup";

/** The classic build, and the notices that must go wherever it does. */
export interface Runtime {
  /** It is safe to put inside a `<script>`. */
  readonly script: string;
  readonly licences: string;
}

export interface Pack {
  readonly entries: readonly Entry[];
  readonly title?: string;
}

export const titleOf = ({ entries, title }: Pack): string =>
  title?.trim() || (entries.length === 1 ? entries[0].title : "Theory of machines");

const colour = (name: Colour): string => `light-dark(${COLOURS[name].join(", ")})`;

const STYLES = `
body { margin: 0; background: ${colour("page")}; color: ${colour("text")}; font: 15px/1.45 Inter, system-ui, sans-serif; }
main { max-width: 1240px; margin: auto; padding: 8px clamp(8px, 2vw, 24px) 32px; }
h1, h2, p, nav { overflow-wrap: anywhere; }
h1 { margin: 16px 0 8px; font-size: 24px; line-height: 1.25; }
section { margin-top: 8px; }
nav ~ section, section + section { margin-top: 32px; }
h2 { margin: 0 0 8px; font-size: 19px; line-height: 1.25; }
p { max-width: 56em; margin: 0 0 14px; color: ${colour("quiet")}; }
nav ol { margin: 0; padding-left: 1.6em; columns: 18em; }
nav li { padding: 3px 2em 3px 0; break-inside: avoid; }
nav a { color: inherit; }
linkwork-sim::part(title) { display: none; }
.repeated { position: absolute; clip-path: inset(50%); }
@media print { body { background: none; } nav { display: none; } section { break-inside: avoid; } }
`;

const anchorOf = (index: number): string => `part-${index + 1}`;

function contentsOf(entries: readonly Entry[]): string {
  const items = entries.map(
    ({ title }, index) => `<li><a href="#${anchorOf(index)}">${escaped(title)}</a></li>`,
  );
  return `<nav aria-label="Contents"><ol>\n${items.join("\n")}\n</ol></nav>`;
}

/** A scene's title goes above its description. The other elements show both themselves. */
function sectionOf(entry: Entry, index: number, headed: boolean): string {
  return [
    `<section id="${anchorOf(index)}">`,
    ...(headed && entry.kind === "scene" ? [`<h2>${escaped(entry.title)}</h2>`] : []),
    ...(entry.description ? [`<p>${escaped(entry.description)}</p>`] : []),
    elementMarkup(entry),
    "</section>",
  ].join("\n");
}

/** One page that needs no other file and no network. With `scorm`, it reports to its host. */
export function packedPage(pack: Pack, runtime: Runtime, { scorm = false } = {}): string {
  const { entries } = pack;
  const title = titleOf(pack);
  const several = entries.length > 1;
  const headed = several || entries[0].title !== title;
  const repeated = !headed && entries[0].kind !== "scene";
  const sections = entries.map((entry, index) => sectionOf(entry, index, headed)).join("\n");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${scorm ? "light" : "light dark"}">
<title>${escaped(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLES}</style>
</head>
<body>
<main>
<h1${repeated ? ' class="repeated"' : ""}>${escaped(title)}</h1>
<noscript><p>This page needs JavaScript. Save it, and open it in a web browser.</p></noscript>
${several ? contentsOf(entries) : ""}
${scorm ? `<linkwork-scorm>\n${sections}\n</linkwork-scorm>` : sections}
</main>
<script>${runtime.script.trim()}</script>
<template id="licences">
${escaped(runtime.licences)}
</template>
</body>
</html>
`;
}
