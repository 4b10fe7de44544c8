import { define } from "../../elements/define";
import { addressOf, writeAddress } from "../address";
import { Dialog, type Way } from "../dialog";
import { textOfFile } from "../files";
import type { Annotate } from "./doorway";
import { converted, incoming, isMechanism, type Incoming } from "./incoming";

/** A refusal on a page that has no place of its own for one. */
class RefusalDialog extends Dialog {
  protected readonly heading = "This cannot be opened";
  protected readonly ways: Way[] = [];

  async try(work: () => Promise<void>, file: string | undefined): Promise<void> {
    const shownIfRefused = async (): Promise<void> => {
      try {
        await work();
      } catch (error) {
        await this.show();
        throw error;
      }
    };
    await this.attempt(shownIfRefused, file);
  }
}

define("linkwork-refusal-dialog", RefusalDialog);

/** An import that has no drive goes to the editor, where it can be given one. */
function go(written: string, file: Incoming, annotate: Annotate): void {
  const { text, notice, view, undriven } = file;
  annotate(text, notice);
  location.hash = writeAddress(
    undriven ? { page: "editor", held: written } : addressOf({ ...view, text }),
  );
}

/** A text that is no import is taken for Linkwork's own, and its page says what is wrong. */
export const enter = (written: string, annotate: Annotate): void =>
  go(written, converted(written) ?? { text: written }, annotate);

/** Pasted words that are no mechanism were not meant for the lab, and are passed over. */
export async function receive(given: File | string, annotate: Annotate): Promise<void> {
  const isText = typeof given === "string";
  if (isText && !isMechanism(given)) return;
  const work = async (): Promise<void> => {
    const written = isText ? given : await textOfFile(given);
    go(written, incoming(written), annotate);
  };
  await new RefusalDialog().try(work, isText ? undefined : given.name);
}
