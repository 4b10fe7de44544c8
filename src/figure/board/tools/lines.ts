import { spell } from "../../../analysis/captions";
import { subtract } from "../../../math/vector";
import { capitalised } from "../../../text/words";
import { withCurve } from "../edits";
import { bearingOf, slopeOf } from "../geometry";
import type { Reference } from "../references";
import { isLine, nameOf, type Curve, type Line, type Point, type Sketch } from "../sketch";
import { curveNear, pointNear } from "../snap";
import { readAngle } from "../typed";
import { curveText, degreesText } from "../wording";
import { askPoint, askStart, pointChoice } from "./ask";
import type { Ask, Bench, Choice, Outcome } from "./ask";

export type Relation = "∥" | "⊥";

export const drawn = (sketch: Sketch, curve: Curve): Outcome => ({
  sketch: withCurve(sketch, curve),
  said: `${capitalised(curveText(sketch, curve))}.`,
});

export const joining = (from: Point, to: Point): Line => ({
  through: from.at,
  angle: slopeOf(bearingOf(subtract(to.at, from.at))),
  note: spell([nameOf(from), nameOf(to)]),
});

/** A line that is square to one that is square to BC is parallel to BC. */
function noteOf(relation: Relation, { name }: Reference): string {
  const [, own, link] = /^([⊥∥]) (.+)$/.exec(name) ?? [name, "∥", name];
  return `${own === relation ? "∥" : "⊥"} ${link}`;
}

const referenceOf = ({ note, angle, body }: Line): Reference => ({ name: note, angle, body });

/** The set square: a direction and a point, in either order. */
export function askSetSquare(bench: Bench, relation: Relation, held?: Point): Ask {
  const { brief, sketch } = bench;
  const word = relation === "⊥" ? "Perpendicular" : "Parallel";
  const ownLines = sketch.curves.filter(isLine);
  const lineOf = (reference: Reference, { at }: Point): Line => ({
    through: at,
    angle: slopeOf(reference.angle + (relation === "⊥" ? 90 : 0)),
    note: noteOf(relation, reference),
    ...(reference.body !== undefined && { body: reference.body }),
  });

  const askThrough = (reference: Reference): Ask => ({
    ...askPoint(`${noteOf(relation, reference)}, through`, sketch.points, (point) => {
      const line = lineOf(reference, point);
      const ghost = { curves: [line], ink: brief.colourOf(reference.body) };
      return pointChoice(bench, point, () => drawn(sketch, line), ghost);
    }),
    body: reference.body,
    byBody,
  });
  const choiceOf = (reference: Reference, tapped?: Line): Choice => ({
    name: reference.name,
    detail: `at ${degreesText(reference.angle)}`,
    body: reference.body,
    angle: reference.angle,
    ghost: { curves: held ? [lineOf(reference, held)] : tapped ? [tapped] : [] },
    take: () =>
      held
        ? drawn(sketch, lineOf(reference, held))
        : { said: `Picked ${reference.name}.`, next: () => askThrough(reference) },
  });
  function byBody(body: number): Outcome | undefined {
    const choices = brief.references
      .filter((each) => each.body === body)
      .map((each) => choiceOf(each));
    if (choices.length < 2) return choices.at(0)?.take();
    return { next: () => ({ ...ask, prompt: `${word} to which line of it?`, choices, body }) };
  }

  const ask: Ask = {
    prompt: held ? `Through ${nameOf(held)}, ${word.toLowerCase()} to` : `${word} to`,
    choices: [
      ...brief.references.map((reference) => choiceOf(reference)),
      ...ownLines
        .filter(({ body }) => body === undefined)
        .map((line) => choiceOf(referenceOf(line), line)),
    ],
    held: { points: held ? [held.at] : [] },
    byBody,
    aim(place, reach) {
      const point = pointNear(sketch.points, place, reach);
      if (point) {
        const next = (): Ask => askSetSquare(bench, relation, point);
        return pointChoice(bench, point, () => ({ said: `Picked ${nameOf(point)}.`, next }));
      }
      const line = curveNear(ownLines, place, reach);
      return line && choiceOf(referenceOf(line), line);
    },
  };
  return ask;
}

/** The ruler and the protractor: a line through two points, or through one at an angle. */
export function askLine(bench: Bench): Ask {
  const { sketch } = bench;
  return askStart(bench, "Line through", (from) => {
    const others = sketch.points.filter((point) => point !== from);
    const towards = (to: Point): Choice => {
      const line = joining(from, to);
      return pointChoice(bench, to, () => drawn(sketch, line), { curves: [line] });
    };
    const atAngle = (degrees: number): Choice => {
      const angle = slopeOf(degrees);
      const line = { through: from.at, angle, note: `at ${degreesText(angle)}` };
      return { name: line.note, ghost: { curves: [line] }, take: () => drawn(sketch, line) };
    };
    return {
      prompt: `Through ${nameOf(from)} and`,
      choices: others.map(towards),
      field: {
        label: "Angle, counter-clockwise from the right",
        example: "or angle",
        units: ["°"],
        numeric: true,
        read: (text) => atAngle(readAngle(text)),
      },
      held: { points: [from.at] },
      aim(place, reach) {
        const to = pointNear(others, place, reach);
        return to ? towards(to) : atAngle(Math.round(bearingOf(subtract(place, from.at))));
      },
    };
  });
}
