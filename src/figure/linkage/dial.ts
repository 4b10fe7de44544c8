import type { QuickReturn } from "../../analysis/quick-return";
import { DEGREE, TURN } from "../../math/angle";
import { add, distance, heading, polar, subtract, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { circle, line, lines, type Shape, type Text } from "../figure";
import type { Lettering } from "../lettering";
import { arc } from "../outlines";
import { quiet, strong } from "../text";
import type { Viewport } from "../viewport";
import type { Drawing } from "./drawing";

/** The cutting and return angles on the crank circle, with the two extreme poses ghosted. */
export class Dial {
  readonly shapes: readonly Shape[];
  private readonly notes: { key: string; at: Vector; outward: number; text: Text }[];

  constructor(
    drawing: Drawing,
    viewport: Viewport,
    poses: readonly Pose[],
    quickReturn: QuickReturn,
  ) {
    const { kit } = drawing;
    const { crank, pivot, pin, extremes, cuttingAngle } = quickReturn;
    const colour = kit.colours[crank];
    const centre = viewport.toFigure(extremes[0].position(pivot));
    const ends = extremes.map((pose) => viewport.toFigure(pose.position(pin)));
    const [radius, start] = [distance(centre, ends[0]), heading(subtract(ends[0], centre))];
    const cutting = arc(centre, radius, start, start + cuttingAngle);

    const ghosts = extremes.flatMap((pose) =>
      kit.mechanism.linkage
        .map((body) => kit.spots(body).map(({ point }) => viewport.toFigure(pose.position(point))))
        .filter((points) => points.length > 1),
    );
    this.shapes = [
      ...ghosts.map((points) => line(points, { stroke: "guide", width: 1, dash: [9, 4] })),
      lines(
        ghosts.flat().map((at) => [at, add(at, [0.1, 0])]),
        { stroke: "guide", width: 5 },
      ),
      line(cutting, { stroke: `${colour} wash`, width: 7 }),
      line(cutting, { stroke: colour, width: 1 }),
      line(arc(centre, radius, start + cuttingAngle, start + TURN), {
        stroke: colour,
        width: 1.2,
        dash: [4, 5],
      }),
      ...ends.map((at) => circle(at, 3.2, { fill: "card", stroke: colour, width: 1.4 })),
    ];

    const strokes = [
      { key: "cutting", from: start, span: cuttingAngle },
      { key: "return", from: start + cuttingAngle, span: TURN - cuttingAngle },
    ];
    this.notes = strokes.map(({ key, from, span }) => {
      const spots = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9].map((share) => from + share * span);
      const roomAt = (angle: number): Vector[] =>
        [14, 70].map((gap) => add(centre, polar(radius + gap, angle)));
      const outward = drawing.clearestOf(spots, roomAt, poses, viewport);
      const runs = [quiet(`${key} `), strong(`${(span / DEGREE).toFixed(1)}°`)];
      return { key, outward, at: add(centre, polar(radius, outward)), text: { runs, size: 12 } };
    });
  }

  annotate(lettering: Lettering): void {
    for (const { key, at, outward, text } of this.notes)
      lettering.near(`dial ${key}`, at, 7, text, outward);
  }
}
