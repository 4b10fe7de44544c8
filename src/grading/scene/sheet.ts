import { POLE } from "../../analysis/construction/step";
import type { PolygonKind } from "../../analysis/polygon";
import { leastBy } from "../../math/numbers";
import { distance, magnitude, scale, subtract, type Vector } from "../../math/vector";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { KINDS } from "../../units/dimension";
import type { DrawnDiagram } from "../answer";
import type { Item, Placing, Reading } from "../item";
import { quantityIn } from "../recent";
import type { Labels } from "./labels";
import type { SceneScheme } from "./scheme";

/** A student's diagram in SI, with its pole at the origin. */
export interface Sheet {
  readonly placing: Placing;
  /** Each moving point that was drawn. */
  readonly points: ReadonlyMap<number, Vector>;
  /** Those, the pole and any coincident points, by their names in the construction. */
  readonly vertices: ReadonlyMap<string, Vector>;
  /** Every other labelled place, such as the tip of a part. */
  readonly spare: readonly Vector[];
  readonly floor: number;
}

export type Sheets = Partial<Record<PolygonKind, Sheet>>;

const isPlace = ([x, y]: Vector): boolean => Number.isFinite(x) && Number.isFinite(y);

function statedScale(written: string, diagram: PolygonKind): number {
  const size = quantityIn(written, diagram, KINDS[diagram].si).value;
  if (size > 0) return size;
  throw new LinkworkError(`the scale ${quoted(written)} must be greater than zero.`);
}

/**
 * The driver's longest vector sets the scale, or failing that the first that was drawn. A floating
 * driver's vector joins two of its own points. `placeOf` gives a vertex from the pole, as drawn.
 */
function impliedScale(
  scheme: SceneScheme,
  items: readonly Item[],
  placeOf: (item: Item) => Vector | undefined,
): number {
  const { chain, motion } = scheme.mechanism;
  const { points, slide } = chain.bodies[chain.drives[0].body];
  const drawn = items.filter((item) => isPlace(placeOf(item) ?? [NaN, NaN]));
  const driven = points.flatMap(({ point }) =>
    drawn.filter(({ vertex }) => vertex!.point === point),
  );
  const floats = !slide && !points.some(({ point }) => motion.skeleton.fixedPoints.has(point));
  if (floats && driven.length > 1) {
    const [from, to] = driven;
    const size = distance(from.vector!, to.vector!);
    const length = distance(placeOf(from)!, placeOf(to)!);
    if (size > 3 * to.allowance && length > 0) return size / length;
  }
  const isUsable = (item: Item): boolean =>
    item.exact > item.allowance && magnitude(placeOf(item)!) > 0;
  const item =
    leastBy(driven.filter(isUsable), ({ exact }) => -exact) ??
    leastBy(drawn.filter(isUsable), (each) => scheme.rankOf(each));
  return item ? item.exact / magnitude(placeOf(item)!) : 1;
}

/** Throws a `LinkworkError` for a drawing that has no pole, or whose scale cannot be read. */
export function readSheet(
  scheme: SceneScheme,
  reader: Labels,
  diagram: PolygonKind,
  drawn: DrawnDiagram,
): Sheet {
  const { pole: poleLabel, points, coincident } = reader.read(drawn.vertices.keys());
  const pole = poleLabel === undefined ? undefined : drawn.vertices.get(poleLabel);
  if (!pole || !isPlace(pole)) throw new LinkworkError("the diagram has no pole. Label it o.");

  const items = scheme.items.filter(({ vertex }) => vertex?.diagram === diagram);
  const placeOf = ({ vertex }: Item): Vector | undefined => {
    const place = drawn.vertices.get(points.get(vertex!.point)!);
    return place && subtract(place, pole);
  };
  const size = drawn.scale?.trim()
    ? statedScale(drawn.scale, diagram)
    : impliedScale(scheme, items, placeOf);
  const vectorOf = (label: string): Vector =>
    scale(subtract(drawn.vertices.get(label)!, pole), size);

  const { vertexOf } = scheme.construction;
  const labels = new Map([[POLE, poleLabel!], ...coincident]);
  for (const [point, label] of points)
    if (!labels.has(vertexOf[point])) labels.set(vertexOf[point], label);
  const used = new Set([...labels.values(), ...points.values()]);
  const vertices = [...labels].map(([id, label]) => [id, vectorOf(label)] as const);
  return {
    placing: { pole, scale: size, labels },
    points: new Map([...points].map(([point, label]) => [point, vectorOf(label)])),
    vertices: new Map(vertices.filter(([, vector]) => isPlace(vector))),
    spare: [...drawn.vertices.keys()]
      .filter((label) => !used.has(label))
      .map(vectorOf)
      .filter(isPlace),
    floor: items.at(0)?.floor ?? 0,
  };
}

/** A point's vertex. Points that always move alike need only one label between them. */
export function readVertex(scheme: SceneScheme, sheet: Sheet, item: Item): Reading | undefined {
  const { point, letter } = item.vertex!;
  const id = scheme.construction.vertexOf[point];
  const vector = sheet.points.get(point) ?? sheet.vertices.get(id);
  if (!vector) return undefined;
  if (isPlace(vector)) return { value: magnitude(vector), sensed: true, vector, unit: item.unit };
  throw new LinkworkError(`the place of ${letter} is not two numbers. Write it as [x, y].`);
}
