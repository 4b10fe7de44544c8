import type { Runtime } from "../formats/pack/page";
import { LinkworkError } from "../text/error";
import { isPublic } from "./public-address";

/** Every build keeps its scripts one folder below the classic one: in `assets/` or in `web/`. */
const HOME = new URL(/* @vite-ignore */ "../", import.meta.url);

/** `linkwork.html` has no neighbours, so it carries the classic build, gzipped and in base 64. */
const carried = (): string | undefined => document.getElementById("linkwork-classic")?.textContent;

/** The text of the classic build, which is safe to put inside a `<script>`. */
function classicScript(): Promise<string> {
  const packed = carried();
  return packed === undefined ? published("linkwork.iife.js") : unpack(packed);
}

/** What a packed page runs on. The development server has no notices to give. */
export async function packRuntime(): Promise<Runtime> {
  const notices = import.meta.env.DEV
    ? ""
    : carried() && document.getElementById("licences")?.textContent;
  const [script, licences] = await Promise.all([
    classicScript(),
    notices ?? published("linkwork.iife.licenses.md"),
  ]);
  return { script, licences };
}

async function published(name: string): Promise<string> {
  const address = new URL(name, HOME);
  try {
    const response = await fetch(address);
    // Some servers answer for a missing file with their front page.
    if (response.ok && !response.headers.get("content-type")?.includes("html"))
      return await response.text();
  } catch {
    // A lost connection has the same remedy as a missing file.
  }
  throw new LinkworkError(
    `${address.href} could not be fetched. Check the connection, and ` +
      "that the file was published with the rest of the site.",
  );
}

/** The folder that holds the lab and `embed.html`, if a reader somewhere else could open it. */
export function publicSite(): URL | undefined {
  if (import.meta.env.DEV || carried() !== undefined || !isPublic(HOME)) return undefined;
  // The package's own module build lies beside the site, and not inside it.
  return new URL(import.meta.url.includes("/dist/web/") ? "site/" : "./", HOME);
}

function unpack(base64: string): Promise<string> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(unzipped).text();
}
