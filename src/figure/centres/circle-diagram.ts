import type { InstantCentres, Located } from "../../analysis/centres/centres";
import { TURN } from "../../math/angle";
import { distanceToSegment } from "../../math/capsule";
import { leastBy } from "../../math/numbers";
import { add, polar, type Vector } from "../../math/vector";
import { circle, line, polygon, type Figure, type Shape, type Size } from "../figure";
import type { Colour } from "../palette";
import { badge } from "./links";

/** The links as points round a circle, and each centre as the chord between its two links. */
export class CircleDiagram {
  private readonly middle: Vector;
  private readonly radius: number;
  private readonly node: number;
  private readonly places: readonly Vector[];

  constructor(
    private readonly centres: InstantCentres,
    private readonly colours: readonly Colour[],
    private readonly size: Size,
  ) {
    const count = centres.links.length;
    const half = Math.min(size.width, size.height) / 2;
    this.node = Math.min(12, (2.4 * half) / count);
    this.radius = half - this.node - 2;
    this.middle = [size.width / 2, size.height / 2];
    // Clockwise from the top left, so that four links make a square.
    this.places = centres.links.map((_, link) =>
      add(this.middle, polar(this.radius, TURN / 4 + ((0.5 - link) * TURN) / count)),
    );
  }

  /**
   * Joints are full lines, and the centres that have been found are dashed. The picked one is the
   * side that two triangles share: the other sides of each are the centres on one of its lines.
   */
  figure(picked?: Located): Figure {
    const { centres, links } = this.centres;
    const { places } = this;
    const chord = ([first, second]: readonly number[]): Vector[] => [places[first], places[second]];
    const reached = picked ? centres.findIndex(({ name }) => name === picked.name) : centres.length;
    const triangles = (picked?.thirds ?? []).map((third) => ({
      corners: [places[picked!.pair[0]], places[third], places[picked!.pair[1]]],
      colour: this.colours[links[third]],
    }));
    const shapes: Shape[] = [
      circle(this.middle, this.radius, { stroke: "rule", width: 1.5 }),
      ...triangles.map(({ corners, colour }) => polygon(corners, { fill: colour, opacity: 0.16 })),
      ...centres.flatMap(({ pair, joint }, index) => {
        if (joint) return line(chord(pair), { stroke: "quiet", width: 1.4 });
        return index < reached
          ? line(chord(pair), { stroke: "guide", width: 1, dash: [4, 4] })
          : [];
      }),
      ...triangles.map(({ corners, colour }) => line(corners, { stroke: colour, width: 2.5 })),
    ];
    if (picked) {
      const dash = picked.joint ? undefined : ([7, 6] as const);
      shapes.push(line(chord(picked.pair), { stroke: "text", width: 3, dash }));
    }
    const badges = links.map((body, link) =>
      badge(link, places[link], this.node, this.colours[body]),
    );
    return {
      ...this.size,
      parts: [{ shapes: [...shapes, ...badges.map(({ shape }) => shape)] }],
      labels: badges.map(({ label }) => label),
    };
  }

  /** The name of the centre whose chord is nearest to a place, if one is within reach. */
  centreAt(place: Vector, reach: number): string | undefined {
    const gap = ({ pair }: { pair: readonly number[] }): number =>
      distanceToSegment(place, this.places[pair[0]], this.places[pair[1]]);
    const nearest = leastBy(this.centres.centres, gap)!;
    return gap(nearest) <= reach ? nearest.name : undefined;
  }
}
