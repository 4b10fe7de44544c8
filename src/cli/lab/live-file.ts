import { constants, existsSync, watchFile } from "node:fs";
import { access, stat } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { LinkworkError } from "../../text/error";
import { readText } from "../io/input";
import { IS_A_FOLDER, readFailure } from "../io/system-errors";
import { headersFor, reply } from "./reply";

const POLL_MILLISECONDS = 100;

const NOT_WATCHABLE = "the lab follows a saved file, not a stream. Save the scene, and name it.";

/** Refuses a file that could never be served. Faults inside it are for the page to show. */
export async function checkWatchable(file: string): Promise<void> {
  if (file === "-") throw new LinkworkError(NOT_WATCHABLE);
  try {
    const stats = await stat(file);
    if (!stats.isFile()) throw new LinkworkError(stats.isDirectory() ? IS_A_FOLDER : NOT_WATCHABLE);
    await access(file, constants.R_OK);
  } catch (error) {
    throw readFailure(error);
  }
}

/** The file that is being edited, and the pages that are following it. */
export class LiveFile {
  private readonly followers = new Set<ServerResponse>();

  constructor(private readonly path: string) {
    // Polling follows the name. `watch` follows the file, and is lost when an editor saves by
    // renaming a new one over it; it also misses saves on network drives.
    watchFile(path, { interval: POLL_MILLISECONDS, persistent: false }, (now) => {
      // A file that has gone is usually halfway through such a save.
      if (!now.isFile()) return;
      for (const follower of this.followers) follower.write("data: saved\n\n");
    });
  }

  /** Its present text in UTF-8, or else the reason why it has none. */
  async sendText(response: ServerResponse): Promise<void> {
    try {
      reply(response, 200, await readText(this.path));
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      reply(response, existsSync(this.path) ? 422 : 404, error.message);
    }
  }

  /** Server-sent events: a message for each save. */
  sendChanges(response: ServerResponse): void {
    response.writeHead(200, headersFor("text/event-stream"));
    if (response.req.method === "HEAD") {
      response.end();
      return;
    }
    // Some browsers open the stream only at its first bytes. A comment is no event.
    response.write(": watching\n\n");
    this.followers.add(response);
    response.on("close", () => this.followers.delete(response));
  }
}
