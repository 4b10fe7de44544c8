import { POLE } from "../../analysis/construction/step";
import { boxAround, centreOf } from "../../math/box";
import { distanceToSegment } from "../../math/capsule";
import { between, distance, heading, subtract, type Vector } from "../../math/vector";
import { circle, line, type Label, type Run, type Shape, type Text } from "../figure";
import type { Lettering } from "../lettering";
import { capsuleOf, quiet, strong } from "../text";

/** Vertices nearer than this many pixels share a label. */
const TOGETHER = 2.5;
/** A label within this many pixels of its vertex needs no leader. */
const NEAR = 13;

export interface Mark {
  readonly id: string;
  readonly place: Vector;
  /** The index of the step that places it. */
  readonly step: number;
  /** A point's letters. The tip of a part has none. */
  readonly label: string | undefined;
}

/** The vertices of a finished diagram, lettered once so that no label moves as it is drawn. */
export class Vertices {
  private readonly clusters: { marks: Mark[]; label: Label | undefined }[] = [];

  constructor(
    private readonly marks: readonly Mark[],
    lettering: Lettering,
    private readonly size: number,
  ) {
    const pointsFirst = marks.toSorted((a, b) => Number(!a.label) - Number(!b.label));
    for (const mark of pointsFirst) {
      const near = this.clusters.find(
        (each) => distance(each.marks[0].place, mark.place) < TOGETHER,
      );
      if (near) near.marks.push(mark);
      else this.clusters.push({ marks: [mark], label: undefined });
    }
    lettering.avoid(marks.map(({ place }) => ({ from: place, to: place, radius: 5 })));
    const middle = centreOf(boxAround(marks.map(({ place }) => place)));
    for (const cluster of this.clusters) {
      const [{ id, place }] = cluster.marks;
      const count = lettering.labels.length;
      const outwards = heading(subtract(place, middle));
      lettering.near(id, place, id === POLE ? 8 : 6, this.textOf(cluster.marks), outwards);
      cluster.label = lettering.labels.at(count);
    }
  }

  /** Letters and dots for the vertices up to a step. Room is kept for the later ones. */
  draw(upTo: number, lettering: Lettering): Shape[] {
    const leaders: Shape[] = [];
    for (const { marks, label } of this.clusters) {
      if (!label) continue;
      const shown = marks.filter(({ step }) => step <= upTo);
      if (shown.length > 0) {
        const written = { ...label, runs: this.textOf(shown).runs };
        lettering.pin(written);
        leaders.push(...this.leaderOf(written, marks[0].place));
      }
      lettering.reserve(capsuleOf(label));
    }
    const shown = this.marks.filter(({ step }) => step <= upTo);
    lettering.avoid(shown.map(({ place }) => ({ from: place, to: place, radius: 5 })));
    const dots = shown.toReversed().flatMap(({ id, place, label }) => {
      if (id !== POLE)
        return [circle(place, label ? 3.5 : 2.4, { fill: label ? "text" : "quiet" })];
      return [
        circle(place, 5.2, { fill: "card", stroke: "text", width: 1.4 }),
        circle(place, 1.8, { fill: "text" }),
      ];
    });
    return [...leaders, ...dots];
  }

  placedBy(step: number): Mark | undefined {
    return this.marks.find((mark) => mark.step === step);
  }

  /** A hairline to a label that is far from its vertex, or could be taken for another's. */
  private leaderOf(label: Label, place: Vector): Shape[] {
    const { from, to, radius } = capsuleOf(label);
    const gapTo = (point: Vector): number => distanceToSegment(point, from, to) - radius;
    const rivals = this.clusters.filter(({ marks }) => marks[0].place !== place);
    const gap = gapTo(place);
    if (gap < NEAR && rivals.every(({ marks }) => gapTo(marks[0].place) > gap)) return [];
    const end = distance(from, place) < distance(to, place) ? from : to;
    const edge = between(end, place, (0.8 * radius) / distance(end, place));
    return [line([edge, place], { stroke: "text", width: 0.8 })];
  }

  private textOf(marks: readonly Mark[]): Text {
    const runs = marks.map(({ id, label }, k): Run => {
      const text = `${k > 0 ? ", " : ""}${label ?? id}`;
      return { ...(label ? strong(text) : quiet(text)), italic: true };
    });
    return { runs, size: this.size - (marks[0].label ? 0 : 2) };
  }
}
