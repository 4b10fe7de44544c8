import type { DrawnDiagram } from "../../grading/answer";
import type { Vector } from "../../math/vector";
import type { Tree } from "../../scene/tree";
import { LinkworkError } from "../../text/error";
import { tidy } from "../../units/typing";

const NOWHERE: Vector = [NaN, NaN];

/** The value of a key, in whatever case it is written. */
function fieldOf(fields: ReadonlyMap<string, Tree>, name: string): Tree | undefined {
  for (const [key, tree] of fields) if (key.trim().toLowerCase() === name) return tree;
  return undefined;
}

function coordinateOf(value: Tree["value"] | undefined): number {
  if (typeof value === "number") return value;
  const text = typeof value === "string" ? tidy(value).replace(",", ".") : "";
  return /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

/** [x, y], {x, y} or "(x, y)". */
function placeOf({ value }: Tree): Vector {
  let parts: (Tree["value"] | undefined)[] = [];
  if (value instanceof Map) parts = ["x", "y"].map((axis) => fieldOf(value, axis)?.value);
  else if (Array.isArray(value)) parts = value.map((part) => part.value);
  else if (typeof value === "string") {
    const inside = tidy(value).replace(/^[([] ?| ?[)\]]$/g, "");
    parts = inside.split(/[; ]/.test(inside) ? / ?[;,] | ?;| / : ",");
  }
  if (parts.length !== 2) return NOWHERE;
  const [x, y] = parts.map(coordinateOf);
  return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : NOWHERE;
}

/** All the words and numbers in a value, so that `{ value: 2, unit: m/s }` is "2 m/s". */
export function textOf({ value }: Tree): string {
  if (value === null || typeof value !== "object") return String(value ?? "");
  return [...value.values()].map(textOf).join(Array.isArray(value) ? "; " : " ");
}

/** `{ scale, vertices }`, or the vertices alone. A place that cannot be read spoils only itself. */
export function readDiagram({ value }: Tree): DrawnDiagram | undefined {
  if (value === null || value === "") return undefined;
  const inner = value instanceof Map ? (fieldOf(value, "vertices")?.value ?? value) : undefined;
  if (!(value instanceof Map && inner instanceof Map)) {
    throw new LinkworkError("write it as { scale: 0.01 m/s, vertices: { o: [0, 0], b: [x, y] } }.");
  }
  const scale = fieldOf(value, "scale");
  const places = [...inner].filter(([, place]) => place !== scale && place.value !== null);
  return {
    scale: scale && textOf(scale),
    vertices: new Map(places.map(([label, place]) => [label, placeOf(place)])),
  };
}
