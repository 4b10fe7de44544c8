import { distance, toLocal } from "../math/vector";
import { LinkworkError } from "../text/error";
import type { Axes } from "./axes";
import { isFlat, leadWith, type Pair } from "./pairs";
import { centreInGuide, type RackPlan } from "./racks";
import { countTeeth, type Span } from "./tooth-counts";
import { helixAngles, planetCounts, shareOut } from "./tooth-forms";
import type { CutGear } from "./train";

/** A name for the gap between the axes of two wheels, whichever is given first. */
export const gapBetween = (axes: Axes, gears: readonly { readonly name: string }[]): string =>
  JSON.stringify(gears.map(({ name }) => axes.of(name).name).sort());

function wheelSpan(axes: Axes, { gears }: Pair, carrier: string): Span {
  const [a, b] = gears.map(({ name }) => axes.seat(axes.of(name), carrier));
  return { between: gapBetween(axes, gears), gears, distance: a && b && distance(a, b) };
}

function rackSpans(axes: Axes, { rack, line, pinions }: RackPlan): Span[] {
  return pinions.flatMap((pinion) => {
    const seat = axes.seat(axes.of(pinion.name), pinion.holder);
    if (!seat || !line) return [];
    const [, across] = toLocal(line, centreInGuide(axes, pinion, seat));
    const gears = pinion.pair.gears.filter((gear) => gear !== rack);
    return { between: rack.name, gears, distance: Math.abs(across) };
  });
}

function checkRing({ gears, line }: Pair, teeth: ReadonlyMap<string, number>): void {
  const [ring, pinion] = leadWith(gears, ({ internal }) => internal) ?? [];
  if (!ring || !pinion || teeth.get(ring.name)! > teeth.get(pinion.name)!) return;
  throw new LinkworkError(
    `${pinion.name}, with ${teeth.get(pinion.name)!} teeth, does not fit inside ${ring.name}, ` +
      `with ${teeth.get(ring.name)!}. Give the internal gear more teeth than its pinion.`,
    line,
  );
}

/** Fills in each gear's teeth, module, pressure angle, helix and count. */
export function cutGears(
  axes: Axes,
  pairs: readonly Pair[],
  carriers: ReadonlyMap<Pair, string>,
  racks: readonly RackPlan[],
): Map<string, CutGear> {
  const { gears } = axes.scene;
  const modules = shareOut(axes, pairs, "module");
  const pressureAngles = shareOut(axes, pairs, "pressureAngle");
  const helices = helixAngles(gears, pairs);
  const counts = planetCounts(axes, pairs);
  const teeth = countTeeth(gears, modules, [
    ...[...carriers]
      .filter(([pair]) => pair.gears.every(isFlat))
      .map(([pair, carrier]) => wheelSpan(axes, pair, carrier)),
    ...racks.flatMap((plan) => rackSpans(axes, plan)),
  ]);
  for (const pair of pairs) checkRing(pair, teeth);
  return new Map(
    gears.map((gear) => [
      gear.name,
      {
        ...gear,
        teeth: teeth.get(gear.name)!,
        module: modules.get(gear.name)!,
        pressureAngle: pressureAngles.get(gear.name)!,
        helixAngle: helices.get(gear.name),
        count: counts.get(gear.name) ?? 1,
      },
    ]),
  );
}
