import type { BeltRun, Contact } from "../../belts/belt";
import { range } from "../../math/numbers";
import { cross, dot, ORIGIN, polar, scale } from "../../math/vector";
import { formatQuantity } from "../../units/format";
import { circle, line, type Shape } from "../figure";
import type { Course } from "./course";
import type { Drum } from "./drums";
import { bearingOn, type Stop } from "./route";
import {
  axesOf,
  drawnWidth,
  placeOn,
  type Axes,
  type Tag,
  type View,
  type ViewSetting,
} from "./views";

const MOST_DRAWN = 12;
/** The pixels that a lane needs to be named, and the share of the drawing that all may take. */
const TAGGED_LANE = 17;
const MOST_DEPTH = 0.27;

/** Whether there is something about a belt that shows only across its shafts. */
export const needsPlan = ({ path: { belt, cones, pair, contacts } }: BeltRun): boolean =>
  cones.size > 0 ||
  pair !== undefined ||
  belt.capstan !== undefined ||
  (belt.count > 1 && contacts.length === 2);

/** One rim on a shaft. Lanes are counted along the shaft, and each holds one belt. */
interface Tread {
  readonly pulley: string;
  readonly radius: number;
  readonly lane: number;
  readonly lanes: number;
  readonly tag?: string;
  readonly inUse?: boolean;
}

function treadsOf({ path }: BeltRun, contact: Contact, lanes: number, unit: string): Tread[] {
  const { name } = contact.pulley;
  const steps = path.cones.get(name);
  if (steps) {
    return steps.map((diameter, lane) => ({
      pulley: name,
      radius: diameter / 2,
      lane,
      lanes: 1,
      tag: formatQuantity(diameter, unit),
      inUse: lane + 1 === (path.belt.step ?? 1),
    }));
  }
  const { pair } = path;
  if (pair && [pair.fast, pair.loose].includes(name)) {
    const half = lanes / 2;
    return (["fast", "loose"] as const).map((tag, k) => ({
      pulley: pair[tag],
      radius: contact.radius,
      lane: k * half,
      lanes: half,
      tag,
      inUse: pair[tag] === name,
    }));
  }
  return [{ pulley: name, radius: contact.radius, lane: 0, lanes }];
}

/** The prongs that push a belt along its pulleys, one at each edge. */
function forkShapes(axes: Axes, u: number, v: number, half: number, size: number): Shape[] {
  const prongs = [-1, 1].map((side) => placeOn(axes, u, v + side * (half + size)));
  return [
    line([prongs[0], placeOn(axes, u, v + half + 4 * size)], { stroke: "text", width: 0.7 * size }),
    ...prongs.map((at) => circle(at, size, { fill: "text" })),
  ];
}

/** The drive seen across its shafts. It starts `start` pixels along the axes' `away`. */
export function planView(setting: ViewSetting, front: Course, start: number, unit: string): View {
  const { run, route, pixels, thickness } = setting;
  const { belt, cones, pair, contacts } = run.path;
  const axes = axesOf(run);
  const count = Math.min(belt.count, MOST_DRAWN);
  const steps = [...cones.values()].at(0)?.length;
  const lanes =
    steps ?? (belt.capstan ? Math.ceil(belt.capstan.turns) + 2 : count * (pair ? 2 : 1));
  const pitch = belt.capstan ? 1.15 : 1.35;
  const wanted = Math.max(pitch * drawnWidth(setting), cones.size > 0 || pair ? TAGGED_LANE : 0);
  const lane = Math.min(wanted, (MOST_DEPTH * setting.extent) / lanes);
  const width = Math.min(drawnWidth(setting), lane / pitch);
  const middleOf = (first: number, many = 1): number => start + (first + many / 2) * lane;

  const laneAt = ({ on, share }: Stop): number => {
    if (!belt.capstan) return (belt.step ?? 1) - 1 + belt.shift * count;
    return 0.5 + belt.capstan.turns * (on === "wrap" ? share : on === "tail" ? 0 : 1);
  };
  // The viewer looks along `away`, so the far half of each wrap is hidden, and so is its span.
  const isFar = ({ passage, on, share }: Stop): boolean => {
    const { wrap } = run.passages[passage].contact;
    const bearing = bearingOn(
      run,
      run.passages[passage],
      on === "tail" ? 0 : on === "wrap" ? share * wrap : wrap,
    );
    return dot(polar(1, bearing), axes.away) > 0;
  };
  const courses = range(steps ? 1 : count).map((k) =>
    route.map((stop, index) => ({
      at: placeOn(axes, dot(front[index].at, axes.along), middleOf(laneAt(stop) + k)),
      across: scale(axes.away, width / 2),
      behind: isFar(stop),
    })),
  );

  const uOf = ({ centre }: Contact): number => dot(centre, axes.along) * pixels;
  const middle = contacts.reduce((sum, contact) => sum + uOf(contact), 0) / contacts.length;
  const drums: Drum[] = [];
  const tags: Tag[] = [];
  const before: Shape[] = [];
  for (const contact of contacts) {
    const u = uOf(contact);
    const outward = u < middle ? -1 : 1;
    for (const tread of treadsOf(run, contact, lanes, unit)) {
      const v = middleOf(tread.lane, tread.lanes);
      const radius = (tread.radius + contact.pitchRadius - contact.radius) * pixels - thickness / 4;
      drums.push({
        pulley: tread.pulley,
        centre: placeOn(axes, u, v),
        radii: [scale(axes.along, radius * cross(axes.away, axes.along)), ORIGIN],
        halfFace: scale(axes.away, (tread.lanes * lane) / 2),
      });
      if (!tread.tag) continue;
      // The belt is in the way on the inner side of the step in use, and of both of a pair.
      const side = tread.inUse ? outward : -outward;
      const end = tread.lane === 0 ? -1 : 1;
      const [at, towards] = pair
        ? [
            placeOn(axes, u + outward * 26, v + (end * tread.lanes * lane) / 2),
            scale(axes.away, end),
          ]
        : [placeOn(axes, u + side * radius, v), scale(axes.along, side)];
      tags.push({ text: tread.tag, at, towards, strong: tread.inUse });
    }
    if (pair && [pair.fast, pair.loose].includes(contact.pulley.name)) {
      const beside = u - outward * (contact.radius * pixels + 2.5 * thickness);
      before.push(
        ...forkShapes(
          axes,
          beside,
          middleOf(belt.shift * count, count),
          (count * lane - lane + width) / 2,
          0.36 * thickness,
        ),
      );
    }
  }
  const viewpoint = Math.abs(axes.away[1]) > Math.abs(axes.away[0]) ? "above" : "the left";
  const captionAt = placeOn(
    axes,
    belt.capstan ? middle - 2.2 * contacts[0].radius * pixels : middle,
    start + lanes * lane,
  );
  tags.push({ text: `seen from ${viewpoint}`, at: captionAt, towards: axes.away });
  const shafts = contacts.map((contact) => ({
    from: placeOn(axes, uOf(contact), start - 0.8 * thickness),
    to: placeOn(axes, uOf(contact), start + lanes * lane + 1.2 * thickness),
    radius: 0.45 * thickness,
  }));
  return { courses, faces: [], drums, shafts, before, tags };
}
