import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, inject } from "vitest";
import { DIST } from "./paths";
import { serve, type StaticServer } from "./server";

/** Tests need no graphics card, and must not reach the network. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Most pages live for a second or two, too short a time to repay optimising their code.
  "--js-flags=--invocation-count-for-maglev=10000 --invocation-count-for-turbofan=50000",
  // A whole browser would start renderers for each window's address bar, and a spare one. This list
  // replaces Playwright's, of which the tests need only the last: a page takes clicks before it has painted.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess,PaintHolding",
];

export interface OpenOptions extends BrowserContextOptions {
  /** A page to serve at the path, in place of a file from dist/. */
  html?: string;
}

export interface OpenPage {
  page: Page;
  /** Console errors and uncaught exceptions. It grows for as long as the page is open. */
  errors: string[];
}

export interface TestBrowser {
  /** Opens a path under dist/, or a `file:` URL, in a fresh context that ends with the test. */
  open(path: string, options?: OpenOptions): Promise<OpenPage>;
}

/**
 * Gives a test file one Chromium and one server. Call it at the top of the file. With `keepPages`,
 * a page outlives its test, so that many short tests can share the cost of opening it.
 */
export function useBrowser({ keepPages = false } = {}): TestBrowser {
  let server: StaticServer;
  let browser: Browser;

  beforeAll(async () => {
    server = await serve(DIST);
    browser = await chromium.launch({ executablePath: inject("chromium"), args: FLAGS });
  });

  afterEach(async () => {
    if (keepPages) return;
    await Promise.all(browser.contexts().map((context) => context.close()));
    server.pages.clear();
  });

  afterAll(async () => {
    // Either is unset if it failed to start.
    await browser?.close();
    await server?.close();
  });

  return {
    async open(path, { html, ...contextOptions } = {}) {
      const url = new URL(path, server.origin);
      if (html !== undefined) server.pages.set(url.pathname, html);

      const context = await browser.newContext(contextOptions);
      const page = await context.newPage();
      const errors = collectErrors(page);
      await page.goto(url.href);
      return { page, errors };
    },
  };
}

function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.stack || error.message));
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
  });
  return errors;
}
