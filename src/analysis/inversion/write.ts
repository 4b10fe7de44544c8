import { DEGREE, withinTurn } from "../../math/angle";
import { distance, toLocal, toWorld, type Placement, type Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { sceneText } from "../../scene/write";
import { sizeOf } from "../../units/units";
import { colourNames } from "../body-colours";
import type { Member } from "./members";
import { carried, seenFrom, type Posture } from "./posture";

/** A body that is turned, or a slider that is pushed, by its index before inversion. */
export interface Input {
  readonly body: number;
  readonly moves: "angle" | "position";
  /** As it is written: "300 rpm cw". */
  readonly speed: string;
}

export interface Draft {
  readonly title: string;
  readonly description: string;
  readonly fixed: number;
  readonly members: readonly Member[];
  readonly inputs: readonly Input[];
}

type Entries = Map<string, unknown>;

/** To the 15th figure of `scale`: no noise from sums, yet exact enough to keep a change point. */
const tidied = (value: number, scale: number): number =>
  Number(value.toFixed(Math.min(100, Math.max(0, 14 - Math.floor(Math.log10(scale)))))) + 0;

const degrees = (angle: number): number => tidied(withinTurn(angle) / DEGREE, 3600) % 360;

/** An inversion in one posture, as the text of an ordinary scene. */
export function writeInversion(mechanism: Mechanism, draft: Draft, posture: Posture): string {
  const { scene, chain } = mechanism;
  const { title, description, fixed, members, inputs } = draft;
  const unit = sizeOf(scene.units);
  const length = (metres: number): number => tidied(metres / unit, chain.size / unit);
  const pair = (at: Vector): number[] => at.map(length);
  const colours = colourNames(mechanism);
  const frames = members.map(({ frame }, body) => carried(posture[body], frame));

  const [ground, points, links, sliders] = [0, 1, 2, 3].map((): Entries => new Map());
  for (const { name, local } of members[fixed].points)
    ground.set(name, pair(toWorld(posture[fixed], local)));
  members.forEach(({ name, label, shape, guide, frame, points: own }, body) => {
    if (body === fixed) return;
    own.forEach((point, index) => {
      if (ground.has(point.name)) return;
      // A slider lists only its first point, so any other is attached to it.
      const [along, offset] = pair(toLocal(frame, point.local));
      if (guide !== undefined && index > 0) points.set(point.name, { link: name, along, offset });
      else if (!points.has(point.name))
        points.set(point.name, pair(toWorld(posture[body], point.local)));
    });
    if (guide === undefined) {
      const span = length(distance(own[0].local, own[1].local));
      links.set(name, {
        points: own.map((point) => point.name),
        length: span,
        label,
        shape,
        colour: colours[body],
      });
      return;
    }
    const line = lineOf(members[guide], seenFrom(frames[guide], frames[body]), chain.size);
    sliders.set(name, {
      point: own[0].name,
      guide: guide === fixed ? undefined : members[guide].name,
      through: typeof line.through === "string" ? line.through : pair(line.through),
      angle: degrees(line.angle) || undefined,
      label,
      shape,
      colour: colours[body],
    });
  });

  const pins = new Map(scene.pins.map(({ name, radius }) => [name, { radius: length(radius) }]));
  const traces = scene.traces?.filter((name) => !ground.has(name));
  const sections = Object.entries({ ground, points, links, sliders, pins });
  return sceneText({
    linkwork: 1,
    title,
    description,
    units: scene.units,
    ...Object.fromEntries(sections.filter(([, entries]) => entries.size > 0)),
    drivers: inputs.map(({ body, moves, speed }) => ({
      body: members[body].name,
      angle: moves === "angle" ? degrees(frames[body].angle) : undefined,
      speed,
    })),
    traces,
  });
}

/** A slider's line in its guide's frame: through one of the guide's points, if one lies on it. */
function lineOf(
  guide: Member,
  slider: Placement,
  size: number,
): { through: string | Vector; angle: number } {
  const places = guide.points.map(({ local }) => toLocal(slider, toLocal(guide.frame, local)));
  const onLine = places.findIndex(([, across]) => Math.abs(across) < 1e-12 * size);
  const [foot] = places.at(0) ?? toLocal(slider, [0, 0]);
  const through = onLine < 0 ? toWorld(slider, [foot, 0]) : guide.points[onLine].name;
  return { through, angle: slider.angle };
}
