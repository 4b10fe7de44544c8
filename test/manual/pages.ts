import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parsers } from "prettier/plugins/markdown";
import { ROOT } from "../support/paths";

/** A node of Markdown's syntax tree. */
interface Node {
  type: string;
  value?: string;
  url?: string;
  lang?: string | null;
  meta?: string | null;
  children?: Node[];
  position: { start: { line: number } };
}

export interface Excerpt {
  /** Such as "docs/scenes.md:12". */
  where: string;
  text: string;
}

export interface Block extends Excerpt {
  language: string;
  /** The name that follows the language. */
  file: string | undefined;
  /** The code spans of the paragraph after it. */
  quoted: string[];
}

export interface Page {
  path: string;
  blocks: Block[];
  spans: Excerpt[];
  links: Excerpt[];
  anchors: string[];
}

const within = (node: Node): Node[] => [node, ...(node.children ?? []).flatMap(within)];

const ofType = (node: Node, ...types: string[]): Node[] =>
  within(node).filter(({ type }) => types.includes(type));

const textOf = (node: Node): string =>
  within(node)
    .map(({ value }) => value ?? "")
    .join("")
    .replace(/\s+/g, " ");

/** As GitHub makes it. */
const anchorOf = (heading: Node): string =>
  textOf(heading)
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

async function readPage(path: string): Promise<Page> {
  const root: Node = await parsers.markdown.parse(readFileSync(join(ROOT, path), "utf8"), {});
  const excerpt = ({ position }: Node, text: string): Excerpt => ({
    where: `${path}:${position.start.line}`,
    text,
  });
  const block = (node: Node, next: Node | undefined): Block => ({
    ...excerpt(node, `${node.value}\n`),
    language: node.lang ?? "",
    file: node.meta ?? undefined,
    quoted: next?.type === "paragraph" ? ofType(next, "inlineCode").map(textOf) : [],
  });
  return {
    path,
    blocks: within(root).flatMap(({ children = [] }) =>
      children.flatMap((node, i) => (node.type === "code" ? block(node, children[i + 1]) : [])),
    ),
    spans: ofType(root, "inlineCode").map((node) => excerpt(node, textOf(node))),
    links: ofType(root, "link", "image", "definition").map((node) => excerpt(node, node.url!)),
    anchors: ofType(root, "heading").map(anchorOf),
  };
}

const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));

export const PAGES = await Promise.all(
  ["README.md", ...docs.map((name) => `docs/${name}`)].map(readPage),
);

export const BLOCKS = PAGES.flatMap(({ blocks }) => blocks);
export const SPANS = PAGES.flatMap(({ spans }) => spans);

export const blocksIn = (...languages: string[]): Block[] =>
  BLOCKS.filter(({ language }) => languages.includes(language));

/** The blocks that a reader saves under a name, for other examples to use. */
export const FILES = blocksIn("yaml", "csv", "json", "text").filter(({ file }) => file);
