// Installs the package as its users do, outside the checkout. It needs the npm registry or its cache.
import { exec, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../cli/support";
import { useBrowser } from "../support/browser";
import { ROOT } from "../support/paths";
import { serve } from "../support/server";
import { pageWith, Sim } from "./support/sim";

const { open } = useBrowser();

/** What npm and Vitest tell their own children would be taken for the new project's settings. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:npm_package|NODE_ENV$|GIT_)/.test(name)),
);

const run = (command, cwd) =>
  promisify(exec)(command, { cwd, env }).then(
    ({ stdout }) => stdout,
    ({ message, stdout }) => Promise.reject(new Error(`${message}\n${stdout}`)),
  );

const tool = (path) => `node "${join(ROOT, "node_modules", path)}"`;

const SIM = '<linkwork-sim paused scene="shaping-machine"></linkwork-sim>';

const APP = {
  "package.json": '{ "name": "course", "private": true, "type": "module" }',
  "index.html": pageWith(
    `${SIM}<linkwork-lab hidden></linkwork-lab>`,
    '<script type="module" src="/main.ts"></script>',
  ),
  "main.ts": `
    import { load } from "linkwork";
    import "linkwork/elements";
    const sim = document.querySelector("linkwork-sim")!;
    export const speeds = (text: string): Float64Array => load(text).sweep({ steps: 4 }).column("v(B)");
    export const pose = (): number | undefined => sim.state?.points.B.position[0];
    // @ts-expect-error -- The types are not \`any\`.
    export const wrong = () => sim.seek(true);`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, module: "nodenext", types: [] },
    files: ["main.ts"],
  }),
  "solve.js": `
    import { readFileSync } from "node:fs";
    import { load } from "linkwork";
    const text = readFileSync(new URL(import.meta.resolve("linkwork/scenes/engine.yaml")), "utf8");
    console.log(JSON.stringify(load(text).solve()));`,
};

/** The checkout as it stands, as a fresh clone would have it. */
function copyOfSource(folder) {
  const source = join(folder, "linkwork");
  const unshared = ["node_modules", "dist", ".git"].map((name) => join(ROOT, name));
  cpSync(ROOT, source, { recursive: true, filter: (path) => !unshared.includes(path) });
  return source;
}

/** Each gives what follows `npm install`. */
const WAYS = {
  // `prepare` would rebuild dist/ under the other tests, so a copy is packed without it.
  async "the tarball of npm pack"(folder) {
    const source = copyOfSource(folder);
    cpSync(join(ROOT, "dist"), join(source, "dist"), { recursive: true });
    await run("npm pkg delete scripts.prepare", source);
    return join(source, (await run("npm pack --silent", source)).trim());
  },
  async "a git repository"(folder) {
    const source = copyOfSource(folder);
    const git = "git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false";
    await run(`git init -q && git add . && ${git} commit -qm test`, source);
    return `git+${pathToFileURL(source)}`;
  },
};

async function startLab(app) {
  // What `npx linkwork` runs. Started through npx, it would outlive the signal that ends it.
  const bin = join(app, "node_modules/linkwork/dist/cli/main.js");
  const lab = spawn(process.execPath, [bin, "lab"], { cwd: app });
  onTestFinished(() => void lab.kill());
  const [greeting] = await once(lab.stdout, "data");
  return /http:\S+/.exec(greeting)[0];
}

it.each(Object.entries(WAYS))(
  "works when installed from %s",
  { timeout: 900_000 },
  async (name, way) => {
    const folder = scratchFolder();
    const app = join(folder, "course");
    mkdirSync(app);
    for (const [file, text] of Object.entries(APP)) writeFileSync(join(app, file), text);
    await run(`npm install --prefer-offline --no-audit --no-fund "${await way(folder)}"`, app);

    const shipped = [
      "dist/web/linkwork.js",
      "dist/linkwork.iife.js",
      "dist/linkwork.iife.licenses.md",
      "dist/linkwork.html",
      "dist/site/embed.html",
      "dist/linkwork.schema.json",
      "dist/custom-elements.json",
      "exercises",
      "LICENSE",
    ];
    expect(shipped.filter((path) => !existsSync(join(app, "node_modules/linkwork", path)))).toEqual(
      [],
    );

    // The crank is 60 mm long, and turns at 300 rpm.
    const solve = "npx --no linkwork solve node_modules/linkwork/scenes/engine.yaml --json";
    for (const command of [solve, "node solve.js"]) {
      const { points } = JSON.parse(await run(command, app));
      expect(Math.hypot(...points.A.velocity), command).toBeCloseTo(0.06 * 10 * Math.PI, 9);
    }

    const lab = await open(`${await startLab(app)}#scene=engine&at=30`);
    expect(await new Sim(lab.page).degrees()).toBe(30);
    expect(lab.errors).toEqual([]);
    // Both ways ship the same build, so one of them is bundled.
    if (name === "a git repository") return;

    await run(tool("typescript/bin/tsc"), app);
    await run(`${tool("vite/bin/vite.js")} build`, app);
    const server = await serve(join(app, "dist"));
    onTestFinished(() => server.close());
    const bundled = await open(server.origin);
    expect(
      await bundled.page.evaluate(() => customElements.get("linkwork-lab") !== undefined),
    ).toBe(true);

    // The app has the whole of Pixi, and the module script only the part that was kept.
    const trimmed = await open("/page.html", { html: pageWith(SIM) });
    const [whole, part] = [bundled, trimmed].map(({ page }) => new Sim(page));
    await Promise.all([whole.ready(), part.ready()]);
    expect((await whole.ink()).share).toBeGreaterThan(0.02);
    expect(await part.ink()).toEqual(await whole.ink());
    expect(bundled.errors).toEqual([]);
  },
);
