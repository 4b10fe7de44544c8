import { ORIGIN, type Vector } from "../../../math/vector";
import { enlarged } from "../edits";
import { readScale } from "../typed";
import type { Ask, Bench, Choice, Outcome } from "./ask";

/** A new scale either redraws what is there, or corrects what it was said to mean. */
function rescaled({ brief, sketch, picture }: Bench, scale: string): Outcome {
  const restated = { sketch: { ...sketch, scale }, said: `The scale is 1 cm = ${scale}.` };
  const factor = (brief.scaleOf(sketch) ?? NaN) / brief.scaleOf(restated.sketch)!;
  if (picture || sketch.points.length < 2 || !(Math.abs(factor - 1) > 1e-9)) return restated;
  const redrawn = enlarged(restated.sketch, brief.placingOf(sketch).pole, factor);
  const choices: Choice[] = [
    { name: "Redraw, keeping the values", take: () => ({ ...restated, sketch: redrawn }) },
    { name: "Keep the drawn lengths", take: () => restated },
  ];
  return { next: () => ({ prompt: `At 1 cm = ${scale}`, choices }) };
}

export function askScale(bench: Bench): Ask {
  const { brief, sketch, picture } = bench;
  const choiceOf = (scale: string): Choice => ({ name: scale, take: () => rescaled(bench, scale) });
  const unstated: Choice = {
    name: "Not stated",
    take: () => ({
      sketch: { ...sketch, scale: undefined },
      said: "The driver's own vector will set the scale.",
    }),
  };
  return {
    prompt: picture ? "On your paper, 1 cm stands for" : "Choose a scale: 1 cm stands for",
    choices: [...brief.scales.map(choiceOf), ...(picture ? [unstated] : [])],
    field: {
      label: "Another scale",
      example: "other",
      units: [brief.unit],
      numeric: true,
      read: (text) => choiceOf(readScale(brief, text)),
    },
    offersPhoto: !picture && sketch.points.length === 0,
  };
}

/** The pole goes on a corner of the centimetre squares. */
export function askPole({ brief, sketch }: Bench): Ask {
  const choiceAt = (at: Vector, name: string): Choice => ({
    name,
    ghost: { points: [at] },
    take: () => ({
      sketch: { ...sketch, points: [{ at, label: brief.poleLabel }] },
      said: `Placed the pole, ${brief.poleLabel}.`,
    }),
  });
  return {
    prompt: "Tap the sheet to place the pole",
    choices: [choiceAt(ORIGIN, "In the middle")],
    aim: ([x, y]) => choiceAt([Math.round(x) + 0, Math.round(y) + 0], "The pole"),
  };
}
