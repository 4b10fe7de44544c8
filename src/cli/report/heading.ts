import { captionsOf } from "../../analysis/captions";
import { defaultUnits } from "../../analysis/display-units";
import type { FourBar } from "../../mechanism/four-bar";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Mobility } from "../../mechanism/mobility";
import type { Pose } from "../../mechanism/pose";
import type { Driver, Param, Scene } from "../../scene/scene";
import { formatQuantity } from "../../units/format";
import { sizeOf } from "../../units/units";
import { facts, paragraph, type Fact } from "./layout";
import { ROUNDING } from "./quantity-columns";

const GRASHOF: Record<FourBar["grashof"], string> = {
  grashof: "Grashof (s + l < p + q)",
  "non-grashof": "non-Grashof (s + l > p + q)",
  "change-point": "change point (s + l = p + q)",
};

/** A driver's speed or acceleration: a rotation by its sense, a slide by its sign. */
function rateText({ moves }: Driver, rate: number, unit: string): string {
  if (moves === "position") return formatQuantity(rate, unit);
  return `${formatQuantity(Math.abs(rate), unit)} ${rate < 0 ? "cw" : "ccw"}`;
}

function motionText(scene: Scene, driver: Driver): string {
  const { moves, speed, speedUnit, acceleration } = driver;
  const units = defaultUnits(scene);
  const [verb, accelerationUnit] =
    moves === "angle" ? ["turning", units.angularAcceleration] : ["sliding", units.acceleration];
  const moving = speed === 0 ? "at rest" : `${verb} at ${rateText(driver, speed, speedUnit)}`;
  if (acceleration === 0) return moving;
  return `${moving}, accelerating at ${rateText(driver, acceleration, accelerationUnit)}`;
}

/** An angle or position of one of the drivers, with its unit. */
export function driverValue({ scene, chain }: Mechanism, index: number, value: number): string {
  const [unit, scale] =
    chain.drives[index].moves === "angle" ? ["°", 1] : [scene.units, chain.size];
  return formatQuantity(Math.abs(value) < ROUNDING * scale ? 0 : value, unit);
}

function driverFacts(mechanism: Mechanism, pose: Pose | undefined): Fact[] {
  const { scene, chain } = mechanism;
  const captions = captionsOf(mechanism);
  return chain.drives.map(({ body, moves }, index) => {
    const value = moves === "angle" ? pose?.angle(body) : pose?.sliding(body).position;
    const place = value === undefined ? "" : ` at ${driverValue(mechanism, index, value)}`;
    return ["Driver", `${captions[body].text}${place}, ${motionText(scene, scene.drivers[index])}`];
  });
}

const paramText = ({ name, value, unit }: Param): string =>
  `${name} = ${formatQuantity(value * sizeOf(unit), unit)}`;

function mobilityText({ actual, kutzbach, reason = "" }: Mobility): string {
  if (actual === kutzbach) return `${actual}, as Kutzbach's count gives`;
  return `${actual}, though Kutzbach's count gives ${formatQuantity(kutzbach, "")}. ${reason}`;
}

/** The blocks that open a report: the title, and what drives which kind of chain. */
export function headingOf(
  mechanism: Mechanism,
  { pose, more = [] }: { pose?: Pose; more?: readonly Fact[] },
): string[][] {
  const { scene, mobility, fourBar } = mechanism;
  const entries = driverFacts(mechanism, pose);
  if (scene.params.length > 0) entries.push(["Params", scene.params.map(paramText).join(", ")]);
  entries.push(["Mobility", mobilityText(mobility)]);
  if (fourBar) entries.push(["Four-bar", `${fourBar.type}, ${GRASHOF[fourBar.grashof]}`]);
  return [scene.title?.trim() ? [paragraph(scene.title)] : [], facts([...entries, ...more])];
}

export const warningLines = ({ warnings }: Mechanism): string[] =>
  warnings.map((warning) => paragraph(warning, "Warning: "));
