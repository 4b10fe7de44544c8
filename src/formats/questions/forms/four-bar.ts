import { DEGREE } from "../../../math/angle";
import { cross, ORIGIN, polar, subtract, type Vector } from "../../../math/vector";
import { plain } from "../../../units/format";
import { linkOf, type Draft, type Size, type Written } from "../draft";
import { choiceField, lengthField, SPEED, SPEED_SENSE } from "../fields";
import type { QuestionForm } from "../form";
import { crankPin, knee, type Side } from "../geometry";
import type { Reader } from "../reader";

export const FOUR_BAR: QuestionForm = {
  id: "four-bar",
  name: "Four-bar",
  joints: [
    ["A", "crank pivot"],
    ["B", "crank pin"],
    ["C", "rocker pin"],
    ["D", "rocker pivot"],
  ],
  example: {
    letters: "ABCD",
    unit: "mm",
    crank: "40",
    coupler: "120",
    rocker: "80",
    frame: "110",
    angle: "60",
    speed: "120 rpm cw",
    pinSize: "radius",
    end: "left",
  },

  pointExamples: ([, B, C], [E, F]) => [
    `${B}${E} 40`,
    `midpoint of ${B}${C}`,
    `${B}${F} 45, ${C}${F} 30, ${B}${C}${F} clockwise`,
  ],

  essentials(context) {
    const [A, B, C, D] = context.letters;
    const names = [B + A + D, D + A + B];
    return [
      lengthField(context, "crank", "Crank", [A, B]),
      lengthField(context, "coupler", "Coupler", [B, C]),
      lengthField(context, "rocker", "Rocker", [C, D]),
      lengthField(context, "frame", "Fixed link", [A, D]),
      { kind: "quantity", key: "angle", label: `Angle ${names[0]}`, unit: "°", names },
      SPEED,
      SPEED_SENSE,
    ];
  },

  layout({ letters: [A, B, , D] }) {
    return {
      title: "Layout of the figure",
      hint: `If ${B} is below ${A}${D}, type the angle with a minus sign.`,
      fields: [
        choiceField("end", `${A} is on the`, { left: "Left", right: "Right" }),
        {
          kind: "quantity",
          key: "slope",
          label: `${A}${D} rises at`,
          unit: "°",
          placeholder: "0",
          hint: `Negative if ${D} is lower than ${A}.`,
        },
      ],
    };
  },

  drafts,
};

const sideOf = (point: Vector, from: Vector, to: Vector): number =>
  Math.sign(cross(subtract(to, from), subtract(point, from)));

const crosses = (p: Vector, q: Vector, r: Vector, s: Vector): boolean =>
  sideOf(p, r, s) * sideOf(q, r, s) < 0 && sideOf(r, p, q) * sideOf(s, p, q) < 0;

/** Written with its param, so that the pivot follows the fixed link's slider. */
function farPivot({ param }: Size, hand: Side, slope: number): [Written, Written] {
  const across = hand > 0 ? param : `-${param}`;
  return slope === 0 ? [across, 0] : [`${across} * cos(${slope})`, `${param} * sin(${slope})`];
}

/** Whether the other links reach the driven one both stretched out and folded on the frame. */
function turnsRightRound(link: number, frame: number, coupler: number, crank: number): boolean {
  return frame + link <= coupler + crank && Math.abs(frame - link) >= Math.abs(coupler - crank);
}

function drafts(read: Reader): Draft[] {
  const [A, B, C, D] = read.letters;
  const [crank, coupler, rocker, frame] = ["crank", "coupler", "rocker", "frame"].map((key) =>
    read.size(key),
  );
  // With A on the right the figure is a mirror image, so its angles open the other way.
  const hand: Side = read.text("end") === "right" ? -1 : 1;
  const opening = read.angle("angle", hand);
  const speed = read.rate("speed", "angularVelocity");
  const slope = read.has("slope") ? read.angle("slope", 1) : 0;

  const base = hand > 0 ? slope : 180 - slope;
  const b = crankPin(ORIGIN, crank.value, base + opening);
  const d = polar(frame.value, base * DEGREE);
  const isFollower = turnsRightRound(rocker.value, frame.value, coupler.value, crank.value);
  const output = isFollower ? { ...rocker, label: `Follower ${C}${D}` } : rocker;
  // The open chain has A and C on opposite sides of the diagonal BD.
  const open: Side = Math.sin(opening * DEGREE) + hand * 1e-9 > 0 ? 1 : -1;

  return [open, -open as Side].map((side) => {
    const c = knee(b, coupler.value, d, rocker.value, side);
    const isCrossed = crosses(b, c, ORIGIN, d) || crosses(ORIGIN, b, c, d);
    const shape = side === open ? "Open" : isCrossed ? "Crossed" : "Folded";
    const level = sideOf(c, ORIGIN, d) === hand ? "above" : "below";
    return {
      title: `Four-bar chain ${A}${B}${C}${D}`,
      caption: `${shape}, ${C} ${level} ${A}${D}`,
      pose: `at angle ${B}${A}${D} = ${plain(hand * opening)}°`,
      frame,
      ground: { [A]: [0, 0], [D]: farPivot(frame, hand, slope) },
      points: { [B]: b, [C]: c },
      links: [linkOf(crank, A, B), linkOf(coupler, B, C), linkOf(output, D, C)],
      sliders: {},
      angle: base + opening,
      speed,
    };
  });
}
