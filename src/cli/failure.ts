import { CommanderError } from "commander";
import { LinkworkError } from "../text/error";
import { printable, printableLines } from "./io/printable";

const DONE = 0;
const PROGRAM_AT_FAULT = 1;
const INPUT_AT_FAULT = 2;

/** A fault in the input, whose message already says where it lies. */
class Refusal extends Error {}

/** Does some work on a file, or on standard input, and puts its name to any refusal. */
export async function concerning<Result>(
  file: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    throw new Refusal(error.locatedIn(file === "-" ? "<stdin>" : file));
  }
}

/** Says on standard error what went wrong, and gives the exit status. */
export function reportFailure(error: unknown): number {
  // Commander has had its say already. It also throws to stop after --help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? DONE : INPUT_AT_FAULT;

  if (error instanceof Refusal || error instanceof LinkworkError) {
    const message = error instanceof Refusal ? error.message : error.locatedIn("linkwork");
    process.stderr.write(`${printable(message)}\n`);
    return INPUT_AT_FAULT;
  }

  const fault = error instanceof Error ? error : new Error(String(error));
  const detail = process.env.LINKWORK_DEBUG ? (fault.stack ?? fault.message) : fault.message;
  process.stderr.write(
    `linkwork: the program is at fault, not your input: ${printableLines(detail)}\n`,
  );
  return PROGRAM_AT_FAULT;
}
