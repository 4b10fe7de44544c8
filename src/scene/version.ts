import { LinkworkError } from "../text/error";
import { nearest, quoted } from "../text/nearest";
import { FORMAT_VERSION } from "./schema";
import type { Tree } from "./tree";

const FIRST_LINE = `"linkwork: ${FORMAT_VERSION}"`;

/**
 * Checks the version before anything else, since a newer file's keys would only look misspelt.
 * It returns the tree with a version typed as 1.0 or "1" made the plain number.
 */
export function withVersionChecked(root: Tree): Tree {
  const { value: entries, line } = root;
  if (entries === null) {
    throw new LinkworkError(`the file is empty. A scene starts with ${FIRST_LINE}.`, line);
  }
  if (!(entries instanceof Map)) {
    throw new LinkworkError(
      `this is not a Linkwork file, which is made of "key: value" lines and starts with ${FIRST_LINE}.`,
      line,
    );
  }

  const stated = entries.get("linkwork");
  if (!stated) {
    const misspelt = nearest("linkwork", entries.keys());
    const fix = misspelt
      ? `Write ${FIRST_LINE} in place of ${quoted(misspelt)}.`
      : `Start it with ${FIRST_LINE}.`;
    throw new LinkworkError(`the file does not state its format version. ${fix}`, line);
  }

  const { value } = stated;
  const version = typeof value === "string" || typeof value === "number" ? Number(value) : NaN;
  if (Number.isFinite(version) && version > FORMAT_VERSION) {
    throw new LinkworkError(
      `the file is in format ${version}, but this Linkwork reads only format ${FORMAT_VERSION}. Update Linkwork to open it.`,
      stated.line,
    );
  }
  if (version !== FORMAT_VERSION) {
    throw new LinkworkError(
      `this is not a known format version. Write ${FIRST_LINE}.`,
      stated.line,
    );
  }
  return { line, value: new Map(entries).set("linkwork", { line: stated.line, value: version }) };
}
