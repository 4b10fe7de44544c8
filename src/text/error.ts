/** A fault in the user's input. The message names the cause and what would fix it. */
export class LinkworkError extends Error {
  override readonly name = "LinkworkError";

  /** The line of the file that is at fault, from 1, when the fault has one. */
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }

  /** `FILE:LINE: message`, as the command line and the elements show it. */
  locatedIn(file: string): string {
    return this.line === undefined
      ? `${file}: ${this.message}`
      : `${file}:${this.line}: ${this.message}`;
  }
}

/** The result, or nothing if the input is refused. A fault of the program still throws. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LinkworkError) return undefined;
    throw error;
  }
}
