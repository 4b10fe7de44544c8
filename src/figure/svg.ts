import { DEGREE } from "../math/angle";
import type { Vector } from "../math/vector";
import type { Figure, Label, Part, Shape } from "./figure";
import type { Palette } from "./palette";

/** An SVG element as data, to be written out as text or kept in step with a page. */
export interface SvgNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly content?: readonly SvgNode[] | string;
}

const round = (value: number): number => Math.round(value * 100) / 100;

const pathThrough = (points: readonly Vector[]): string =>
  `M${points.map(([x, y]) => `${round(x)} ${round(y)}`).join("L")}`;

function shapeNode(shape: Shape, palette: Palette): SvgNode {
  const style = {
    fill: shape.fill ? palette(shape.fill) : "none",
    stroke: shape.stroke && palette(shape.stroke),
    "stroke-width": shape.stroke && round(shape.width ?? 1),
    "stroke-dasharray": shape.dash?.join(" "),
    opacity: shape.opacity,
  };
  if (shape.kind === "circle") {
    const [cx, cy] = shape.centre.map(round);
    return { tag: "circle", attributes: { cx, cy, r: round(shape.radius), ...style } };
  }
  const d =
    shape.kind === "lines" ? shape.lines.map(pathThrough).join("") : pathThrough(shape.points);
  return { tag: "path", attributes: { d: shape.kind === "polygon" ? `${d}Z` : d, ...style } };
}

function partNode({ shapes, place }: Part, palette: Palette): SvgNode {
  const transform =
    place &&
    `translate(${place.origin.map(round).join(" ")}) rotate(${((place.angle / DEGREE) % 360).toFixed(3)})`;
  return {
    tag: "g",
    attributes: { transform },
    content: shapes.map((shape) => shapeNode(shape, palette)),
  };
}

/** The `transform` that takes a label from the origin to its place. */
export function placementOf({ at, angle = 0 }: Label, height: number): string {
  const turn = angle === 0 ? "" : ` rotate(${round(-angle / DEGREE)})`;
  return `translate(${round(at[0])} ${round(height - at[1])})${turn}`;
}

/** A label at the origin. A halo in the card's colour keeps it legible where it crosses a line. */
export function wordsNode({ align, size, runs }: Label, palette: Palette): SvgNode {
  return {
    tag: "text",
    attributes: {
      y: round(0.35 * size),
      "font-size": size,
      "text-anchor": align ?? "middle",
      stroke: palette("card"),
      "stroke-width": 3,
      "stroke-linejoin": "round",
      "paint-order": "stroke",
    },
    content: runs.map(({ text, ink, bold, italic }) => ({
      tag: "tspan",
      attributes: {
        fill: palette(ink),
        "font-weight": bold ? 600 : 400,
        "font-style": italic ? "italic" : "normal",
      },
      content: text,
    })),
  };
}

export function labelNode(label: Label, height: number, palette: Palette): SvgNode {
  const words = wordsNode(label, palette);
  return { ...words, attributes: { transform: placementOf(label, height), ...words.attributes } };
}

export function figureNodes({ height, parts, labels }: Figure, palette: Palette): SvgNode[] {
  const drawing = {
    tag: "g",
    attributes: {
      transform: `matrix(1 0 0 -1 0 ${height})`,
      "stroke-linejoin": "round",
      "stroke-linecap": "round",
    },
    content: parts.map((part) => partNode(part, palette)),
  };
  return [drawing, ...labels.map((label) => labelNode(label, height, palette))];
}

/** Users' text stays text, and characters that XML forbids are replaced. */
const escape = (text: string): string =>
  text
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

export function writeSvg({ tag, attributes, content = [] }: SvgNode): string {
  const written = Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escape(String(value))}"`))
    .join("");
  // White space between the runs of a text would show.
  const gap = tag === "text" ? "" : "\n";
  const inside = typeof content === "string" ? escape(content) : content.map(writeSvg).join(gap);
  return inside === "" ? `<${tag}${written}/>` : `<${tag}${written}>${inside}</${tag}>`;
}
