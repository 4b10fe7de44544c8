import fc from "fast-check";
import { expect, it } from "vitest";
import { load } from "../../src";
import { readSettings } from "../../src/scene/settings";
import { evaluate } from "../../src/units/amount";
import { KINDS, type Kind } from "../../src/units/dimension";
import { parseFormula } from "../../src/units/expression";
import { parseQuantity } from "../../src/units/quantity";
import { ENGINE } from "../cli/scenes";
import { fuzz, soundData, unlessClearlyRefused } from "./support/campaign";
import { damaged, oneOf } from "./support/damage";
import { expression, measure } from "./support/quantities";

const params = new Map(
  Object.entries({ a: "40", b: "3 m", w: "10 rpm cw" }).map(([name, written]) => [
    name,
    evaluate(parseFormula(written), {}),
  ]),
);

const KIND_NAMES = Object.keys(KINDS) as Kind[];

/** Whether it is a quantity of any kind. */
function examine(written: string): boolean {
  evaluate(parseFormula(written, params), { params });
  const values = KIND_NAMES.flatMap(
    (kind) => unlessClearlyRefused(() => parseQuantity(written, kind, { params }).value) ?? [],
  );
  soundData(values);
  return values.length > 0;
}

const orDamaged = (texts: fc.Arbitrary<string>) => fc.oneof(texts, damaged(texts));

fuzz("quantities", { inputs: orDamaged(measure), count: 200, accepted: 0.2, examine });

it("refuses a number that overflows only in its default unit, which a long run found", () => {
  expect(examine("6.3e305")).toBe(true);
});

fuzz("expressions", {
  inputs: orDamaged(expression(...params.keys())),
  count: 200,
  accepted: 0.1,
  examine,
});

const engine = load(ENGINE);
const value = fc.oneof(measure, expression("r"));
const named = oneOf("x(B) v(B) angle(rod) omega(rod) a(B/A) stroke(piston) rubbing(A)");

fuzz("poses and settings", {
  inputs: fc.tuple(oneOf("at where set"), orDamaged(named), value),
  count: 100,
  accepted: 0.03,
  examine([option, name, written]) {
    const set = () => Object.fromEntries(readSettings(`r=${written}`));
    if (option === "at") soundData(engine.solve({ at: written }));
    else if (option === "where") soundData(engine.solve({ where: `${name} = ${written}` }));
    else soundData(load(ENGINE, { set: set() }).solve());
  },
});
