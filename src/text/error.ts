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
