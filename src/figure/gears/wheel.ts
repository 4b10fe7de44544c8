import { TURN } from "../../math/angle";
import { clamp, range } from "../../math/numbers";
import { ORIGIN, polar, rotate, type Vector } from "../../math/vector";
import { circle, lines, polygon, type Shape } from "../figure";
import { pierced, ring } from "../outlines";
import type { Colour } from "../palette";
import type { Member } from "./assembly";
import {
  discAt,
  hoop,
  inksOf,
  lazy,
  PIN_SHARE,
  shaftEnd,
  signOfRate,
  type GearStyle,
  type Piece,
} from "./piece";
import { toothedEdge } from "./toothed-edge";

const HATCH_SPACING = 8;
const HATCH_DEPTH = 7;

/** An external gear. A planet's hub has the colour of the arm that carries it. */
export function wheelOf(member: Member, style: GearStyle, hubColour: Colour | undefined): Piece {
  const { form, held } = member;
  const [root, tip] = [form.root * style.scale, form.tip * style.scale];
  const pin = Math.min(style.pin, PIN_SHARE * root);
  const hub = 1.75 * pin;
  const rim = clamp(1.5 * form.cutter.module * style.scale, Math.max(7, 0.09 * root), 18);
  // A small wheel is solid.
  const web = root - rim > hub + 17 ? root - rim : undefined;
  const band: Band = [web ?? Math.max(hub, root - rim), root];
  const edge = lazy(() => [toothedEdge(form, style.scale)]);
  const inks = inksOf(style.colours[member.body], held);
  const hubInks = hubColour ? inksOf(hubColour, false) : inks;

  const shapes = (): Shape[] => [
    polygon(edge()[0], { fill: inks.fill, stroke: inks.line, width: style.toothLine }),
    ...(web === undefined
      ? []
      : [
          circle(ORIGIN, web, { fill: inks.wash }),
          circle(ORIGIN, web, { stroke: inks.line, width: 1, opacity: 0.45 }),
        ]),
    ...(held ? [lines(hatchedDisc(web ?? root - 1), { stroke: "guide", width: 1 })] : []),
    ...rimMarks(member, band, style),
    circle(ORIGIN, hub, { fill: hubInks.fill, stroke: hubInks.line, width: style.toothLine }),
    ...shaftEnd(pin, style),
  ];
  return {
    ...common(member),
    kind: "wheel",
    capsules: [discAt(ORIGIN, tip)],
    face: [hub, web ?? root],
    root,
    radius: tip,
    edge,
    shapes,
  };
}

/** An internal gear. */
export function ringOf(member: Member, style: GearStyle): Piece {
  const { form, held } = member;
  const root = form.root * style.scale;
  const outer = root + Math.max(2 * form.cutter.module * style.scale, 0.04 * root, 5);
  const radius = outer + (held ? HATCH_DEPTH : 0);
  const edge = lazy(() => [ring({ at: ORIGIN, radius: outer }), toothedEdge(form, style.scale)]);
  const inks = inksOf(style.colours[member.body], held);

  const shapes = (): Shape[] => [
    ...(held ? [lines(hatchedRim(outer), { stroke: "quiet", width: 1 })] : []),
    polygon(pierced(edge()[0], edge()[1]), { fill: inks.fill }),
    polygon(edge()[1], { stroke: inks.line, width: style.toothLine }),
    circle(ORIGIN, outer, { stroke: held ? "text" : inks.line, width: style.outline }),
    ...rimMarks(member, [root, outer], style),
  ];
  return {
    ...common(member),
    kind: "ring",
    capsules: hoop(form.tip * style.scale, radius),
    face: [root, outer],
    radius,
    edge,
    shapes,
  };
}

type Band = readonly [inner: number, outer: number];

function common(member: Member): Pick<Piece, "body" | "depth" | "frameIn" | "caption" | "senseIn"> {
  const { title, body, form, held, copy } = member;
  return {
    body,
    depth: form.gear.plane,
    frameIn: (pose) => member.frameIn(pose),
    caption: copy === 0 ? { name: title, teeth: form.gear.teeth, held } : undefined,
    senseIn: (pose) => signOfRate(pose.omega(body), pose),
  };
}

/** A spot for the eye to follow, and on a helical gear strokes that lean the way of its hand. */
function rimMarks({ form, body, held }: Member, band: Band, style: GearStyle): Shape[] {
  const [inner, outer] = band;
  const [middle, width] = [(inner + outer) / 2, outer - inner];
  const ink = held ? "quiet" : style.colours[body];
  const marks: Shape[] = [];
  if (form.gear.kind === "helical") {
    const count = Math.max(6, Math.min(form.gear.teeth, Math.floor((TURN * middle) / 7)));
    const lean = (Math.sign(form.gear.helixAngle ?? 1) * 0.35 * width) / middle;
    const strokes = range(count).map((k) => [
      polar(inner + 0.12 * width, (k * TURN) / count - lean),
      polar(outer - 0.12 * width, (k * TURN) / count + lean),
    ]);
    marks.push(lines(held ? strokes : strokes.slice(1), { stroke: ink, width: 1 }));
  }
  const spot = clamp(0.32 * width, Math.min(2.2, 0.5 * width), 4.5);
  return held ? marks : [...marks, circle([middle, 0], spot, { fill: ink })];
}

/** Chords at 45°. */
function hatchedDisc(radius: number): Vector[][] {
  const half = Math.floor(radius / HATCH_SPACING);
  return range(2 * half + 1).map((k) => {
    const y = (k - half) * HATCH_SPACING;
    const x = Math.sqrt(Math.max(0, radius * radius - y * y));
    return [rotate([-x, y], TURN / 8), rotate([x, y], TURN / 8)];
  });
}

/** Strokes at 45° to a circle, outside it. */
function hatchedRim(radius: number): Vector[][] {
  const count = Math.round((TURN * radius) / HATCH_SPACING);
  return range(count).map((k) => {
    const angle = (k * TURN) / count;
    return [polar(radius, angle), polar(radius + HATCH_DEPTH, angle - HATCH_DEPTH / radius)];
  });
}
