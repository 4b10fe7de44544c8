import { fileTooLarge, MOST_BYTES } from "../scene/limits";
import { decodeText } from "../text/decode";
import { LinkworkError } from "../text/error";
import { unknownName } from "../text/nearest";

/** The query keeps these apart from the copies in bundled.ts, which the lab takes all at once. */
const SCENE_FILES = import.meta.glob<string>("../../scenes/*.yaml", {
  query: "?raw&alone",
  import: "default",
});

/** Each bundled scene is fetched by itself, since a page seldom shows more than a few. */
export const SCENE_LOADERS = byFileName(SCENE_FILES);

/** What `import.meta.glob` found, by each file's name without its folder and its ending. */
export function byFileName<Value>(files: Record<string, Value>): ReadonlyMap<string, Value> {
  return new Map(
    Object.entries(files).map(([path, value]) => [path.replace(/^.*\/|\.yaml$/g, ""), value]),
  );
}

/** The ways in which an element may be given its file, in their order of precedence. */
export interface Sourced extends HTMLElement {
  readonly source: string | undefined;
  readonly src: string | undefined;
  readonly scene: string | undefined;
}

/** What stands for the file's name in messages. */
export const fileNameOf = ({ src, scene }: Sourced): string =>
  src ?? (scene ? `${scene}.yaml` : "scene");

/** The text of an element's file, or nothing while it has been given none. */
export async function textFor(element: Sourced, signal: AbortSignal): Promise<string | undefined> {
  const { source, src, scene } = element;
  if (typeof source === "string") return source;
  if (src) return fetchText(src, signal);
  if (!scene) return childScriptOf(element);
  const load = SCENE_LOADERS.get(scene);
  if (!load) throw new LinkworkError(unknownName("bundled scene", scene, SCENE_LOADERS.keys()));
  return load().catch(() => {
    throw new LinkworkError(
      "the scene could not be fetched. Check the connection, and load the page again.",
    );
  });
}

/** A reply may be compressed, or never end, so its bytes are counted as they come. */
function limited({ body }: Response): Response {
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, onward) {
      onward.enqueue(chunk);
      size += chunk.length;
      if (size > MOST_BYTES) onward.terminate();
    },
  });
  return new Response(body?.pipeThrough(counter));
}

export async function fetchText(src: string, signal: AbortSignal): Promise<string> {
  let response: Response;
  let bytes: Uint8Array;
  try {
    response = await fetch(src, { signal });
    bytes = new Uint8Array(await limited(response).arrayBuffer());
  } catch {
    throw new LinkworkError(
      "the file could not be fetched. Put it on the same site as this page, or paste it into a " +
        '<script type="text/yaml"> inside the element.',
    );
  }
  if (!response.ok) {
    const { status } = response;
    const cause = status === 404 ? "was not found" : "was refused";
    throw new LinkworkError(`the file ${cause} (HTTP ${status}). Check the address in src.`);
  }
  if (bytes.length > MOST_BYTES) throw fileTooLarge();
  return decodeText(bytes);
}

async function childScriptOf(element: HTMLElement): Promise<string | undefined> {
  // With a classic script in the head, an element starts before its children have been parsed.
  if (document.readyState === "loading") {
    await new Promise((resolve) => {
      document.addEventListener("DOMContentLoaded", resolve, { once: true });
    });
  }
  return childScriptText(element);
}

export function childScriptText(element: HTMLElement): string | undefined {
  const script = element.querySelector('script[type="text/yaml"], script[type="application/json"]');
  return script ? unindented(script.textContent) : undefined;
}

/** Drops the page's own indentation, so that line 1 is the first line that was written. */
function unindented(text: string): string {
  const written = text.replace(/^\s*\n/, "").trimEnd();
  const margin = /^[ \t]*/.exec(written)![0];
  return written
    .split("\n")
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
    .join("\n");
}
