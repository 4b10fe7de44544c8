import { DEGREE, withinTurn } from "../../math/angle";
import type { Mechanism } from "../../mechanism/mechanism";
import { GROUND_BODY } from "../../solver/chain";
import { sizeOf } from "../../units/units";
import { digitsIn, UNBOUNDED, type DisplayUnits } from "../display-units";
import type { CycleAxis } from "./axis";
import { Curve } from "./curve";
import { partsOf, unitOf } from "./measures";
import type { Offer } from "./menu";
import type { CurvePoint } from "./troughs";

export interface NamedCurve {
  /** "Ram D, velocity". */
  readonly label: string;
  readonly curve: Curve;
}

/** Curves that share a unit, and so a pair of axes. */
export interface Panel {
  readonly unit: string;
  readonly curves: readonly NamedCurve[];
  /** The lowest and highest value to show, in `unit`. */
  readonly span: readonly [number, number];
}

export function panelsOf(axis: CycleAxis, chosen: readonly Offer[], units: DisplayUnits): Panel[] {
  const groups = new Map<string, { unit: string; curves: NamedCurve[] }>();
  for (const { name, subject, measure } of chosen) {
    const curve = new Curve(axis, name);
    const unit = unitOf(axis.mechanism, curve.quantity, units);
    const group = groups.get(unit) ?? { unit, curves: [] };
    group.curves.push({ label: `${subject}, ${measure}`, curve });
    groups.set(unit, group);
  }
  return [...groups.values()].map(({ unit, curves }) => {
    const ends = curves.flatMap(({ curve }) => curve.span).map((end) => end / sizeOf(unit));
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    const level = high - low <= 1e-6 * Math.abs(high);
    // A level line is set against zero, or its rounding would fill the plot.
    const span: Panel["span"] = level
      ? [
          Math.min(0, 1.2 * low) || (high > 0 ? 0 : -1),
          Math.max(0, 1.2 * high) || Number(low === 0),
        ]
      : [low, high];
    return { unit, curves, span };
  });
}

/** An SI value to four figures, with its unit. */
export function valueText(value: number, unit: string): string {
  if (!Number.isFinite(value)) return UNBOUNDED;
  return `${digitsIn(value, unit)}${/^[°%]?$/.test(unit) ? "" : " "}${unit}`;
}

/** A pose that is marked on a curve. */
export interface Landmark {
  readonly kind: "max" | "min" | "toggle";
  readonly share: number;
  /** The sign that marks it on the plot, and its value there in the plot's unit. */
  readonly sign: string;
  readonly digits: string;
}

/** Of more toggle poses than this, the rest are only drawn. */
const MOST_TOGGLES = 3;

/** The first of a curve's greatest values and of its least, and its toggle poses. */
export function landmarksOf({ greatest, least, toggles }: Curve, unit: string): Landmark[] {
  const first = (kind: "max" | "min", sign: string, points: readonly CurvePoint[]): Landmark[] =>
    points.slice(0, 1).map(({ share, value }) => {
      const digits = digitsIn(value, unit) + (unit === "°" ? unit : "");
      return { kind, share, sign, digits };
    });
  return [
    ...first("max", "▲", greatest),
    ...first("min", "▼", least),
    ...toggles
      .slice(0, MOST_TOGGLES)
      .map((share): Landmark => ({ kind: "toggle", share, sign: "", digits: "" })),
  ];
}

/** What a reader must be told to read these plots rightly. */
export function notesOn(mechanism: Mechanism, panels: readonly Panel[]): string[] {
  const curves = panels.flatMap((panel) => panel.curves.map(({ curve }) => curve));
  const notes = curves.flatMap((curve) => [
    conventionOf(mechanism, curve),
    curve.runsAway && "Rates grow without bound near a dead centre, so the curves are clipped.",
    curve.toggles.length > 0 &&
      "In a toggle pose the output is at rest and the advantage is infinite, so it is clipped.",
  ]);
  const timed = curves.some(({ quantity }) => /velocity/i.test(quantity.kind));
  const rocks = mechanism.cycle.limits && timed && "On the way back, velocities change sign.";
  return [...new Set([...notes, rocks])].filter((note) => typeof note === "string");
}

const WAYS = ["to the right", "upwards", "to the left", "downwards"];

function conventionOf({ chain }: Mechanism, { quantity, body }: Curve): string | undefined {
  const [word] = partsOf(quantity);
  const slide = body === undefined ? undefined : chain.bodies[body].slide;
  if (word === "advantage") {
    return (chain.drives[0].moves === "position") === (slide !== undefined)
      ? `Advantage is output ${slide ? "force" : "torque"} ÷ input ${slide ? "force" : "torque"}, without friction.`
      : "Advantage is output force ÷ input force, without friction. The link's force acts at its end, square to it.";
  }
  if (word === "transmission") {
    return slide
      ? "At a slider, the transmission angle is between the link and the normal to the guide. 90° is best."
      : "A transmission angle is best at 90°, and poor below 40° or above 140°.";
  }
  if (/^(?:angle|omega|alpha)$/.test(word) || quantity.kind === "torque")
    return "Counter-clockwise is positive.";
  if (slide?.guide !== GROUND_BODY || !/^(?:position|sliding|effort)/.test(word)) return undefined;
  const degrees = Math.round(withinTurn(slide.angle) / DEGREE);
  return `Along the guide, positive is ${WAYS[degrees / 90] ?? `towards ${degrees}°`}.`;
}
