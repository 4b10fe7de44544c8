import { fragmentOf, viewOf, writeShareLink } from "../share-link";
import type { Entry } from "./entry";
import { attributesOf, elementMarkup, type Placed } from "./markup";

/** What is shown from a published site, which has the bundled files under their names. */
export type Published = Entry & Placed;

/** Most hosts cannot fit a frame to its content, so these suit a column about 900 px wide. */
const FRAME_HEIGHTS = { scene: 860, problem: 900, exercise: 1000 };
const WITHOUT_TABLES = 660;

/** The page that shows the file and nothing else. */
function barePage(site: URL, entry: Published): string {
  const { bundled: scene } = entry;
  const fragment = scene ? fragmentOf({ scene, ...viewOf(entry) }) : writeShareLink(entry);
  return new URL(`embed.html${fragment}`, site).href;
}

/** It holds the whole file. A test opens by itself, away from the lab's ways to see the answer. */
export const shareLink = (site: URL, entry: Published): string =>
  new URL((entry.mode === "test" ? "embed.html" : "") + writeShareLink(entry), site).href;

export function iframeSnippet(site: URL, entry: Published): string {
  const isShort = entry.show !== undefined && !entry.show.includes("table");
  const attributes = attributesOf({
    src: barePage(site, entry),
    title: entry.title,
    width: "100%",
    height: String(isShort ? WITHOUT_TABLES : FRAME_HEIGHTS[entry.kind]),
    style: "border: 0",
    loading: "lazy",
  });
  return `<iframe${attributes} allowfullscreen></iframe>`;
}

export function scriptSnippet(site: URL, entry: Published): string {
  const script = attributesOf({ type: "module", src: new URL("web/linkwork.js", site).href });
  return `<script${script}></script>\n${elementMarkup(entry)}`;
}
