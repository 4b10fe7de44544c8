import type { CentresInPose, InstantCentres, Located } from "../../analysis/centres/centres";
import { centreOf, clipSegment, contains, inset, widthOf, type Box } from "../../math/box";
import { leastBy } from "../../math/numbers";
import {
  add,
  direction,
  distance,
  dot,
  heading,
  scale,
  subtract,
  type Vector,
} from "../../math/vector";
import { arrow } from "../arrows";
import { circle, line, type Part, type Run, type Shape } from "../figure";
import type { Frame } from "../layer";
import type { Lettering } from "../lettering";
import type { Colour } from "../palette";
import { FOOT } from "../scale-bar";
import { quiet } from "../text";
import { nameWithLeader } from "./leader";
import { numberLinksOn } from "./links";

/** In pixels, well off any sheet. */
const REMOTE = 1e5;
/** Centres this near, in pixels, share one mark and one label. */
const TOGETHER = 3;

export interface CentreMarks {
  readonly centres: InstantCentres;
  readonly located: CentresInPose;
  readonly colours: readonly Colour[];
  /** The centres whose Kennedy lines are drawn. */
  readonly picked: readonly Located[];
  /** Which centres are named besides those on the lines. */
  readonly named: "all" | "on the sheet" | "none";
}

/** Where a centre is marked: on itself, or by an arrow at the edge that points along `way`. */
interface Mark {
  readonly centres: Located[];
  readonly at: Vector;
  readonly way?: Vector;
}

/** The numbered links, the centres and Kennedy's lines, over a mechanism. */
export function drawCentres(wanted: CentreMarks, frame: Frame, lettering: Lettering): Part[] {
  return [{ shapes: new Marking(wanted, frame, lettering).shapes }];
}

class Marking {
  readonly shapes: Shape[] = [];
  private readonly marks: Mark[] = [];
  private readonly sheet: Box;
  private readonly small: boolean;

  constructor(
    private readonly wanted: CentreMarks,
    private readonly frame: Frame,
    private readonly lettering: Lettering,
  ) {
    const { centres, located, colours, picked, named } = wanted;
    this.sheet = inset({ ...lettering.frame, bottom: lettering.frame.bottom + FOOT }, 10);
    this.small = widthOf(lettering.frame) < 480;

    for (const centre of picked) {
      for (const third of centre.thirds) {
        const others = centre.pair.map((link) => located.of(link, third));
        this.addLine([centre, ...others], colours[centres.links[third]]);
      }
    }
    for (const centre of located.all) {
      const shown = named === "all" || (named === "on the sheet" && this.onSheet(centre));
      if ((shown || picked.includes(centre)) && !this.isMarked(centre))
        this.mark(centre, this.anchorOf(centre));
    }
    for (const { at } of this.marks) lettering.reserve({ from: at, to: at, radius: 5 });
    this.shapes.push(...numberLinksOn(centres, colours, frame, lettering, this.small ? 8.5 : 10));

    for (const centre of located.all) {
      const at = this.onSheet(centre);
      if (at && !centre.joint && !this.isMarked(centre))
        this.shapes.push(circle(at, 2.5, { fill: "card", stroke: "quiet", width: 1.2 }));
    }
    for (const mark of this.marks) this.draw(mark);
  }

  private isMarked(centre: Located): boolean {
    return this.marks.some(({ centres }) => centres.includes(centre));
  }

  private onSheet({ place }: Located): Vector | undefined {
    const at = place?.at && this.frame.viewport.toFigure(place.at);
    return at && contains(this.sheet, at) ? at : undefined;
  }

  /** A centre's place in the figure. One at infinity is taken far along its line through `anchor`. */
  private pixelOf({ place }: Located, anchor: Vector): Vector | undefined {
    if (!place?.towards) return place && this.frame.viewport.toFigure(place.at);
    return add(anchor, scale(place.towards, REMOTE));
  }

  /** Where the arrow to a centre sets out from, when it is on no line: its slider, if it has one. */
  private anchorOf({ joint }: Located): Vector {
    const { pose, viewport } = this.frame;
    if (joint?.slider === undefined) return centreOf(this.sheet);
    return viewport.toFigure(pose.placement(joint.slider).origin);
  }

  /** Three centres in line. It runs to the edge towards any of them that is off the sheet. */
  private addLine(three: readonly Located[], colour: Colour): void {
    const { viewport } = this.frame;
    const middle = centreOf(this.sheet);
    const finite = three.flatMap(({ place }) => (place?.at ? [viewport.toFigure(place.at)] : []));
    const anchor = leastBy(finite, (at) => distance(at, middle));
    if (!anchor) return;
    const places = three.flatMap((centre) => {
      const at = this.pixelOf(centre, anchor);
      return at ? [at] : [];
    });
    const way = direction(
      subtract(
        leastBy(places, (at) => -distance(at, anchor))!,
        anchor,
      ),
    );
    const spread = places.map((at) => dot(subtract(at, anchor), way));
    const [from, to] = [Math.min(...spread), Math.max(...spread)];
    const [start, end] = [from - 16, to + 16].map((along) => add(anchor, scale(way, along)));
    const ends = to - from > 1 ? clipSegment(this.sheet, start, end) : undefined;
    if (ends) {
      this.shapes.push(
        line(ends, { stroke: "card", width: 4, opacity: 0.7 }),
        line(ends, { stroke: colour, width: 1.6, dash: [8, 5] }),
      );
      this.lettering.avoid([{ from: ends[0], to: ends[1], radius: 1 }]);
    }
    for (const centre of three) {
      if (ends) this.mark(centre, scale(add(...ends), 0.5), anchor);
      else if (!this.isMarked(centre)) this.mark(centre, middle);
    }
  }

  private mark(centre: Located, from: Vector, anchor = from): void {
    const target = this.pixelOf(centre, anchor);
    const at = target && clipSegment(this.sheet, from, target)?.[1];
    if (!at) return;
    const way = this.onSheet(centre) ? undefined : direction(subtract(target, from));
    const shared = this.marks.find(
      (mark) => distance(mark.at, at) < TOGETHER && !mark.way === !way,
    );
    if (!shared) this.marks.push({ centres: [centre], at, way });
    else if (!shared.centres.includes(centre)) shared.centres.push(centre);
  }

  private draw({ centres, at, way }: Mark): void {
    const { picked } = this.wanted;
    const isPicked = (centre: Located): boolean => picked.includes(centre);
    const chosen = centres.some(isPicked);
    const ink = chosen ? "text" : "quiet";
    if (way) {
      const tail = subtract(at, scale(way, 22));
      this.shapes.push(...arrow([tail, at], { ink, width: 2, head: 12 }));
      this.lettering.reserve({ from: tail, to: at, radius: 4 });
    } else {
      if (chosen) this.shapes.push(circle(at, 8, { stroke: "text", width: 1.75 }));
      this.shapes.push(circle(at, 4, { fill: "text", stroke: "card", width: 1.2 }));
    }
    const names = (remote: boolean): Run[] =>
      centres
        .filter(({ place }) => (place?.towards !== undefined) === remote)
        .sort((a, b) => a.pair[0] - b.pair[0] || a.pair[1] - b.pair[1])
        .flatMap((centre): Run[] => [
          quiet(", "),
          { text: centre.name, ink: "text", italic: true, bold: isPicked(centre) },
        ])
        .slice(1);
    const [remote, finite] = [names(true), names(false)];
    const runs = [
      ...(remote.length > 0 ? [...remote, quiet(finite.length > 0 ? " at ∞; " : " at ∞")] : []),
      ...(way && finite.length > 0 ? [quiet("to "), ...finite] : finite),
    ];
    const text = { runs, size: this.small ? 16 : 18 };
    const key = `centre ${centres[0].name}${way ? ` ${Math.round(heading(way))}` : ""}`;
    const point = way ? subtract(at, scale(way, 9)) : at;
    this.shapes.push(...nameWithLeader(this.lettering, key, point, 9, text));
  }
}
