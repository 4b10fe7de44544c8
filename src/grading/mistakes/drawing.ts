import { spell } from "../../analysis/captions";
import { say } from "../../analysis/construction/phrase";
import { POLE } from "../../analysis/construction/step";
import { senseOf } from "../../analysis/construction/wording";
import {
  add,
  cross,
  direction,
  distance,
  dot,
  magnitude,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import { within } from "../compare";
import type { Item } from "../item";
import type { SceneScheme } from "../scene/scheme";
import type { Sheet } from "../scene/sheet";
import { bodiesWith } from "../scene/target";
import { wordFor } from "../scheme";
import { times, type Mistake, type Outcome } from "./mistake";

/** The sides on which a vertex may be built as the corner of an image. */
function basesOf({ mechanism, rework, construction }: SceneScheme, item: Item): string[][] {
  const { diagram, point } = item.vertex!;
  const step = rework.stepOfPoint(diagram, point);
  const operation = step === undefined ? undefined : rework.moves[step].operation;
  const ends = bodiesWith(mechanism, point)
    .map((body) => mechanism.chain.bodies[body].points.slice(0, 2).map((each) => each.point))
    .filter((pair) => pair.length === 2 && !pair.includes(point))
    .map((pair) => pair.map((end) => construction.vertexOf[end]));
  return operation?.kind === "image" ? [[...operation.side], ...ends] : ends;
}

/** A vertex reflected in the side that it is built on, in a diagram that has those vertices. */
function mirrored(
  scheme: SceneScheme,
  item: Item,
  vertices: ReadonlyMap<string, Vector>,
): Outcome[] {
  const id = scheme.construction.vertexOf[item.vertex!.point];
  const own = vertices.get(id);
  return basesOf(scheme, item).flatMap((side) => {
    const [from, to] = side.map((end) => vertices.get(end));
    if (!own || !from || !to || distance(from, to) === 0) return [];
    const along = direction(subtract(to, from));
    const foot = add(from, scale(along, dot(subtract(own, from), along)));
    const vector = subtract(scale(foot, 2), own);
    const corners = spell([...side, id]);
    const turn = cross(subtract(to, from), subtract(own, from));
    const advice = say`The image is mirrored. Round the link, ${corners.toUpperCase()} runs ${senseOf(turn)}, but your ${{ vertices: corners }} runs ${senseOf(-turn)}. Put ${wordFor(item)} on the other side of ${{ vertices: spell(side) }}.`;
    // The pole stands for every fixed point, and so does not spell a link.
    return { value: magnitude(vector), vector, ...(!side.includes(POLE) && { advice }) };
  });
}

/** The image that follows from the student's own earlier vertices may be mirrored too. */
export function mirroredAsDrawn(scheme: SceneScheme, item: Item, sheet: Sheet): Outcome[] {
  if (basesOf(scheme, item).length === 0) return [];
  const { rework, construction } = scheme;
  const { diagram, point } = item.vertex!;
  const asDrawn = [...sheet.vertices].flatMap(([id, vector]) =>
    id === construction.vertexOf[point] ? [] : rework.moveVertex(diagram, id, () => vector),
  );
  return mirrored(scheme, item, rework.drawing(asDrawn, diagram)[diagram]);
}

export const MIRRORED_IMAGE: Mistake = {
  name: "mirrored-image",
  title: "Mirrored image",
  advice: (item) =>
    say`${wordFor(item)} is on the wrong side of its link's image. The letters must run the same way round the image as round the link.`,
  inScene: (scheme, item) =>
    item.vertex ? mirrored(scheme, item, scheme.construction.drawing[item.vertex.diagram]) : [],
};

export const SCALE: Mistake = {
  name: "scale",
  title: "Wrong scale",
  advice: (item) =>
    say`The diagram has the right shape, but the wrong size for its scale. Check the driver's ${item.kind}, and the length that stands for it.`,
};

/** The right vertex, multiplied by the one positive factor that fits all those of a sheet. */
export function rescaled(scheme: SceneScheme, item: Item, sheet: Sheet): Outcome[] {
  const all = scheme.verticesOf(item.vertex!.diagram);
  const drawn = all.flatMap((each) => {
    const own = sheet.points.get(each.vertex!.point);
    return own && Number.isFinite(magnitude(own)) ? { own, right: each.vector!, each } : [];
  });
  // One line alone has no shape.
  if (drawn.length < Math.min(2, all.length)) return [];
  const sum = (term: (own: Vector, right: Vector) => number): number =>
    drawn.reduce((total, { own, right }) => total + term(own, right), 0);
  const factor = sum(dot) / sum((_, right) => dot(right, right));
  const fits = drawn.every(({ own, right, each }) =>
    within(distance(own, scale(right, factor)), each.allowance * factor),
  );
  return factor > 0 && fits ? [times(item, factor)] : [];
}
