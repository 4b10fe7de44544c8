import { largest, modulo, roundDown } from "../../math/numbers";
import { sceneText } from "../../scene/write";
import { plain } from "../../units/format";
import type { LengthUnit } from "../../units/units";
import type { Draft, Rate } from "./draft";
import type { ExtraPoint } from "./extra-point";
import { SENSE_WORDS } from "./wording";

/** What a question adds to each of its assemblies. */
export interface Additions {
  readonly unit: LengthUnit;
  readonly points: readonly ExtraPoint[];
  readonly pins: Readonly<Record<string, { radius: number } | { diameter: number }>>;
  readonly acceleration: Rate | undefined;
}

type Entries = Readonly<Record<string, unknown>>;

/** Without the last-place noise of sums and products. */
const tidied = (value: number): number => Number(value.toPrecision(12)) + 0;

/** Round limits for a slider, about half the value to either side of it. */
function rangeAbout(value: number): { min: number; max: number } {
  if (value === 0) return { min: 0, max: 10 };
  const grid = roundDown(value / 4);
  return {
    min: tidied(Math.floor(value / 2 / grid) * grid),
    max: tidied(Math.ceil((value * 1.5) / grid) * grid),
  };
}

function paramsOf({ links, frame, speed }: Draft): Entries {
  const sizes = [...links.map(({ size }) => size), ...(frame ? [frame] : [])];
  return {
    ...Object.fromEntries(
      sizes.map(({ param, value, label }) => [param, { value, ...rangeAbout(value), label }]),
    ),
    speed: {
      value: `${speed.size} ${speed.unit}`,
      ...rangeAbout(speed.size),
      label: "Crank speed",
    },
  };
}

/** Four figures of the longest link tell assemblies apart, and are still easy to read. */
function sketchOf({ points, links }: Draft): Entries {
  const grid = 10 ** (Math.floor(Math.log10(largest(links.map(({ size }) => size.value)))) - 3);
  return Object.fromEntries(
    Object.entries(points).map(([name, at]) => [
      name,
      at.map((coordinate) => tidied(Math.round(coordinate / grid) * grid)),
    ]),
  );
}

function driverOf({ links, angle, speed }: Draft, acceleration: Rate | undefined): Entries {
  return {
    body: links[0].name,
    // Within half a turn of zero, so that 45° clockwise is written as −45.
    angle: tidied(180 - modulo(180 - angle, 360)),
    speed: `speed ${speed.sense}`,
    acceleration: acceleration && `${acceleration.size} ${acceleration.unit} ${acceleration.sense}`,
  };
}

const unlessEmpty = (entries: Entries): Entries | undefined =>
  Object.keys(entries).length > 0 ? entries : undefined;

/** One assembly as the text of an ordinary scene. */
export function writeScene(draft: Draft, { unit, points, pins, acceleration }: Additions): string {
  const { size, unit: speedUnit, sense } = draft.speed;
  const turning = `${plain(size)} ${speedUnit} ${SENSE_WORDS[sense]}`;
  const scene = {
    linkwork: 1,
    title: draft.title,
    description: `The question has the crank ${draft.pose}, turning at ${turning}.`,
    units: unit,
    params: paramsOf(draft),
    ground: draft.ground,
    points: {
      ...sketchOf(draft),
      ...Object.fromEntries(points.map(({ name, attachment }) => [name, attachment])),
    },
    links: Object.fromEntries(
      draft.links.map(({ name, points, size, label }) => [
        name,
        { points, length: size.param, label },
      ]),
    ),
    sliders: unlessEmpty(draft.sliders),
    pins: unlessEmpty(pins),
    drivers: [driverOf(draft, acceleration)],
  };

  return sceneText(scene);
}
