import { digitsIn } from "../analysis/display-units";
import type { Overview } from "../analysis/overview";
import { Polygon, sizeOfSide, type PolygonKind, type Side } from "../analysis/polygon";
import {
  boxAround,
  centreOf,
  clipSegment,
  contains,
  cornersOf,
  inset,
  type Box,
} from "../math/box";
import { distanceToSegment } from "../math/capsule";
import { leastBy } from "../math/numbers";
import { add, direction, distance, heading, scale, subtract, type Vector } from "../math/vector";
import type { Pose } from "../mechanism/pose";
import { arrow } from "./arrows";
import { bodyColours } from "./colours";
import type { DiagramExtras, DiagramView } from "./diagram";
import { circle, line, polygon, type Figure, type Part, type Shape, type Size } from "./figure";
import { Lettering, type Habits } from "./lettering";
import type { Colour } from "./palette";
import { DASHES, PolygonKey } from "./polygon-key";
import { FOOT, scaleBar } from "./scale-bar";
import { quiet, strong } from "./text";
import { Viewport, scaleToFit } from "./viewport";

export interface PolygonViewOptions extends Size {
  readonly kind: PolygonKind;
  /** The symbol of the unit in which sides are measured. */
  readonly unit: string;
  /** Drawn over the mechanism, whose scale bar has the left corner. */
  readonly overlaid?: boolean;
  readonly roundScale?: (fitted: number) => number;
}

interface DrawnSide {
  readonly side: Side;
  readonly from: Vector;
  readonly to: Vector;
  /** Whether its end is in the frame. */
  readonly whole: boolean;
}

/** A velocity or acceleration polygon fitted to a frame. */
export class PolygonView implements DiagramView {
  private readonly polygon: Polygon;
  private readonly colours: readonly Colour[];
  private readonly key: PolygonKey;
  private readonly frame: Box;
  /** Where lines may be drawn. */
  protected readonly sheet: Box;
  /** In pixels. While the whole polygon lies this near its pole, only the pole is lettered. */
  protected readonly speck: number = 0;
  private readonly cycleViewport: Viewport;
  private readonly habits: Habits = new Map();
  private drawn: DrawnSide[] = [];

  constructor(
    overview: Overview,
    private readonly options: PolygonViewOptions,
  ) {
    const { mechanism } = overview;
    const { width, height, kind } = options;
    this.polygon = new Polygon(mechanism, kind);
    this.colours = bodyColours(mechanism);
    this.key = new PolygonKey(this.polygon, this.colours, width, height);
    this.frame = { left: 0, bottom: 0, right: width, top: height };
    this.sheet = inset({ ...this.frame, bottom: 2 * FOOT, top: height - this.key.height - 4 }, 4);
    const places = overview.steadyPoses.flatMap((pose) => this.placesIn(pose));
    // On the way back from a limit every velocity is reversed.
    const returning =
      mechanism.cycle.limits && kind === "velocity" ? places.map((place) => scale(place, -1)) : [];
    this.cycleViewport = this.fitted([...places, ...returning], 18);
  }

  viewportFor(pose: Pose, fit: DiagramExtras["fit"]): Viewport {
    return fit === "cycle" ? this.cycleViewport : this.fitted(this.placesIn(pose), 28);
  }

  figure(pose: Pose, extras: DiagramExtras): Figure {
    // The foot is left to the scale bar, and to any control that a page lays over it.
    const lettering = new Lettering({ ...this.frame, bottom: 2 * FOOT }, this.habits);
    const parts = this.parts(pose, extras, lettering);
    return {
      width: this.options.width,
      height: this.options.height,
      parts,
      labels: lettering.labels,
    };
  }

  parts(pose: Pose, extras: DiagramExtras, lettering: Lettering): Part[] {
    const { width, unit, overlaid } = this.options;
    const viewport = this.viewportFor(pose, extras.fit);
    this.drawn = this.visibleSides(pose, viewport);
    lettering.avoid(this.drawn.map(({ from, to }) => ({ from, to, radius: 2.5 })));
    const bar = scaleBar(
      [overlaid ? Math.max(width - 190, width / 2) : 20, FOOT],
      viewport.scale,
      unit,
      lettering,
    );
    this.warn(pose, viewport, lettering);
    const shapes = [
      ...(overlaid ? [this.veil()] : []),
      ...this.key.draw(lettering),
      ...this.drawn
        .filter(({ side }) => side.body === extras.highlighted)
        .map((each) => this.halo(each)),
      ...this.images(pose, viewport, lettering),
      ...this.drawn.flatMap((each) => this.arrowOf(each)),
      ...this.vertices(pose, viewport, lettering),
    ];
    if (extras.measured) this.measure(pose, lettering);
    return [{ shapes }, bar];
  }

  /** The body whose side, as last drawn, lies within `reach` pixels of a place. */
  bodyAt(place: Vector, reach: number): number | undefined {
    const gap = ({ from, to }: DrawnSide): number => distanceToSegment(place, from, to);
    return leastBy(
      this.drawn.filter((side) => gap(side) <= reach),
      gap,
    )?.side.body;
  }

  private get compact(): boolean {
    return this.options.width < 400;
  }

  protected placesIn(pose: Pose): Vector[] {
    const { vertices, sides } = this.polygon;
    return [...vertices.map(({ at }) => at(pose)), ...sides.map(({ to }) => to(pose))];
  }

  protected fitted(places: readonly Vector[], margin: number): Viewport {
    const content = boxAround(places);
    const area = inset(this.sheet, margin);
    const fit = scaleToFit(content, area);
    return Viewport.centred(content, area, this.options.roundScale?.(fit) ?? fit);
  }

  private veil(): Shape {
    return polygon(cornersOf(this.frame), { fill: "card", opacity: 0.62 });
  }

  private visibleSides(pose: Pose, viewport: Viewport): DrawnSide[] {
    const sides = this.polygon.sides.flatMap((side) => {
      const end = viewport.toFigure(side.to(pose));
      const clipped = clipSegment(this.sheet, viewport.toFigure(side.from(pose)), end);
      if (!clipped || distance(...clipped) < 0.5) return [];
      return [{ side, from: clipped[0], to: clipped[1], whole: contains(this.sheet, end) }];
    });
    // A steady crank's acceleration is all radial, and is drawn once.
    const same = (a: DrawnSide, b: DrawnSide): boolean =>
      a !== b &&
      a.side.body === b.side.body &&
      distance(a.from, b.from) + distance(a.to, b.to) < 0.01;
    return sides.filter(
      (each) => each.side.name !== undefined || !sides.some((other) => same(each, other)),
    );
  }

  private halo({ side, from, to }: DrawnSide): Shape {
    return line([from, to], { stroke: `${this.colours[side.body]} wash`, width: 13 });
  }

  private arrowOf({ side, from, to, whole }: DrawnSide): Shape[] {
    const dash = DASHES[side.role];
    const ink = this.colours[side.body];
    const width = (dash ? 2.2 : 3) - (this.compact ? 0.4 : 0);
    if (!whole) return [line([from, to], { stroke: ink, width, dash })];
    // The tip stops at the edge of the vertex's dot.
    const short =
      side.role === "radial" || side.role === "coriolis" ? 0 : Math.min(3, distance(from, to) / 4);
    const tip = add(to, scale(direction(subtract(from, to)), short));
    return arrow([from, tip], {
      ink,
      width,
      dash,
      head: (dash ? 12 : 15) - (this.compact ? 2 : 0),
    });
  }

  private images(pose: Pose, viewport: Viewport, lettering: Lettering): Shape[] {
    return this.polygon.images.flatMap(({ body, corners, flat }) => {
      const places = corners.map((corner) => viewport.toFigure(corner(pose)));
      const edges = places.flatMap((to, k) => {
        const edge = clipSegment(this.sheet, places.at(k - 1)!, to);
        return edge ? [edge] : [];
      });
      lettering.avoid(edges.map(([from, to]) => ({ from, to, radius: 1.5 })));
      const colour = this.colours[body];
      const filled = !flat && places.every((place) => contains(this.sheet, place));
      const face = filled ? [polygon(places, { fill: colour, opacity: 0.2 })] : [];
      return [...face, ...edges.map((edge) => line(edge, { stroke: colour, width: 1.2 }))];
    });
  }

  private vertices(pose: Pose, viewport: Viewport, lettering: Lettering): Shape[] {
    const shown = this.polygon.vertices
      .map(({ label, at }, index) => ({
        label,
        place: viewport.toFigure(at(pose)),
        pole: index === 0,
      }))
      .filter(({ place }) => contains(this.sheet, place));
    lettering.avoid(shown.map(({ place }) => ({ from: place, to: place, radius: 5 })));
    const middle = centreOf(boxAround(shown.map(({ place }) => place)));
    const isSpeck = shown.every(({ place }) => distance(place, viewport.origin) < this.speck);
    return shown.flatMap(({ label, place, pole }) => {
      const text = { runs: [{ ...strong(label), italic: true }], size: this.compact ? 15 : 17 };
      const away = heading(subtract(place, middle));
      if (pole || !isSpeck) lettering.near(`vertex ${label}`, place, pole ? 8 : 6, text, away);
      if (!pole) return [circle(place, 3.5, { fill: "text" })];
      return [
        circle(place, 5.2, { fill: "card", stroke: "text", width: 1.4 }),
        circle(place, 1.8, { fill: "text" }),
      ];
    });
  }

  private measure(pose: Pose, lettering: Lettering): void {
    const { unit } = this.options;
    const longestFirst = this.drawn.toSorted(
      (a, b) => distance(b.from, b.to) - distance(a.from, a.to),
    );
    for (const { side, from, to, whole } of longestFirst) {
      if (!whole || side.name === undefined) continue;
      const name = {
        text: `${side.name} `,
        ink: this.colours[side.body],
        bold: true,
        italic: true,
      };
      const size = strong(digitsIn(sizeOfSide(side, pose), unit));
      const wordings = [
        [name, size, quiet(` ${unit}, ${side.note}`)],
        [name, size, quiet(` ${unit}`)],
        [name, size],
      ];
      lettering.along(
        from,
        to,
        wordings.map((runs) => ({ runs, size: 12 })),
      );
    }
  }

  /** Says so when a rate is unbounded, or too large for the cycle's scale. */
  private warn(pose: Pose, viewport: Viewport, lettering: Lettering): void {
    const fits = this.placesIn(pose).every((place) =>
      contains(this.sheet, viewport.toFigure(place)),
    );
    if (fits && !pose.deadCentre) return;
    const runs = pose.deadCentre
      ? [strong("Dead centre: "), quiet("some sides have no finite length")]
      : [strong("Near a dead centre: "), quiet("sides run off the sheet")];
    lettering.pin({ runs, size: 12, at: [20, FOOT + 22], align: "start" });
  }
}
