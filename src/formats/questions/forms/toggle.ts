import { DEGREE } from "../../../math/angle";
import {
  dot,
  heading,
  ORIGIN,
  perpendicular,
  scale,
  subtract,
  type Vector,
} from "../../../math/vector";
import { crankAngleFields, readCrankAngle } from "../crank-angle";
import { linkOf, type Draft } from "../draft";
import { lengthField, offsetField, SPEED, SPEED_SENSE } from "../fields";
import type { QuestionForm } from "../form";
import { bearing, crankPin, knee, sliderPin, type Side } from "../geometry";
import type { Reader } from "../reader";
import { readStrokeLayout, strokeLayout } from "../stroke-layout";

export const TOGGLE: QuestionForm = {
  id: "toggle",
  name: "Toggle",
  joints: [
    ["O", "crank pivot"],
    ["A", "crank pin"],
    ["B", "knee"],
    ["Q", "rocker pivot"],
    ["D", "slider"],
  ],
  example: {
    letters: "OABQD",
    unit: "mm",
    crank: "40",
    coupler: "130",
    rocker: "100",
    rod: "170",
    across: "120",
    up: "-110",
    angle: "45",
    from: "right",
    angleSense: "ccw",
    speed: "120 rpm cw",
    pinSize: "radius",
    stroke: "horizontal",
  },

  pointExamples: ([, A, B, , D], [E]) => [`${A}${E} 40`, `midpoint of ${B}${D}`],

  essentials(context) {
    const [O, A, B, Q, D] = context.letters;
    return [
      lengthField(context, "crank", "Crank", [O, A]),
      lengthField(context, "coupler", "Coupler", [A, B]),
      lengthField(context, "rocker", "Rocker", [Q, B]),
      lengthField(context, "rod", "Rod", [B, D]),
      offsetField(context, "across", `${Q} right of ${O}`),
      offsetField(context, "up", `${Q} above ${O}`, "Use a minus sign for left or below."),
      ...crankAngleFields(A, O, Q),
      { ...SPEED, wide: true },
      SPEED_SENSE,
    ];
  },

  layout: (context) => strokeLayout(context, context.letters[3]),

  drafts,
};

function drafts(read: Reader): Draft[] {
  const [O, A, B, Q, D] = read.letters;
  const [crank, coupler, rocker, rod] = ["crank", "coupler", "rocker", "rod"].map((key) =>
    read.size(key),
  );
  const q: Vector = [read.offset("across"), read.offset("up")];
  if (q[0] === 0 && q[1] === 0) {
    read.refuse("across", `${Q} and ${O} are in one place. Type how far apart the pivots are.`);
  }
  const { angle, pose } = readCrankAngle(read, heading(q) / DEGREE);
  const speed = read.rate("speed", "angularVelocity");
  const { stroke, line } = readStrokeLayout(read, Q, q);

  const a = crankPin(ORIGIN, crank.value, angle);
  const left = perpendicular(subtract(q, a));
  const upper: Side = left[1] < 0 ? -1 : 1;
  return [upper, -upper as Side].flatMap((bend) => {
    const b = knee(a, coupler.value, q, rocker.value, bend);
    // A toggle spreads its two links, so the slider is usually on the far side of the knee.
    const spread: Side = dot(subtract(b, q), stroke.axis) < 0 ? -1 : 1;
    return [spread, -spread as Side].map((side) => ({
      title: "Toggle mechanism",
      caption: `${B} ${bearing(scale(left, bend))} ${A}${Q}, ${D} ${bearing(scale(stroke.axis, side))} ${B}`,
      pose,
      ground: { [O]: [0, 0], [Q]: q },
      points: { [A]: a, [B]: b, [D]: sliderPin(b, rod.value, stroke, side) },
      links: [linkOf(crank, O, A), linkOf(coupler, A, B), linkOf(rocker, Q, B), linkOf(rod, B, D)],
      sliders: { slider: { point: D, ...line, label: "Slider" } },
      angle,
      speed,
    }));
  });
}
