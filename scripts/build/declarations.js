import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";

const RELATIVE_IMPORT = /(?<=(?:from |import |import\()["'])\.[^"']*/g;

/** Writes the type declarations of `entry` and of what those declarations import. */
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

  // A set's iterator also visits what is added on the way.
  const files = new Set([resolve(entry)]);
  for (const file of files) {
    const { diagnostics } = program.emit(program.getSourceFile(file), (output, text) => {
      // Projects that resolve modules as Node does cannot follow an import with no extension.
      const withExtensions = text.replace(RELATIVE_IMPORT, (path) => {
        const stem = [path, `${path}/index`].find((each) =>
          existsSync(resolve(dirname(file), `${each}.ts`)),
        );
        if (stem === undefined) return path;
        files.add(resolve(dirname(file), `${stem}.ts`));
        return `${stem}.js`;
      });
      ts.sys.writeFile(output, withExtensions);
    });
    if (diagnostics.length > 0)
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
