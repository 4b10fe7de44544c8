import { fileTooLarge, MOST_BYTES } from "../../scene/limits";
import { parseFile, resolveScene, sceneFileOf } from "../../scene/read";
import { childOf, type Tree } from "../../scene/tree";
import { LinkworkError } from "../../text/error";
import { listOf } from "../../text/words";
import { MEC2 } from "./mec2/read";
import type { Format } from "./model";
import { PMKS } from "./pmks/read";
import { PMKS_PLUS } from "./pmks-plus/read";
import { PYSLVS } from "./pyslvs/read";
import { sceneOf, type SourceLines } from "./scene/write";

/** In the order in which they are tried. */
const FORMATS: readonly Format[] = [MEC2, PYSLVS, PMKS_PLUS, PMKS];

export const FORMAT_NAMES = listOf(
  FORMATS.map(({ name }) => name).sort((a, b) => a.localeCompare(b, "en")),
  "or",
);

export interface Imported {
  /** The simulator that the file came from. */
  readonly format: string;
  /** The scene, which starts with its notes as comments. */
  readonly text: string;
  /** The scene as read, with each entry at the line of the file that it came from. */
  readonly root: Tree;
  /** What was left out or assumed, a sentence each. */
  readonly notes: readonly string[];
  /** Why it cannot be solved yet, when the file has no input. */
  readonly undriven: string | undefined;
}

/** Linkwork's own version line, in YAML or JSON. */
export const statesVersion = (text: string): boolean =>
  /(?:^|[{,])[ \t]*["']?linkwork["']?[ \t]*:/m.test(text);

/** Without what a text picks up on its way: a byte-order mark, other line ends, a Markdown fence. */
const bare = (file: string): string =>
  file
    .replace(/^\ufeff+/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^```[\w-]*[ \t]*$/gm, "");

function atLine({ value }: Tree, line: number): Tree {
  if (Array.isArray(value)) return { line, value: value.map((item) => atLine(item, line)) };
  if (!(value instanceof Map)) return { line, value };
  return { line, value: new Map([...value].map(([key, item]) => [key, atLine(item, line)])) };
}

function atSourceLines(written: Tree, lines: SourceLines): Tree {
  const root = atLine(written, 1);
  for (const [section, entryLines] of lines) {
    const entries = childOf(root, section)?.value;
    if (Array.isArray(entries)) {
      for (const [i, entry] of entries.entries()) entries[i] = atLine(entry, entryLines[i]);
    } else if (entries instanceof Map) {
      for (const [i, [key, entry]] of [...entries].entries())
        entries.set(key, atLine(entry, entryLines[i]));
    }
  }
  return root;
}

/** A limit that the written scene passes lies at no one line of the file. */
function parseWritten(text: string): Tree {
  try {
    return parseFile(text);
  } catch (error) {
    throw error instanceof LinkworkError
      ? new LinkworkError(`as a scene, ${error.message}`, 1)
      : error;
  }
}

/**
 * Another simulator's file as a scene, or nothing if the text is no such file.
 * Throws a `LinkworkError` when it is one, but is damaged or holds what a scene cannot.
 */
export function importScene(file: string): Imported | undefined {
  if (file.length > MOST_BYTES) throw fileTooLarge();
  const source = bare(file);
  const format = statesVersion(source)
    ? undefined
    : FORMATS.find((each) => each.recognises(source));
  if (!format) return undefined;

  const model = format.read(source);
  const undriven =
    model.inputs.length > 0
      ? undefined
      : `this ${format.name} mechanism has no drive, so nothing says how it moves. ${format.toDrive}, or add a driver to the imported scene.`;
  if (undriven) model.notes.push("The file has no drive, so the scene needs a driver to move.");

  const { text, lines } = sceneOf(model, format.name);
  const root = atSourceLines(parseWritten(text), lines);
  // Sizes and speeds beyond a scene's limits are refused here, at the file's own lines.
  resolveScene(sceneFileOf(root));
  return { format: format.name, text, root, notes: model.notes, undriven };
}
