import { distance, subtract, type Vector } from "../../../math/vector";
import { capitalised } from "../../../text/words";
import { withLabel, withPoint, without } from "../edits";
import { anchorOf, crossingsOf, isOpen, type Crossing } from "../geometry";
import { isLine, nameOf, type Curve, type Point } from "../sketch";
import { curveNear, pointNear, snap } from "../snap";
import { LONGEST, readLabel } from "../typed";
import { compassOf, curveName, curveText, placeText } from "../wording";
import { askStart, pointChoice, type Ask, type Bench, type Choice, type Outcome } from "./ask";

/** How many crossings are listed at a time. */
const PAGE = 8;

/** A second vertex that falls on a first `shares` its point, and does not rename it. */
function askLetter(bench: Bench, point: Point, shares: boolean): Ask {
  const { brief, sketch } = bench;
  const choiceOf = (name: string): Choice => {
    const label = shares ? readLabel(brief, `${point.label}, ${name}`) : name;
    return {
      name,
      vertex: true,
      take: () => ({ sketch: withLabel(brief, sketch, point, label), said: `Labelled ${label}.` }),
    };
  };
  const labels = [...brief.labels, brief.poleLabel];
  const unused = labels.filter((label) => !brief.lettered(sketch, label));
  const taken = labels.filter(
    (label) => ![undefined, point].includes(brief.lettered(sketch, label)),
  );
  const keep = { name: `Keep ${nameOf(point)}`, take: () => ({ said: `Kept ${point.label}.` }) };
  return {
    prompt: shares ? `Also label ${nameOf(point)}` : `Label ${nameOf(point)} as`,
    choices: [
      ...unused.map(choiceOf),
      keep,
      ...taken.map((label) => ({ ...choiceOf(label), detail: "moves the letter here" })),
    ],
    field: {
      label: "Another label",
      example: "other",
      numeric: false,
      read: (text) => choiceOf(readLabel(brief, text)),
    },
    held: { points: [point.at] },
    optional: true,
  };
}

/** Marks a place, and asks what to call it. */
export function marked({ brief, sketch: before }: Bench, place: Vector, said: string): Outcome {
  const [sketch, point] = withPoint(brief, before, place);
  const fresh = sketch !== before;
  return {
    sketch,
    said: fresh ? said : `That falls on ${nameOf(point)}.`,
    next: (bench) => askLetter(bench, point, !fresh && brief.isVertex(point.label)),
  };
}

/** The pole has many letters and takes more. Any other point is renamed. */
export function askLabel(bench: Bench): Ask {
  const ask = askStart(bench, "Label which point?", (point) => {
    const isPole = point === bench.brief.lettered(bench.sketch, bench.brief.poleLabel);
    return askLetter(bench, point, isPole);
  });
  return {
    ...ask,
    // On paper a crossing is lettered without being marked first.
    aim: (place, reach) =>
      snap(bench.sketch, place, reach).kind === "crossing"
        ? askCrossing(bench).aim!(place, reach)
        : ask.aim!(place, reach),
  };
}

export function askCrossing(bench: Bench): Ask {
  const { brief, sketch } = bench;
  const choiceAt = (at: Vector, name: string, curves: readonly Curve[] = []): Choice => {
    const detail = placeText(brief, sketch, at);
    const take = (): Outcome => marked(bench, at, `Marked a point ${detail}.`);
    return { name, detail, ghost: { points: [at], curves }, take };
  };
  const choiceOf = ({ at, curves, twin }: Crossing): Choice => {
    const names = curves
      .map((curve) => curveName(sketch, curve))
      .join(" × ")
      .replace(/^arc (about .+) × arc about/, "arcs $1 and");
    return choiceAt(
      at,
      twin ? `${capitalised(compassOf(subtract(at, twin)))}: ${names}` : names,
      curves,
    );
  };
  // Two curves that have found nothing yet were drawn to cross each other.
  const open = new Set(sketch.curves.filter((curve) => isOpen(sketch, curve)));
  const openIn = ({ curves }: Crossing): number => curves.filter((each) => open.has(each)).length;
  const crossings = crossingsOf(sketch)
    .filter(({ at, curves }) => distance(at, anchorOf(curves[1])) < LONGEST)
    .sort((a, b) => openIn(b) - openIn(a));
  const likely = crossings.filter((each) => openIn(each) === 2).slice(0, PAGE);
  const more = (from: number): Choice[] => {
    const page = (): Ask => ({
      ...ask,
      prompt: "Mark where",
      choices: [...crossings.slice(from, from + PAGE).map(choiceOf), ...more(from + PAGE)],
    });
    const name = from === 0 ? "List the crossings" : "Others";
    return from < crossings.length ? [{ name, take: () => ({ next: page }) }] : [];
  };
  const ask: Ask = {
    prompt: likely.length > 0 ? "Mark where" : "Tap a crossing, or any place",
    choices: [...likely.map(choiceOf), ...more(likely.length)],
    held: { offers: likely.map(({ at }) => at) },
    aim(place, reach) {
      const landed = snap(sketch, place, reach);
      if (landed.kind === "crossing") return choiceOf(landed.crossing);
      if (landed.kind === "point") return choiceAt(landed.at, nameOf(landed.point));
      if (landed.kind === "grid") return choiceAt(landed.at, "Free point");
      return choiceAt(landed.at, `On ${curveName(sketch, landed.curve)}`, [landed.curve]);
    },
  };
  return ask;
}

export function askErase(bench: Bench): Ask {
  const { sketch } = bench;
  const ofPoint = (point: Point): Choice => {
    const outcome = { sketch: without(sketch, point), said: `Erased ${point.label}.` };
    return pointChoice(bench, point, () => outcome, { ink: "wrong" });
  };
  const ofCurve = (curve: Curve): Choice => ({
    name: capitalised(curveText(sketch, curve)),
    ...(isLine(curve) && { angle: curve.angle, body: curve.body }),
    ghost: { curves: [curve], ink: "wrong" },
    take: () => ({
      sketch: without(sketch, curve),
      said: `Erased the ${curveText(sketch, curve)}.`,
    }),
  });
  const everything: Choice = {
    name: "Everything",
    take: () => ({
      sketch: { ...sketch, points: [], curves: [] },
      said: "Erased everything. Undo brings it back.",
    }),
  };
  return {
    prompt: "Erase",
    choices: [
      ...sketch.points.map(ofPoint),
      everything,
      ...sketch.curves.toReversed().map(ofCurve),
    ],
    aim(place, reach) {
      const point = pointNear(sketch.points, place, reach);
      const curve = curveNear(sketch.curves, place, reach);
      return point ? ofPoint(point) : curve && ofCurve(curve);
    },
  };
}
