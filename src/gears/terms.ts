import type { Gear } from "../scene/gear-parts";
import { GROUND } from "../scene/scene";
import type { Axes } from "./axes";
import type { Pair } from "./pairs";
import type { CutGear, MeshTerm } from "./train";

/** +1 where two wheels turn opposite ways in their carrier, as external gears do; else −1. */
export const meshSign = ([a, b]: readonly [Gear, Gear]): number =>
  [a.internal, b.internal, a.reversed, b.reversed].filter(Boolean).length % 2 === 0 ? 1 : -1;

/** The planets whose axes lie across their carrier's. Their angles are measured from the carrier. */
export function crosswisePlanets(axes: Axes, pairs: readonly Pair[]): Set<string> {
  const crossed = pairs.flatMap(({ gears }) =>
    gears.filter(({ name, kind }) => {
      if (kind === "bevel" || kind === "worm") return true;
      const worm = gears.find((mate) => mate.kind === "worm");
      return worm && axes.of(worm.name).members.includes(axes.of(name).carrier);
    }),
  );
  const planets = crossed
    .map(({ name }) => axes.of(name))
    .filter(({ carrier, holders }) => carrier !== GROUND && holders.length === 1);
  return new Set(planets.flatMap(({ members }) => members));
}

/** (θ₁ − θc) T₁ ± (θ₂ − θc) T₂ = 0, for two wheels whose axes stand still in the carrier c. */
export function wheelTerms(
  gears: readonly [CutGear, CutGear],
  carrier: string,
  crosswise: ReadonlySet<string>,
): MeshTerm[] {
  const factors = [gears[0].teeth, meshSign(gears) * gears[1].teeth];
  const terms = gears.map(({ name }, i): MeshTerm => ({
    body: name,
    moves: "angle",
    factor: factors[i],
  }));
  const factor = terms.reduce((sum, term) => sum - (crosswise.has(term.body) ? 0 : term.factor), 0);
  if (carrier === GROUND || factor === 0) return terms;
  return [...terms, { body: carrier, moves: "angle", factor }];
}
