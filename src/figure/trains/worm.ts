import { TURN } from "../../math/angle";
import { clamp, modulo, range } from "../../math/numbers";
import { scale, toWorld, type Placement, type Vector } from "../../math/vector";
import type { SizedGear, WormSeat } from "../../gears/train";
import type { Pose } from "../../mechanism/pose";
import { polygon, type Shape } from "../figure";
import { assemblyOf } from "../gears/assembly";
import { placed } from "../outlines";
import { cornersAlong, inksFor, shaftAlong, type Element, type Kit } from "./element";

/** The shaft's length beyond each end of the thread, in modules. */
const OVERHANG = 6;

/** A worm from the side. Its thread is a rack that keeps step with the teeth of its wheel. */
export function wormOf(kit: Kit, gear: SizedGear, seat: WormSeat): Element {
  const { mechanism } = kit;
  const { name } = gear;
  const [module, radius, half] = [gear.module, seat.radius, seat.length / 2].map(
    (length) => length * kit.scale,
  );
  const [pitch, tip, root] = [Math.PI * module, radius + module, radius - 1.25 * module];
  const reach = half + OVERHANG * module;
  const hand = gear.reversed ? -1 : 1;
  const inks = inksFor(kit, name);
  const mates = mechanism.train.meshes.find(({ gears }) => gears.includes(gear))?.gears ?? [];
  const wheel = assemblyOf(mechanism).members.find((member) =>
    mates.some((mate) => mate.name === member.name),
  );

  const axisIn = (pose: Pose): Placement => {
    const frame = mechanism.frameOf(seat.carrier, pose);
    const origin = scale(toWorld(frame, seat.centre), kit.scale);
    return { origin, angle: frame.angle + seat.angle };
  };

  /** In pitches along the axis: where a thread crosses the side that faces the wheel. */
  const advanceIn = (pose: Pose): number => {
    if (!wheel) return (-hand * gear.teeth * pose.angle(mechanism.bodyNamed(name))) / TURN;
    const fromPitchPoint = wheel.frameIn(pose).angle - (axisIn(pose).angle - TURN / 4);
    return (fromPitchPoint * wheel.form.gear.teeth) / TURN + 0.5;
  };

  /** The near half of one turn of a helix, at a radius and a half thickness. */
  const ribbon = (start: number, at: number, thickness: number): Vector[] => {
    const edge = (side: number): Vector[] =>
      range(13).map((k) => [
        clamp(start + (hand * gear.teeth * pitch * k) / 24 + side * thickness, -half, half),
        at * Math.cos((k * Math.PI) / 12),
      ]);
    return [...edge(-1), ...edge(1).reverse()];
  };

  const threadAt = (axis: Placement, start: number): Shape[] => {
    const slope = Math.tan(gear.pressureAngle) * module;
    const crest = ribbon(start, tip, Math.max(pitch / 4 - slope, pitch / 16));
    const foot = ribbon(start, root, Math.min(pitch / 4 + 1.1 * slope, 0.45 * pitch));
    if (foot.every(([x]) => x === foot[0][0])) return [];
    const flanks = [
      crest[0],
      ...foot.slice(0, 13),
      crest[12],
      crest[13],
      ...foot.slice(13),
      crest[25],
    ];
    const style = { stroke: inks.line, width: kit.toothLine };
    return [
      polygon(placed(axis, flanks), { ...style, fill: inks.fill }),
      polygon(placed(axis, crest), { ...style, fill: inks.wash }),
    ];
  };

  return {
    name,
    bounds: (pose) => cornersAlong(axisIn(pose), -reach, reach, tip),
    seen(pose) {
      const axis = axisIn(pose);
      const spare = Math.ceil(half / pitch + Math.min(gear.teeth, 24) / 2) + 1;
      const first = modulo(advanceIn(pose), 1) - spare;
      const threads = range(2 * spare).flatMap((k) => threadAt(axis, (first + k) * pitch));
      const shaft = Math.min(0.5 * root, 2 * module);
      const shapes = [
        shaftAlong(kit, name, axis, [-reach, reach], shaft),
        polygon(cornersAlong(axis, -half, half, root), {
          fill: inks.fill,
          stroke: inks.line,
          width: kit.toothLine,
        }),
        ...threads,
      ];
      const at = (along: number): Vector => toWorld(axis, [along, 0]);
      return {
        solids: [{ depth: 0, shapes }],
        capsules: [
          { from: at(-reach), to: at(reach), radius: shaft },
          { from: at(0.6 * tip - half), to: at(half - 0.6 * tip), radius: tip },
        ],
        end: {
          place: { origin: at(reach), angle: axis.angle },
          facing: 1,
          side: -1,
          radius: shaft,
        },
        tag: { at: toWorld(axis, [-half - module, -0.7 * tip]), towards: axis.angle - 0.42 * TURN },
      };
    },
  };
}
