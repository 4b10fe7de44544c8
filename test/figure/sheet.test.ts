import { describe, expect, it } from "vitest";
import { drawSheet } from "../../src/figure/sheet";
import { distance, type Vector } from "../../src/math/vector";
import { Mechanism } from "../../src/mechanism/mechanism";
import { readScene } from "../../src/scene/read";
import { mechanismOf, textOf } from "../scenes/bundled";

const unescaped = (xml: string): string =>
  xml.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));

it("keeps a title, a label and a point's name as text", () => {
  const [title, label, point] = ['</title><script>"R&D"</script>', "<b>arm</b>", "<i>"];
  const text = textOf("engine")
    .replace(/^title: .*/m, `title: ${JSON.stringify(`${title}\u0007`)}`)
    .replace("length: crank }", `length: crank, label: "${label}" }`)
    .replace("  G:", `  "${point}":`);
  const mechanism = new Mechanism(readScene(text));
  const svg = drawSheet(mechanism, mechanism.poseAt(0), { show: ["velocity", "table"] });

  const tags = new Set(svg.match(/(?<=<\/?)\w+/g));
  expect([...tags].sort()).toEqual([
    "circle",
    "g",
    "path",
    "rect",
    "svg",
    "text",
    "title",
    "tspan",
  ]);
  expect(svg).not.toMatch(/&(?!#\d+;)|[^\P{Cc}\n]/u);
  const words = unescaped(svg.replace(/<[^>]*>/g, ""));
  for (const written of [title, label, point]) expect(words).toContain(written);
});

/** As with a ruler on the print: the distances between a panel's dots, at its stated scale. */
function measure(svg: string, panel: string, unit: string): number[] {
  const printed = Number(/ width="([\d.]+)mm"/.exec(svg)![1]) / 10;
  const centimetres = printed / Number(/viewBox="0 0 (\d+)/.exec(svg)![1]);
  const drawn = svg
    .split(/(?=>\w+ diagram\b)/)
    .find((each) => each.startsWith(`>${panel} diagram`))!;
  const stated = Number(new RegExp(`1 cm = ([\\d.]+) ${unit}<`).exec(drawn)![1]);
  const dots = [...drawn.matchAll(/<circle cx="([-\d.]+)" cy="([-\d.]+)"/g)].map(
    ([, x, y]): Vector => [Number(x), Number(y)],
  );
  return dots.flatMap((one) => dots.map((other) => distance(one, other) * centimetres * stated));
}

describe.each([
  { name: "engine", crank: 0.06, omega: 10 * Math.PI },
  { name: "triple-rocker", crank: 0.05, omega: 10.5 },
  { name: "coupling-rod", crank: 0.33, omega: 3 * Math.PI },
])("a ruler on the sheet of $name", ({ name, crank, omega }) => {
  it.each([
    ["Space", "mm", 1000 * crank],
    ["Velocity", "m/s", omega * crank],
    ["Acceleration", "m/s²", omega ** 2 * crank],
  ])("finds the crank's true size in the %s diagram", (panel, unit, size) => {
    const mechanism = mechanismOf(name);
    const lengths = measure(drawSheet(mechanism, mechanism.poseAt(0)), panel, unit);
    expect(Math.min(...lengths.map((length) => Math.abs(length / size - 1)))).toBeLessThan(5e-4);
  });
});
