import { listOf } from "../../text/words";
import { formatQuantity, plain } from "../../units/format";
import type { Train } from "../train";
import type { Action } from "./action";
import { designTeeth, type Design } from "./design";
import type { ToothForm } from "./form";
import { leastTeeth } from "./involute";
import { setsOf } from "./pairs";

/** What a designer should know of a train's teeth, and how the drawn ones differ from the file's. */
export function toothWarnings(train: Train): string[] {
  return setsOf(train).flatMap((set) => {
    const design = designTeeth(set);
    return [
      ...[...design.forms.values()].flatMap(undercutting),
      ...otherCutter(design),
      ...design.actions.flatMap(brokenContact),
    ];
  });
}

function undercutting({ gear, toothing, cutter, shift, undercut }: ToothForm): string[] {
  const least = leastTeeth(gear.pressureAngle);
  if (toothing !== "external" || gear.teeth >= least) return [];
  const remedies = [
    ...(cutter.pressureAngle === gear.pressureAngle
      ? []
      : [`a pressure angle of ${formatQuantity(cutter.pressureAngle, "°")}`]),
    ...(Math.abs(shift) < 0.005 ? [] : [`a profile shift of ${plain(shift, 2)} modules`]),
  ];
  const drawn =
    remedies.length === 0
      ? "undercut, as a rack cutter leaves it"
      : `with ${listOf(remedies)}${undercut ? ", and some undercut remains" : " instead"}`;
  return [
    `Gear ${gear.name} has only ${gear.teeth} ${gear.teeth === 1 ? "tooth" : "teeth"}: at a ` +
      `pressure angle of ${formatQuantity(gear.pressureAngle, "°")}, standard teeth are undercut ` +
      `on a gear with fewer than ${least}. It is drawn ${drawn}.`,
  ];
}

function otherCutter({ cutter, forms }: Design): string[] {
  const gears = [...forms.values()].map(({ gear }) => gear);
  const changes = [
    ...(gears.every(({ module }) => Math.abs(module / cutter.module - 1) < 1e-6)
      ? []
      : [`a module of ${formatQuantity(cutter.module, "mm")}`]),
    ...(gears.every(({ pressureAngle }) => pressureAngle === cutter.pressureAngle)
      ? []
      : [`a pressure angle of ${formatQuantity(cutter.pressureAngle, "°")}`]),
  ];
  if (changes.length === 0) return [];
  return [
    `The teeth of ${listOf(gears.map(({ name }) => name))} would not run together as they are ` +
      `given, so they are drawn with ${listOf(changes)}. The speeds are not affected.`,
  ];
}

function brokenContact({ pair, contactRatio }: Action): string[] {
  if (contactRatio >= 1) return [];
  const names = `${pair.pinion.name} and ${pair.mate.name}`;
  if (contactRatio === 0)
    return [`No involute teeth can join ${names} where they stand, so they are drawn out of mesh.`];
  return [
    `The contact ratio of ${names} is ${plain(Math.floor(100 * contactRatio) / 100)}. Under 1, ` +
      `each pair of teeth parts before the next pair meets.`,
  ];
}
