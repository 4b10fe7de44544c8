import { kindOf } from "../../formats/file-kind";
import { LinkworkError } from "../../text/error";
import { addressOf, writeAddress } from "../address";
import { textOfFile } from "../files";
import { incoming } from "../opening/incoming";
import type { Desk } from "./desk";

const PASTED = "The pasted text";

function refusalOf(error: unknown, source: string): string {
  if (!(error instanceof LinkworkError)) throw error;
  const where = error.line === undefined ? "" : ` (line ${error.line})`;
  return `${source} was not opened${where}: ${error.message}`;
}

/** Brings files and pasted texts to the desk. Each way in gives why it refused, if it did. */
export class Intake {
  constructor(private readonly desk: Desk) {}

  async file(file: File): Promise<string | undefined> {
    const name = `“${file.name}”`;
    try {
      return this.text(await textOfFile(file), name);
    } catch (error) {
      return refusalOf(error, name);
    }
  }

  text(written: string, source = PASTED): string | undefined {
    try {
      const { text, notice } = incoming(written);
      // A problem has nothing to draw, and a page of its own.
      if (kindOf(text) === "problem") location.hash = writeAddress(addressOf({ text }));
      else this.desk.open(text, notice);
      return undefined;
    } catch (error) {
      return refusalOf(error, source);
    }
  }
}
