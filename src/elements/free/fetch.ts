import { LinkworkError } from "../../text/error";
import type { FreeHost, FreeLinks, FreeRunning } from "./running";

const made = new WeakMap<FreeHost, FreeRunning>();

/** A simulation's free running. This file is all of it that an ordinary page loads. */
export async function fetchFreeRunning(host: FreeHost, links: FreeLinks): Promise<FreeRunning> {
  const { FreeRunning } = await import("./running").catch(() => {
    throw new LinkworkError(
      "free running could not be fetched. Check the connection, and load the page again.",
    );
  });
  if (!made.has(host)) made.set(host, new FreeRunning(host, links));
  return made.get(host)!;
}
