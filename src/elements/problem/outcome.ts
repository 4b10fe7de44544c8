import { parseProblem, resolveProblem, type ProblemFile } from "../../problems/file/read";
import type { Problem } from "../../problems/problem";
import { solveProblem, type Solved } from "../../problems/solution";
import { readSettings } from "../../scene/settings";
import { childOf, type Tree } from "../../scene/tree";
import { LinkworkError } from "../../text/error";

/** What came of solving a text. */
export interface Outcome {
  /** As it was read, before any design helper. */
  readonly stated?: Problem | undefined;
  readonly solved?: Solved;
  readonly error?: LinkworkError;
  /** The field that could not be read: a given's symbol, "equation 0", "keyed" or "design". */
  readonly field?: string | undefined;
}

function fieldAt(root: Tree, { line, message }: LinkworkError): string | undefined {
  const [given, equations] = ["given", "equations"].map((key) => childOf(root, key)?.value);
  const fields = [
    ...(given instanceof Map ? given : []),
    ...(Array.isArray(equations) ? equations : []).map(
      (tree, k) => [`equation ${k}`, tree] as const,
    ),
    ...["keyed", "design"].map((key) => [key, childOf(root, key)] as const),
  ].filter(([, tree]) => tree?.line === line);
  // A file may have several givens on a line, and then the message names the one at fault.
  return (
    fields.length === 1 ? fields[0] : fields.find(([name]) => message.includes(`"${name}"`))
  )?.[0];
}

export function outcomeOf(text: string, set: string | undefined): Outcome {
  let file: ProblemFile | undefined;
  let stated: Problem | undefined;
  try {
    file = parseProblem(text);
    stated = resolveProblem(file, readSettings(set ?? ""));
    return { stated, solved: solveProblem(stated) };
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    return { stated, error, field: file && !stated ? fieldAt(file.root, error) : undefined };
  }
}

/** A refusal as a sentence on its own, without the place that its position on screen shows. */
export function sentenceOf({ message }: LinkworkError): string {
  const rest = message.replace(/^in (?:given "[^"]*"|equation \d+|"keyed"), /, "");
  const plain = rest.replace(/^given "([^"]*)"/, "$1");
  return plain === rest ? rest[0].toUpperCase() + rest.slice(1) : plain;
}
