import { captionsOf, type Caption } from "../../analysis/captions";
import { discOf } from "../../gears/discs";
import { isFlat } from "../../gears/pairs";
import { TURN } from "../../math/angle";
import type { Capsule } from "../../math/capsule";
import { clamp, modulo, range } from "../../math/numbers";
import { add, between, distance, polar, scale, toWorld, type Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { shaftsOf } from "../../scene/shafts";
import { arrow } from "../arrows";
import { circle, line, lines, pointsOf, type Part, type Shape, type Text } from "../figure";
import { discAt, signOfRate } from "../gears/piece";
import { styleOf } from "../gears/pieces";
import type { Frame, Grip, Layer, LayerKind, LayerSetting } from "../layer";
import type { Lettering } from "../lettering";
import { hatching, placed } from "../outlines";
import { capsuleOf, quiet, strong } from "../text";
import { inksFor, type Element, type Kit, type ShaftEnd, type Sight } from "./element";
import { elementsOf } from "./elements";

/** A scale at which the parts that are sized in pixels count for nothing. */
const VAST = 1e7;

/** The pixels that a hand moves across a shaft to turn it through a radian. */
const ROLL = 45;

const VIEWPOINTS = ["the right", "above", "the left", "below"];

function kitOf(mechanism: Mechanism, pixelsPerMetre: number, extent: number): Kit {
  const shafts = shaftsOf(mechanism.scene);
  const held = [...shafts].filter(([, shaft]) => shaft.held.length > 0);
  return {
    ...styleOf(mechanism, pixelsPerMetre, extent),
    mechanism,
    shafts,
    held: new Set(held.map(([name]) => name)),
  };
}

const boundsOf = (elements: readonly Element[], poses: readonly Pose[]): Vector[] =>
  elements.flatMap((element) => poses.flatMap((pose) => element.bounds(pose)));

/** Worms, bevels and their cages, seen from the side, since their shafts cross. */
export const SCHEMATIC_LAYER: LayerKind = {
  spread({ mechanism }, poses) {
    const { worms, bevels } = mechanism.train;
    if (worms.size + bevels.size === 0) return [];
    const corners = boundsOf(elementsOf(kitOf(mechanism, VAST, 0)), poses);
    return corners.map((corner) => scale(corner, 1 / VAST));
  },
  build: (setting) => new SchematicLayer(setting),
};

class SchematicLayer implements Layer {
  private readonly kit: Kit;
  private readonly elements: readonly Element[];
  private readonly captions: readonly Caption[];
  private last: { travel: number; sights: Sight[] } | undefined;

  constructor(private readonly setting: LayerSetting) {
    const { mechanism } = setting.overview;
    this.kit = kitOf(mechanism, setting.scale, setting.extent);
    this.elements = elementsOf(this.kit);
    this.captions = captionsOf(mechanism);
  }

  reach(): Iterable<Vector> {
    return boundsOf(this.elements, this.setting.poses);
  }

  parts({ pose, viewport, highlighted }: Frame): Part[] {
    const sights = this.sightsIn(pose);
    const lit = this.elements.findIndex((element) => this.bodyOf(element) === highlighted);
    const halo = (lit < 0 ? [] : sights[lit].solids)
      .flatMap(({ shapes }) => shapes)
      .filter(({ kind }) => kind === "polygon")
      .map((shape) => pointsOf(shape))
      .map((points) => [...points, points[0]]);
    const solids = sights.flatMap((sight) => sight.solids).sort((a, b) => a.depth - b.depth);
    const shapes = [
      ...(lit < 0
        ? []
        : [lines(halo, { stroke: inksFor(this.kit, this.elements[lit].name).wash, width: 12 })]),
      ...solids.flatMap((solid) => solid.shapes),
      ...this.elements.flatMap((element, i) => this.marks(element, sights[i].end, pose)),
    ];
    return [viewport.fix(shapes)];
  }

  capsules({ pose, viewport: { origin } }: Frame): (Capsule & { body: number })[] {
    return this.sightsIn(pose).flatMap(({ capsules }, i) =>
      capsules.map(({ from, to, radius }) => ({
        from: add(origin, from),
        to: add(origin, to),
        radius,
        body: this.bodyOf(this.elements[i]),
      })),
    );
  }

  /** Seen from the side, a shaft is rolled: its near face follows the hand across its axis. */
  grip({ pose }: Frame, body: number, place: Vector): Grip | undefined {
    const held = this.elements.find((element) => this.bodyOf(element) === body);
    const mates = held ? this.kit.shafts.get(held.name)!.members : [];
    const sights = this.sightsIn(pose);
    const index = this.elements.findIndex(({ name }, i) => mates.includes(name) && sights[i].end);
    if (index < 0) return undefined;
    const [end, turning] = [sights[index].end!, this.bodyOf(this.elements[index])];
    const start = pose.angle(turning);
    const across = polar(end.facing * ROLL, end.place.angle - TURN / 4);
    return (each) => add(place, scale(across, each.angle(turning) - start));
  }

  annotate(frame: Frame, lettering: Lettering): Part[] {
    if (frame.overlaid) return [];
    const { pose, viewport } = frame;
    const sights = this.sightsIn(pose);
    const size = this.setting.extent < 360 ? 12 : 13;
    lettering.avoid([...this.capsules(frame), ...this.wheelFaces(frame)]);
    for (const end of sights.flatMap((sight) => sight.end ?? [])) {
      const [back, bow, half] = loopOf(end);
      const [from, to] = [-half, half].map((across) =>
        add(viewport.origin, toWorld(end.place, [-back - bow / 2, across])),
      );
      lettering.avoid([{ from, to, radius: bow }]);
    }
    const ties: Shape[] = [];
    /** A label that is crowded away from its part is tied to it, in the part's colour. */
    const write = (key: string, name: string, { at, towards }: Sight["tag"], text: Text): void => {
      const [anchor, count] = [add(viewport.origin, at), lettering.labels.length];
      lettering.near(`${key} ${name}`, anchor, 5, text, towards);
      if (lettering.labels.length === count) return;
      const { from, to, radius } = capsuleOf(lettering.labels[count]);
      const nearest: Vector = [clamp(anchor[0], from[0], to[0]), from[1]];
      const gap = distance(anchor, nearest);
      if (gap < radius + 18) return;
      const path = [anchor, between(nearest, anchor, radius / gap)];
      ties.push(line(path, { stroke: inksFor(this.kit, name).line, width: 1 }));
    };
    for (const [i, { name }] of this.elements.entries()) {
      write("name", name, sights[i].tag, this.title(name, size));
    }
    for (const [i, element] of this.elements.entries()) {
      const { end } = sights[i];
      const sense = signOfRate(pose.omega(this.bodyOf(element)), pose);
      if (!end || sense === 0 || this.setting.detail !== "plate") continue;
      const { place, facing, side, radius } = end;
      const quarter = Math.round((4 * place.angle) / TURN) + (facing < 0 ? 2 : 0);
      const words = `${sense > 0 ? "ccw" : "cw"} from ${VIEWPOINTS[modulo(quarter, 4)]}`;

      const at = toWorld(place, [-loopOf(end)[0], side * (radius + 12)]);
      const text = { runs: [quiet(words)], size: size - 1 };
      write("sense", element.name, { at, towards: place.angle + (side * TURN) / 4 }, text);
    }
    const leaders = sights.flatMap(({ tag, leader }) =>
      leader
        ? [
            line([tag.at, leader], { stroke: "text", width: 1 }),
            circle(leader, 2, { fill: "text" }),
          ]
        : [],
    );
    return [viewport.fix(leaders), { shapes: ties }];
  }

  /** A name that stood on a neighbouring wheel would seem to be that wheel's. */
  private wheelFaces({ pose, viewport }: Frame): Capsule[] {
    const { mechanism } = this.kit;
    return [...mechanism.train.gears.values()].filter(isFlat).map((gear) => {
      const centre = viewport.toFigure(mechanism.frameOf(gear.name, pose).origin);
      return discAt(centre, discOf(gear).outer * viewport.scale);
    });
  }

  private bodyOf({ name }: Element): number {
    return this.kit.mechanism.bodyNamed(name);
  }

  private sightsIn(pose: Pose): Sight[] {
    const { travel } = pose;
    if (this.last?.travel !== travel) {
      this.last = { travel, sights: this.elements.map((element) => element.seen(pose)) };
    }
    return this.last.sights;
  }

  private title(name: string, size: number): Text {
    const { mechanism } = this.kit;
    const gear = mechanism.train.gears.get(name);
    const starts = gear?.teeth === 1 ? " start" : " starts";
    const noun = gear?.kind === "worm" ? starts : size < 13 ? "T" : " teeth";
    const notes = `${gear ? ` ${gear.teeth}${noun}` : ""}${this.remark(name)}`;
    const caption = this.captions[mechanism.bodyNamed(name)].text;
    return { runs: [strong(caption), ...(notes ? [quiet(notes)] : [])], size };
  }

  /** Says what holds it, or whose shaft it is on when that is drawn elsewhere. */
  private remark(name: string): string {
    const { mechanism, held, shafts } = this.kit;
    const { gears, bevels } = mechanism.train;
    if (held.has(name)) return ", held";
    const isApart = (other: string): boolean =>
      other !== name && gears.has(other) && !(bevels.has(name) && bevels.has(other));
    const mate = gears.has(name) ? shafts.get(name)!.members.find(isApart) : undefined;
    return mate === undefined ? "" : `, keyed to ${mate}`;
  }

  /** At a shaft's end: its sense, or the wall that holds it, and a line to the rest of its axis. */
  private marks(element: Element, end: ShaftEnd | undefined, pose: Pose): Shape[] {
    if (!end) return [];
    const { kit } = this;
    const { name } = element;
    const ink = inksFor(kit, name).line;
    const shapes: Shape[] = [];
    if (kit.mechanism.train.unfolded.has(name)) {
      const mount = scale(kit.mechanism.frameOf(name, pose).origin, kit.scale);
      shapes.push(line([end.place.origin, mount], { stroke: ink, width: 1.2, dash: [7, 4] }));
    }
    if (kit.held.has(name)) {
      const wall = { ...end.place, angle: end.place.angle - TURN / 4 };
      const half = end.radius + 12;
      const face: Vector[] = [
        [-half, 0],
        [half, 0],
      ];
      const strokes = [face, ...hatching(-half, half, 0, 7)].map((each) => placed(wall, each));
      return [...shapes, lines(strokes, { stroke: "quiet", width: 1.2 })];
    }
    const sense = end.facing * signOfRate(pose.omega(this.bodyOf(element)), pose);
    if (sense === 0 || this.setting.detail === "thumbnail") return shapes;
    // Counter-clockwise from the end, the near side moves from the shaft's left to its right.
    const [back, bow, half] = loopOf(end);
    const path = range(25).map((k): Vector => {
      const angle = -0.25 + (k / 24) * (Math.PI + 0.3);
      return [-back - bow * Math.sin(angle), sense * half * Math.cos(angle)];
    });
    const look = { ink, width: 1.15 * kit.outline, head: 5.5 * kit.outline };
    return [...shapes, ...arrow(placed(end.place, path.slice(0, -3)), look)];
  }
}

/** The arrow round a shaft: how far back from the end, how much it bows, and half its height. */
function loopOf({ radius }: ShaftEnd): [back: number, bow: number, half: number] {
  return [radius > 40 ? 0 : Math.min(10, 0.7 * radius), 6 + 0.08 * radius, radius + 14];
}
