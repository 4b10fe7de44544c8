import { existsSync } from "node:fs";
import { readFile, realpath } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { PLAIN_TEXT, reply } from "./reply";

const CONTENT_TYPES = new Map([
  [".css", "text/css; charset=utf-8"],
  [".html", "text/html; charset=utf-8"],
  [".ico", "image/x-icon"],
  [".js", "text/javascript; charset=utf-8"],
  [".json", "application/json"],
  [".md", PLAIN_TEXT],
  [".png", "image/png"],
  [".svg", "image/svg+xml"],
  [".woff2", "font/woff2"],
  [".yaml", PLAIN_TEXT],
]);

/** The real path of the built site, which lies beside the bin's own folder. */
export async function findSite(): Promise<string> {
  const site = fileURLToPath(new URL(/* @vite-ignore */ "../site/", import.meta.url));
  if (existsSync(join(site, "index.html"))) return realpath(site);
  throw new Error(`the lab is missing from ${site}. Build it with "npm run build -- site".`);
}

async function fileIn(site: string, path: string): Promise<{ type: string; body: Buffer }> {
  const name = decodeURIComponent(path.endsWith("/") ? `${path}index.html` : path);
  // Judged by where it really is, so that neither ".." nor a link leads out.
  const file = await realpath(join(site, name));
  if (!file.startsWith(site + sep)) throw new Error("outside the site");
  const type = CONTENT_TYPES.get(extname(file)) ?? "application/octet-stream";
  return { type, body: await readFile(file) };
}

/** One of the site's files. Whatever is wrong with a path, the answer is the same. */
export async function sendFromSite(
  site: string,
  path: string,
  response: ServerResponse,
): Promise<void> {
  const found = await fileIn(site, path).catch(() => undefined);
  if (found) reply(response, 200, found.body, found.type);
  else reply(response, 404, "There is no such page in the lab.");
}
