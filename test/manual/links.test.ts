import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "../support/paths";
import { PAGES, SPANS } from "./pages";

const PATH =
  /^(\.ci|\.github|bench|dist|docs|exercises|experiments|problems|scenes|scripts|src|test)\/[\w./-]*$/;
const MODULE = /^[\w/-]+\.(ts|js)$/;

function leadsSomewhere(from: string, url: string): boolean {
  const [file, anchor] = url.split("#");
  const path = file ? posix.join(posix.dirname(from), file) : from;
  if (anchor === undefined) return existsSync(join(ROOT, path));
  return PAGES.some((page) => page.path === path && page.anchors.includes(anchor));
}

it("has no link to a file or a heading that is not there", () => {
  const broken = PAGES.flatMap(({ path, links }) =>
    links.filter(({ text }) => !/^https?:/.test(text) && !leadsSomewhere(path, text)),
  );
  expect(broken).toEqual([]);
});

it("lists every page in the README", () => {
  const [readme, ...docs] = PAGES;
  const listed = readme.links.map(({ text }) => text.split("#")[0]);
  expect(docs.map(({ path }) => path).filter((path) => !listed.includes(path))).toEqual([]);
});

it("names only paths that exist", () => {
  const paths = SPANS.filter(({ text }) => PATH.test(text));
  expect(paths.length).toBeGreaterThan(20);
  expect(paths.filter(({ text }) => !existsSync(join(ROOT, text)))).toEqual([]);
});

it("names only modules that exist, where it leaves out their folders", () => {
  const files = ["src", "scripts", "bench", "test", "dist"]
    .flatMap((top) => readdirSync(join(ROOT, top), { recursive: true, encoding: "utf8" }))
    .map((path) => `/${path.replaceAll("\\", "/")}`);
  const modules = SPANS.filter(
    ({ text }) =>
      MODULE.test(text) && !PATH.test(text) && !existsSync(join(ROOT, "node_modules", text)),
  );
  expect(modules.filter(({ text }) => !files.some((path) => path.endsWith(`/${text}`)))).toEqual(
    [],
  );
});
