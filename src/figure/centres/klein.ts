import { kleinFigure, type KleinFigure, type SliderCrank } from "../../analysis/centres/klein";
import { TURN } from "../../math/angle";
import { boxAround, contains, inset, widthOf } from "../../math/box";
import {
  add,
  between,
  distance,
  perpendicular,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { arrow } from "../arrows";
import { circle, line, polygon, type Figure, type Shape, type Size, type Style } from "../figure";
import { Lettering, type Habits } from "../lettering";
import { arc } from "../outlines";
import type { Colour } from "../palette";
import { FOOT, scaleBar } from "../scale-bar";
import { quiet, strong } from "../text";
import { Viewport, scaleToFit } from "../viewport";
import { clipPath } from "../../math/clip";
import { nameWithLeader } from "./leader";

export const VELOCITY_INK: Colour = "link4";
export const ACCELERATION_INK: Colour = "link5";

/** Klein's lines, circles and letters, over a slider-crank that is already drawn. */
export function drawKlein(
  { letters }: SliderCrank,
  { points, chord, stroke }: KleinFigure,
  viewport: Viewport,
  lettering: Lettering,
): Shape[] {
  const pixel = (at: Vector): Vector => viewport.toFigure(at);
  const [O, C, P, M, Q, N] = (["O", "C", "P", "M", "Q", "N"] as const).map((name) =>
    pixel(points[name]),
  );
  const ends = chord?.map(pixel) ?? [];
  const sheet = inset(lettering.frame, 4);
  const clipped = (path: readonly Vector[], style: Style): Shape[] =>
    clipPath(sheet, path).map((run) => line(run, style));
  const ring = (centre: Vector, radius: number): Vector[] =>
    radius < 1e4 ? arc(centre, radius, 0, TURN) : [];
  const thin: Style = { stroke: "quiet", width: 1 };
  const square = scale(perpendicular(stroke), 1.12 * distance(O, C));
  const small = widthOf(lettering.frame) < 480;
  const filled = (corners: Vector[], ink: Colour): Shape[] => [
    ...(corners.every((at) => contains(sheet, at))
      ? [polygon(corners, { fill: ink, opacity: 0.22 })]
      : []),
    ...clipped([...corners, corners[0]], { stroke: ink, width: small ? 1.5 : 2 }),
  ];
  const beyond = add(O, scale(subtract(O, P), (1.4 * distance(O, C)) / (distance(O, P) || 1)));

  const shapes = [
    ...clipped([beyond, P], { ...thin, dash: [10, 4] }),
    ...clipped([subtract(O, square), add(O, square)], { ...thin, dash: [10, 4] }),
    ...clipped(ring(C, distance(C, M)), thin),
    ...clipped(ring(between(C, P, 0.5), distance(C, P) / 2), thin),
    ...[...ends, N].flatMap((end) => clipped([Q, end], thin)),
    ...filled([O, C, M], VELOCITY_INK),
    ...filled([O, C, Q, N], ACCELERATION_INK),
  ];
  lettering.avoid(
    [
      [O, M],
      [M, C],
      [C, Q],
      [Q, N],
      [N, O],
    ].map(([from, to]) => ({ from, to, radius: 2 })),
  );
  const named = [M, N, Q, ...ends].map((at, k) => ({
    at,
    name: [letters.M, letters.N, letters.Q, letters.K, letters.L][k],
  }));
  for (const { at, name } of named.filter(({ at }) => contains(sheet, at))) {
    shapes.push(circle(at, 3.5, { fill: "text", stroke: "card", width: 1 }));
    const text = { runs: [strong(name)], size: small ? 14 : 16 };
    shapes.push(...nameWithLeader(lettering, `Klein ${name}`, at, 5, text));
  }
  return shapes;
}

/** The part of Klein's construction that is measured, enlarged, with the links as centre lines. */
export class KleinView {
  private readonly viewport: Viewport;
  private readonly habits: Habits = new Map();

  constructor(
    private readonly sliderCrank: SliderCrank,
    private readonly colours: readonly Colour[],
    private readonly options: Size & { readonly unit: string },
    /** The poses that must stay in the frame. */
    poses: readonly Pose[],
  ) {
    const [pivot, pin] = sliderCrank.pins.map((point) => poses[0].position(point));
    const places = poses.flatMap((pose) => {
      const figure = kleinFigure(sliderCrank, pose);
      if (!figure) return [];
      const { C, M, Q, N } = figure.points;
      return [C, M, Q, N, ...(poses.length === 1 ? (figure.chord ?? []) : [])];
    });
    const near = places.filter((at) => distance(at, pivot) < 2.5 * distance(pin, pivot));
    const content = boxAround([pivot, pin, ...near]);
    const area = inset(
      { left: 0, bottom: FOOT + 8, right: options.width, top: options.height },
      24,
    );
    this.viewport = Viewport.centred(content, area, scaleToFit(content, area));
  }

  figure(pose: Pose): Figure {
    const { sliderCrank, viewport, colours } = this;
    const { width, height, unit } = this.options;
    const { letters, pins, crank, rod } = sliderCrank;
    const whole = { left: 0, bottom: 0, right: width, top: height };
    const sheet = inset({ ...whole, bottom: FOOT + 8 }, 4);
    const foot = new Lettering(whole);
    const lettering = new Lettering({ ...whole, bottom: FOOT + 8 }, this.habits);
    const [O, C, P] = pins.map((point) => viewport.toFigure(pose.position(point)));
    const tip = clipPath(sheet, [C, P]).at(0)?.at(-1) ?? P;
    const cut = distance(tip, P) > 1;
    lettering.avoid([O, tip].map((to) => ({ from: C, to, radius: 3 })));

    const figure = kleinFigure(sliderCrank, pose);
    const shapes = [
      ...(figure ? drawKlein(sliderCrank, figure, viewport, lettering) : []),
      ...arrow([C, tip], { ink: colours[rod], width: 3, head: cut ? 13 : 0.1 }),
      line([O, C], { stroke: colours[crank], width: 3 }),
    ];
    const names = [letters.O, letters.C, letters.P];
    [O, C, tip].forEach((at, k) => {
      const away = k === 2 && cut;
      if (!away) shapes.push(circle(at, 4, { fill: "card", stroke: "text", width: 1.5 }));
      const runs = [...(away ? [quiet("to ")] : []), strong(names[k])];
      lettering.near(`pin ${k}`, at, 7, { runs, size: 15 });
    });
    const bar = scaleBar([20, FOOT - 6], viewport.scale, unit, foot);
    return {
      width,
      height,
      parts: [{ shapes }, bar],
      labels: [...lettering.labels, ...foot.labels],
    };
  }
}
