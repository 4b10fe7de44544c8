import type { PolygonKind } from "../../analysis/polygon";
import { leastBy } from "../../math/numbers";
import { distance, magnitude, scale, subtract, type Vector } from "../../math/vector";
import { LinkworkError } from "../../text/error";
import { quoted } from "../../text/nearest";
import { KINDS } from "../../units/dimension";
import { readQuantity } from "../../units/quantity";
import type { DrawnDiagram } from "../answer";
import type { Item, Placing, Reading } from "../item";
import { Recent } from "../recent";
import { readLabels, type Labelled } from "./labels";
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

/** A class writes the same few scales many times over. */
const scales = new Recent<number>(200);

function statedScale(written: string, diagram: PolygonKind): number {
  const size = scales.get(`${diagram} ${written}`, () =>
    readQuantity(written, diagram, { bareUnit: KINDS[diagram].si }),
  );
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

function sheetAs(
  { pole: poleLabel, points, vertices: labels, spare }: Labelled,
  scheme: SceneScheme,
  diagram: PolygonKind,
  drawn: DrawnDiagram,
): Sheet {
  const pole = poleLabel === undefined ? undefined : drawn.vertices.get(poleLabel);
  if (!pole || !isPlace(pole)) throw new LinkworkError("the diagram has no pole. Label it o.");

  const items = scheme.verticesOf(diagram);
  const placeOf = ({ vertex }: Item): Vector | undefined => {
    const place = drawn.vertices.get(points.get(vertex!.point)!);
    return place && subtract(place, pole);
  };
  const size = drawn.scale?.trim()
    ? statedScale(drawn.scale, diagram)
    : impliedScale(scheme, items, placeOf);
  const vectorOf = (label: string): Vector =>
    scale(subtract(drawn.vertices.get(label)!, pole), size);

  const [own, vertices] = [new Map<number, Vector>(), new Map<string, Vector>()];
  points.forEach((label, point) => own.set(point, vectorOf(label)));
  labels.forEach((label, id) => {
    const vector = vectorOf(label);
    if (isPlace(vector)) vertices.set(id, vector);
  });
  return {
    placing: { pole, scale: size, labels },
    points: own,
    vertices,
    spare: spare.map(vectorOf).filter(isPlace),
    floor: items.at(0)?.floor ?? 0,
  };
}

/** How far a sheet's points lie from their true places, in all. */
const misfitOf = (items: readonly Item[], { points }: Sheet): number =>
  items.reduce((sum, { vertex, vector }) => {
    const own = points.get(vertex!.point);
    return own && isPlace(own) ? sum + distance(own, vector!) : sum;
  }, 0);

/**
 * Throws a `LinkworkError` for a drawing that has no pole, or whose scale cannot be read. Of b1 and
 * b2, one may be a tip or a coincident point, and B is the one that fits it better.
 */
export function readSheet(scheme: SceneScheme, diagram: PolygonKind, drawn: DrawnDiagram): Sheet {
  let labels = [...drawn.vertices.keys()];
  const labelled = readLabels(scheme, labels);
  let sheet = sheetAs(labelled, scheme, diagram, drawn);
  if (labelled.rivals.length === 0) return sheet;

  // With no vertex but the points' own, a second label could only be a second guess.
  const { drawing, vertexOf } = scheme.construction;
  const room = [...drawing[diagram].keys()].filter((id) => !vertexOf.includes(id)).length;
  const items = scheme.verticesOf(diagram);
  for (const rival of labelled.rivals.slice(0, room)) {
    const reordered = [rival, ...labels.filter((label) => label !== rival)];
    const other = sheetAs(readLabels(scheme, reordered), scheme, diagram, drawn);
    if (misfitOf(items, other) < misfitOf(items, sheet)) [labels, sheet] = [reordered, other];
  }
  return sheet;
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
