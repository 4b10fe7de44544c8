import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

const RELATIVE_IMPORT = /(?<=(?:from |import |import\()["'])\.[^"']*/g;

/** Writes the type declarations of `entry` and of everything that it imports. */
export function emitDeclarations(entry, outDir) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram([entry], {
    ...options,
    noEmit: false,
    // Checking is most of the cost, and `npm run typecheck` does it.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "src",
    outDir,
  });

  const { diagnostics } = program.emit(undefined, (file, text, _bom, _onError, [source]) => {
    ts.sys.writeFile(file, withExtensions(text, dirname(source.fileName)));
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}

/** Projects that resolve modules as Node does cannot follow an import with no extension. */
function withExtensions(text, folder) {
  return text.replace(RELATIVE_IMPORT, (path) => {
    if (existsSync(join(folder, `${path}.ts`))) return `${path}.js`;
    if (existsSync(join(folder, path, "index.ts"))) return `${path}/index.js`;
    return path;
  });
}
