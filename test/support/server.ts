import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".yaml": "text/yaml; charset=utf-8",
};

export interface StaticServer {
  origin: string;
  /** HTML by URL path, served in preference to files. */
  pages: Map<string, string>;
  close(): Promise<void>;
}

/** Serves `folder` on a free port of this computer. */
export async function serve(folder: string): Promise<StaticServer> {
  const pages = new Map<string, string>();

  async function respond(path: string, response: ServerResponse) {
    const page = pages.get(path);
    if (page !== undefined) {
      response.writeHead(200, { "content-type": CONTENT_TYPES[".html"] }).end(page);
    } else if (path === "/favicon.ico") {
      // Chromium asks for this unprompted, and would log a 404 as an error of the page.
      response.writeHead(204).end();
    } else {
      const file = join(folder, path, path.endsWith("/") ? "index.html" : "");
      const body = await readFile(file);
      const type = CONTENT_TYPES[extname(file)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type }).end(body);
    }
  }

  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, "http://127.0.0.1");
    respond(pathname, response).catch(() => response.writeHead(404).end());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    pages,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}
