import type { ServerResponse } from "node:http";

export const PLAIN_TEXT = "text/plain; charset=utf-8";

/** Nothing is cached, since files change under the page, and no other site may embed a reply. */
export const headersFor = (type: string): Record<string, string> => ({
  "content-type": type,
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  "cross-origin-resource-policy": "same-origin",
});

export function reply(
  response: ServerResponse,
  status: number,
  body: string | Buffer,
  type = PLAIN_TEXT,
): void {
  response.writeHead(status, headersFor(type)).end(body);
}
