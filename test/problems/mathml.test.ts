import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import temml from "temml";
import { expect, it } from "vitest";
import { mathOf, type MathNode } from "../../src/elements/problem/mathml";
import { loadProblem } from "../../src/index";
import { ROOT } from "../support/paths";

const written = ({ tag, content }: MathNode): string =>
  `<${tag}>${typeof content === "string" ? content : content.map(written).join("")}</${tag}>`;

/** The characters, and the fractions, roots and scripts round them, without rows and spacing. */
const skeleton = (markup: string): string =>
  markup
    .normalize("NFKC")
    .replace(/<(?!\/?(?:mfrac|msqrt|msub|msup)\b)[^>]*>|[\s\u2061]/g, "")
    .replace(/<(\w+)[^>]*>/g, "<$1>");

const FOLDER = join(ROOT, "problems");

const BUNDLED = readdirSync(FOLDER)
  .map((file) => loadProblem(readFileSync(join(FOLDER, file), "utf8")).solve())
  .flatMap(({ steps }) => steps.flatMap(({ lines }) => lines.flatMap(({ tex }) => tex)));

const RARE = String.raw`1.5\times 10^{-7}\,\text{N/mm}^{2}
3\%
-\left(\frac{{a}}{{b}} - \sqrt{{x}^{2} + (-2)}\right)
\ln \left(\frac{{T_{1}}}{{T_{2}}}\right) \times \tan (\cos {\theta_1})
{\mathit{VR}}\,{\mu'}`.split("\n");

it("sets every formula as Temml, a whole TeX typesetter, does", () => {
  expect(BUNDLED.length).toBeGreaterThan(300);
  for (const tex of new Set([...BUNDLED, ...RARE]))
    expect(skeleton(written(mathOf(tex))), tex).toBe(skeleton(temml.renderToString(tex)));
});

it("lets a formula wrap after an operator, but not inside brackets or after a sign", () => {
  const rows = mathOf(String.raw`-a + (b - c) \times d`, { afterEquals: true }).content;
  expect((rows as MathNode[]).map((row) => skeleton(written(row)))).toEqual([
    "=−a+",
    "(b−c)×",
    "d",
  ]);
});
