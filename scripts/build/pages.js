// The two builds of the lab. Both hand out the script builds, so those are made first.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { bundle, license, production, slimming } from "./bundle.js";
import { LOADER, STANDALONE, withLoader } from "./embed-loader.js";
import { inlinable } from "./inline.js";
import { CLASSIC } from "./scripts.js";

export async function buildSite() {
  await bundle({
    plugins: slimming(),
    build: {
      outDir: "dist/site",
      license,
      rolldownOptions: { input: ["index.html", "embed.html"] },
    },
  });
  await finishEmbedPage();
  for (const name of [
    "web",
    "linkwork.iife.js",
    "linkwork.iife.licenses.md",
    "linkwork.schema.json",
  ])
    cpSync(`dist/${name}`, `dist/site/${name}`, { recursive: true });
}

async function finishEmbedPage() {
  const { page, loader } = withLoader(readFileSync("dist/site/embed.html", "utf8"));
  writeFileSync("dist/site/embed.html", page);
  writeFileSync(`dist/site/${LOADER}`, loader);
  const [{ code }] = await bundle({
    define: production,
    plugins: slimming(),
    build: { write: false, lib: { entry: "src/embed/index.ts", formats: ["iife"], name: "embed" } },
  });
  writeFileSync(`dist/site/${STANDALONE}`, code);
}

/** The lab with its script, styles and icon inside it, since a page on disk may fetch nothing. */
export async function buildSingleFile() {
  const output = await bundle({
    plugins: slimming(),
    build: {
      write: false,
      license,
      modulePreload: false,
      assetsInlineLimit: Infinity,
      rolldownOptions: { output: { codeSplitting: false } },
    },
  });
  const textOf = (ending) => {
    const file = output.find(({ fileName }) => fileName.endsWith(ending));
    return file.code ?? String(file.source);
  };
  const icon = encodeURIComponent(readFileSync("src/lab/icon.svg", "utf8"));
  const classic = gzipSync(readFileSync(CLASSIC), { level: 9 }).toString("base64");
  const scripts = [
    `<script type="module">${inlinable(textOf(".js"))}</script>`,
    // `src/lab/runtime.ts` reads this when the lab packs a page.
    `<script type="application/gzip" id="linkwork-classic">${classic}</script>`,
    `<script type="text/markdown" id="licences">\n${inlinable(textOf(license.fileName))}</script>`,
  ];
  const page = textOf(".html")
    .replace(/<script type="module".*<\/script>/, "")
    .replace(/<link rel="icon".*>/, () => `<link rel="icon" href="data:image/svg+xml,${icon}" />`)
    .replace(/<link rel="stylesheet".*>/, () => `<style>${textOf(".css")}</style>`)
    .replace("</body>", () => `${scripts.join("\n")}\n</body>`);
  writeFileSync("dist/linkwork.html", page);
}
