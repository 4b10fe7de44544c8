import { say } from "../../analysis/construction/phrase";
import { symbol, symbolsIn, type Term } from "../../problems/algebra/term";
import type { Relation } from "../../problems/relation";
import { NO_SLIP } from "./belts";
import type { Mistake } from "./mistake";
import { solvedWith } from "./reworked";

function exchanged(term: Term, [first, second]: readonly string[]): Term {
  const swap = (each: Term): Term => exchanged(each, [first, second]);
  if (term.type === "symbol")
    return term.name === first ? symbol(second) : term.name === second ? symbol(first) : term;
  if ("of" in term) return { ...term, of: swap(term.of) };
  return "left" in term ? { ...term, left: swap(term.left), right: swap(term.right) } : term;
}

/** N2/N1 = d1/d2 as N2/N1 = d2/d1, and likewise with teeth. */
function upsideDown({ equation }: Relation): Relation["equation"] {
  const sizes = new Set(symbolsIn(equation).filter((name) => /^[dT]\d+$/.test(name)));
  return { left: equation.left, right: exchanged(equation.right, [...sizes]) };
}

const withSizesExchanged = solvedWith((scheme) => {
  const ratios = scheme.relations.filter(({ id }) => /^(?:ratio|mesh)\d+$/.test(id));
  if (!scheme.exact.has("VR")) return [];
  return scheme.valuesUnder({}, Object.fromEntries(ratios.map((r) => [r.id, upsideDown(r)])));
});

const withGivenInverted = solvedWith((scheme) => {
  const { given } = scheme.problem;
  const ratio = given.get("VR");
  if (!ratio) return [];
  const inverted = { ...ratio, value: 1 / ratio.value };
  return scheme.valuesUnder({ given: new Map(given).set("VR", inverted) });
});

export const RATIO_INVERTED: Mistake = {
  name: "ratio-inverted",
  title: "Ratio upside down",
  advice: () =>
    say`The ratio is upside down. The smaller wheel turns faster: driven speed ÷ driver's speed = driver's size ÷ driven size.`,
  inProblem: (scheme, item) =>
    item.name === "VR"
      ? [{ value: 1 / item.exact }]
      : [...withSizesExchanged(scheme, item), ...withGivenInverted(scheme, item)],
  inScene(scheme, item) {
    const [drive, ...others] = scheme.mechanism.chain.drives;
    const isSpeed = item.calculated && scheme.targetOf(item).measure === "omega";
    if (!isSpeed || drive.moves !== "angle" || others.length > 0 || item.exact === 0) return [];
    // Slip still takes its share, if it is remembered at all.
    const ideal = NO_SLIP.inScene!(scheme, item).at(0)?.value ?? item.exact;
    const inverted = drive.speed ** 2 / ideal;
    return [...new Set([(inverted * item.exact) / ideal, inverted])].map((value) => ({ value }));
  },
};
