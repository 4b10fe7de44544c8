import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { reportFailure } from "../failure";
import { LiveFile } from "./live-file";
import { reply } from "./reply";
import { findSite, sendFromSite } from "./site";

/**
 * Another site could point its own name at 127.0.0.1 and so read the file, but it could not hide
 * that name from the Host header. Any port will do, so that a forwarded one works.
 */
const THIS_COMPUTER = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

/** A server, not yet listening, of the built site and of the one file that is being edited. */
export async function labServer(file: string | undefined): Promise<Server> {
  const site = await findSite();
  const live = file === undefined ? undefined : new LiveFile(file);

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path] = (request.url ?? "/").split("?");
    if (!THIS_COMPUTER.test(request.headers.host ?? "")) {
      reply(response, 403, "The lab answers only at 127.0.0.1 or localhost.");
    } else if (request.method !== "GET" && request.method !== "HEAD") {
      reply(response.setHeader("allow", "GET, HEAD"), 405, "The lab can only be read.");
    } else if (live && path === "/file") {
      await live.sendText(response);
    } else if (live && path === "/file/changes") {
      live.sendChanges(response);
    } else {
      await sendFromSite(site, path, response);
    }
  }

  return createServer((request, response) => {
    respond(request, response).catch((error: unknown) => {
      reportFailure(error);
      response.destroy();
    });
  });
}
