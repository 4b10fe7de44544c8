import type { Path } from "../tree";
import type { Draft } from "./draft";
import {
  lengthIn,
  MODULE,
  paramsFirst,
  quantityOf,
  setQuantity,
  stretch,
  writtenAt,
} from "./quantities";

const pair = (...path: string[]): Path[] => [0, 1].map((axis) => [...path, axis]);

/** The lengths that give each section's entries their size and place. */
const LENGTHS: Record<string, Path[]> = {
  ground: pair(),
  points: [...pair(), ["along"], ["offset"], ["distance"], ...pair("distances")],
  links: [["length"]],
  sliders: pair("through"),
  pulleys: [...pair("at"), ["diameter"]],
  gears: [...pair("at"), ["module"]],
  arms: pair("at"),
  drivers: [["position"]],
};

/** Enlarges the whole drawing about the origin. */
export function rescale(draft: Draft, factor: number): void {
  const lengths = Object.entries(LENGTHS)
    .flatMap(([section, fields]) =>
      draft.keys([section]).flatMap((name) => fields.map((field) => [section, name, ...field])),
    )
    .flatMap((path) => {
      const written = writtenAt(draft, path);
      const measure = path[2] === "module" ? MODULE : lengthIn(draft);
      return written === undefined ? [] : { path, old: quantityOf(draft, written, measure).value };
    });
  for (const { path, old } of paramsFirst(draft, lengths)) {
    if (path[2] === "module") setQuantity(draft, path, factor * old, MODULE);
    // Gears that were rounded apart would no longer mesh.
    else stretch(draft, path, factor * old, path[0] === "gears" ? draft.grain / 1000 : undefined);
  }
}
