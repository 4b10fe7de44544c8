import { POLE } from "../../../analysis/construction/step";
import { boxAround, centreOf } from "../../../math/box";
import { add, heading, subtract, type Vector } from "../../../math/vector";
import { lines, type Run } from "../../figure";
import type { Brief, Marked, Placing } from "../brief";
import { LONGEST_LABEL, type Point, type Sketch } from "../sketch";
import type { Plate } from "./plate";

type Mark = Marked["marks"][number];

const CROSS: Vector[][] = [1, -1].map((side) => [
  [-3.2, -3.2 * side],
  [3.2, 3.2 * side],
]);

const isRight = ({ verdict }: Mark): boolean => /^(?:correct|follow-through)$/.test(verdict);

/** The mark of each vertex of the construction. Where points share one, the worst. */
export function marksByVertex(brief: Brief, marking: Marked | undefined): Map<string, Mark> {
  const worstLast = marking?.marks.toSorted((a, b) => Number(isRight(b)) - Number(isRight(a)));
  return new Map(
    worstLast
      ?.filter(({ item }) => item.vertex?.diagram === brief.kind)
      .map((mark) => [brief.construction.vertexOf[mark.item.vertex!.point], mark]),
  );
}

/** The marks of the vertices that a point stands for. */
export function markOf(
  { label }: Point,
  { labels }: Placing,
  marks: ReadonlyMap<string, Mark>,
): Mark | undefined {
  const own = [...labels].flatMap(([id, theirs]) => (theirs === label && marks.get(id)) || []);
  return own.find((mark) => !isRight(mark)) ?? own.at(0);
}

/** Dots and letters. A verdict is a tick, a tick in brackets for a follow-through, or a cross. */
export function drawPoints(
  plate: Plate,
  brief: Brief,
  sketch: Sketch,
  placing: Placing,
  marks: ReadonlyMap<string, Mark>,
): void {
  const lettered = new Set(placing.labels.values());
  const points = sketch.points
    .filter(({ at }) => plate.shows(at))
    .sort((a, b) => Number(lettered.has(b.label)) - Number(lettered.has(a.label)));
  const middle = centreOf(boxAround(sketch.points.map(({ at }) => at)));
  const size = plate.size.width < 480 ? 16 : 19;
  for (const { at } of points) plate.avoid(at, at, 7);

  for (const point of points) {
    const { at, label } = point;
    const mark = markOf(point, placing, marks);
    const [wrong, pole] = [mark && !isRight(mark), placing.labels.get(POLE) === label];
    const vertex = lettered.has(label) || brief.isVertex(label);
    if (wrong) {
      plate.dot(at, 9.5, { fill: "wrong", stroke: "card", width: 1.5 });
      const strokes = CROSS.map((stroke) => stroke.map((end) => add(plate.pixel(at), end)));
      plate.add(lines(strokes, { stroke: "card", width: 1.8 }));
    } else if (pole) {
      plate.dot(at, 5.6, { fill: "card", stroke: "text", width: 1.4 });
      plate.dot(at, 1.8, { fill: "text" });
    } else plate.dot(at, vertex ? 4 : 3, { fill: vertex ? "text" : "quiet" });

    const ink = wrong ? "wrong" : vertex ? "text" : "quiet";
    const runs: Run[] = [{ text: label.slice(0, LONGEST_LABEL), ink, bold: vertex, italic: true }];
    if (mark && !wrong)
      runs.push({ text: mark.verdict === "correct" ? " ✓" : " (✓)", ink: "link3" });
    const outwards = points.length > 1 ? heading(subtract(at, middle)) : Math.PI / 4;
    const text = { runs, size: vertex ? size : size - 3 };
    plate.lettering.near(label, plate.pixel(at), wrong || pole ? 12 : 10, text, outwards);
  }
}
