import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { LinkworkError } from "../../text/error";
import { codeOf } from "../io/system-errors";

const LOOPBACK = "127.0.0.1";

const PORTS_TO_TRY = 100;

/** Windows also refuses the ports that it has set aside, with EACCES. */
const UNAVAILABLE = new Map<string | undefined, string>([
  ["EADDRINUSE", "is in use"],
  ["EACCES", "is reserved by the system"],
]);

/** Listens on just this port, and gives the server's origin. */
export async function listenAt(server: Server, port: number): Promise<string> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const reason = UNAVAILABLE.get(codeOf(error));
    if (!reason) throw error;
    throw new LinkworkError(`port ${port} ${reason}. Choose another, or leave out --port.`);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
}

/** Listens on the first free port from this one, or else on any that the system offers. */
export async function listenFrom(server: Server, first: number): Promise<string> {
  for (let port = first; port < first + PORTS_TO_TRY; port++) {
    try {
      return await listenAt(server, port);
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
    }
  }
  return listenAt(server, 0);
}
