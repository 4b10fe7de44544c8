// The bin. Compiling the program takes longer than most commands do, so it starts from V8's code
// caches, which the build makes. On another Node or platform there are none, and it compiles afresh.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Chunk = (exports: object, require: (id: string) => unknown, filename: string) => void;

const CACHES = join(__dirname, `${process.version}-${process.platform}-${process.arch}`);

/** What has been loaded, by the path of its cache. The build writes them from these. */
export const scripts = new Map<string, Script>();

const exportsOf = new Map<string, object>();

/** Commander asks for `child_process` at once, though only to run subcommands that are programs. */
const onFirstUse = (id: string): object =>
  new Proxy({}, { get: (_, key): unknown => Reflect.get(module.require(id) as object, key) });

function load(id: string): unknown {
  if (id === "node:child_process") return onFirstUse(id);
  if (!id.startsWith("./")) return module.require(id);
  const known = exportsOf.get(id);
  if (known) return known;

  const [filename, cache] = [join(__dirname, id), join(CACHES, `${id}.cache`)];
  const source = `(function (exports, require, __filename) {${readFileSync(filename, "utf8")}\n})`;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(source, { filename, cachedData });
  const made = {};
  scripts.set(cache, script);
  exportsOf.set(id, made);
  (script.runInThisContext() as Chunk)(made, load, filename);
  return made;
}

load("./program.js");
