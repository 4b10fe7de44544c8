import { DEGREE } from "../../../math/angle";
import { ORIGIN, scale } from "../../../math/vector";
import { plain } from "../../../units/format";
import { CRANK_ANGLE } from "../crank-angle";
import { linkOf, type Draft } from "../draft";
import { choiceField, lengthField, SPEED, SPEED_SENSE } from "../fields";
import type { QuestionForm } from "../form";
import { bearing, crankPin, sliderPin, type Side } from "../geometry";
import type { Reader } from "../reader";
import { readStrokeLayout, strokeLayout } from "../stroke-layout";
import { hearing } from "../wording";

const deadCentre = (words: string, initials: string): RegExp =>
  new RegExp(
    String.raw`(?:(?:from|past|after) )?(?:the )?\b(?:(?:${words})[- ]dead[- ]cent(?:re|er)|[${initials}]\.?d\.?c\b\.?)(?: position)?`,
    "i",
  );

const hear = hearing({
  inner: deadCentre("inner|top", "it"),
  outer: deadCentre("outer|bottom", "ob"),
});

export const SLIDER_CRANK: QuestionForm = {
  id: "slider-crank",
  name: "Slider-crank",
  joints: [
    ["O", "crankshaft"],
    ["A", "crank pin"],
    ["B", "piston pin"],
  ],
  example: {
    letters: "OAB",
    unit: "mm",
    crank: "150",
    rod: "600",
    angle: "45",
    from: "inner",
    speed: "300 rpm cw",
    pinSize: "diameter",
    stroke: "horizontal",
  },

  pointExamples: ([, A, B], [E]) => [
    `${A}${E} 200`,
    `midpoint of ${A}${B}`,
    `${E} 100 beyond ${A}`,
  ],

  essentials(context) {
    const [O, A, B] = context.letters;
    const [over, under] =
      context.answers.stroke === "vertical" ? ["right", "left"] : ["above", "below"];
    const origins = {
      inner: "inner dead centre",
      outer: "outer dead centre",
      over: `the line of stroke, ${A} ${over}`,
      under: `the line of stroke, ${A} ${under}`,
    };
    const isDeadCentre = context.answers.from !== "over" && context.answers.from !== "under";
    return [
      lengthField(context, "crank", "Crank", [O, A]),
      lengthField(context, "rod", "Connecting rod", [A, B]),
      CRANK_ANGLE,
      SPEED,
      {
        ...choiceField("from", "Measured from", origins),
        typedIn: { key: "angle", hear },
        hint: isDeadCentre ? "The angle is measured the way the crank turns." : undefined,
        wide: true,
      },
      SPEED_SENSE,
    ];
  },

  layout: (context) => strokeLayout(context, context.letters[0]),

  drafts,
};

/**
 * How far the crank is tilted towards an offset line of stroke at a dead centre, in degrees.
 * There the crank and the rod are in line, and span `reach` from the shaft to the piston.
 */
function tiltAtDeadCentre(read: Reader, offset: number, reach: number): number {
  if (offset === 0) return 0;
  if (Math.abs(offset) > reach) {
    read.refuse(
      "from",
      "With this offset the crank and the rod never come into line there. Check the lengths, or measure from the line of stroke.",
    );
  }
  return Math.asin(offset / reach) / DEGREE;
}

/** `way` is the heading of the piston from the shaft, and `hand` the way to turn to the offset. */
function crankAngle(
  read: Reader,
  { way, hand, turn }: { way: number; hand: number; turn: Side },
  { crank, rod, offset }: { crank: number; rod: number; offset: number },
): { angle: number; pose: string } {
  const from = read.text("from");
  if (from === "over" || from === "under") {
    const angle = read.angle("angle", from === "over" ? hand : -hand);
    return { angle: way + angle, pose: `at ${plain(Math.abs(angle))}° to the line of stroke` };
  }
  const isOuter = from === "outer";
  const angle = read.angle("angle", turn);
  const tilt = hand * tiltAtDeadCentre(read, offset, isOuter ? rod - crank : rod + crank);
  return {
    angle: way + tilt + (isOuter ? 180 : 0) + angle,
    pose: `at ${plain(Math.abs(angle))}° from ${isOuter ? "outer" : "inner"} dead centre`,
  };
}

function drafts(read: Reader): Draft[] {
  const [O, A, B] = read.letters;
  const [crank, rod] = ["crank", "rod"].map((key) => read.size(key));
  const speed = read.rate("speed", "angularVelocity");
  const { vertical, offset, stroke, line } = readStrokeLayout(read, O, ORIGIN);
  const turn: Side = speed.sense === "cw" ? -1 : 1;
  const sizes = { crank: crank.value, rod: rod.value, offset };

  // Dead centres are named from the cylinder, so each assembly has a crank angle of its own.
  return ([1, -1] as const).map((side) => {
    const way = (vertical ? 90 : 0) + (side > 0 ? 0 : 180);
    const { angle, pose } = crankAngle(read, { way, hand: vertical ? -side : side, turn }, sizes);
    const a = crankPin(ORIGIN, crank.value, angle);
    return {
      title: `Slider-crank ${O}${A}${B}`,
      caption: `Piston ${bearing(scale(stroke.axis, side))} the crank`,
      pose,
      ground: { [O]: [0, 0] },
      points: { [A]: a, [B]: sliderPin(a, rod.value, stroke, side) },
      links: [linkOf(crank, O, A), linkOf(rod, A, B)],
      sliders: { piston: { point: B, ...line, label: "Piston", shape: "piston" } },
      angle,
      speed,
    };
  });
}
