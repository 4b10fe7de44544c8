// What a course page may be made to download, in kB of 1,000 bytes after gzip.
import { gzipSync } from "node:zlib";

export const BUDGETS = {
  "the module script, until an element nears the screen": 10,
  "a page with the module script and one simulation": 220,
  "the classic script": 480,
};

const [WAITING, ONE_SIM, CLASSIC] = Object.keys(BUDGETS);

/** A server compresses each file by itself. */
const weigh = (codes) => codes.reduce((sum, code) => sum + gzipSync(code).length, 0) / 1000;

/** The weight of some chunks with all that they import at once. */
function weighWithImports(chunks, output) {
  const loaded = new Set(chunks);
  for (const { imports } of loaded)
    for (const name of imports) loaded.add(output.find(({ fileName }) => fileName === name));
  return weigh([...loaded].map(({ code }) => code));
}

/** The module build's weights. The simulation shows the largest of the bundled scenes. */
export function weighModules(output) {
  const holding = (pattern) =>
    output.filter(({ moduleIds }) => moduleIds?.some((id) => pattern.test(id)));
  const entry = output.find(({ isEntry }) => isEntry);
  const [sim] = holding(/\/src\/elements\/sim\/sim\.ts$/);
  const [scene] = holding(/\/scenes\/[^/]*\.yaml\?raw&alone$/).sort(
    (one, other) => other.code.length - one.code.length,
  );
  return {
    [WAITING]: weighWithImports([entry], output),
    [ONE_SIM]: weighWithImports([entry, sim, scene], output),
  };
}

export const weighClassic = (code) => ({ [CLASSIC]: weigh([code]) });

/** Reports each weight, and fails if one is past its budget. */
export function holdToBudget(weights, report = console.error) {
  for (const [what, weight] of Object.entries(weights)) {
    const amount = `${weight.toFixed(1)} kB gzipped`;
    if (weight > BUDGETS[what])
      throw new Error(`${what} is ${amount}, past its budget of ${BUDGETS[what]} kB.`);
    report(`  ${amount}, of ${BUDGETS[what]}: ${what}`);
  }
}
