import { circularPitch } from "../../gears/teeth/cutter";
import { range } from "../../math/numbers";
import { toLocal, toWorld, type Placement, type Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { GROUND } from "../../scene/scene";
import { shaftsOf } from "../../scene/shafts";
import { circle, line, lines, polygon, type Shape } from "../figure";
import { hatching } from "../outlines";
import type { Member } from "./assembly";
import { inksOf, lazy, signOfRate, type GearStyle, type Piece } from "./piece";
import { toothedEdge } from "./toothed-edge";

const HATCH_DEPTH = 8;

/** A rack, and the bed that it slides on unless it is held or rides on a slider. */
export function rackOf(
  mechanism: Mechanism,
  member: Member,
  pinion: Member | undefined,
  style: GearStyle,
): Piece[] {
  const { name, body, form, held } = member;
  const pitch = circularPitch(form.cutter) * style.scale;
  const half = (form.gear.teeth * pitch) / 2;
  const [tip, root] = [form.tip * style.scale, form.root * style.scale];
  const back = root - Math.max(0.75 * pitch, 8);
  const inks = inksOf(style.colours[body], held);
  const edge = lazy((): Vector[][] => [
    [[-half, back], ...toothedEdge(form, style.scale), [half, back]],
  ]);

  const spine = (root + back) / 2;
  const marks = (): Shape[] => {
    if (held) return [lines(hatching(-half, half, back, -HATCH_DEPTH), { stroke: "quiet" })];
    const radius = Math.min(4.5, 0.25 * (root - back));
    return range(3).map((k) => circle([0.8 * half * (k - 1), spine], radius, { fill: inks.line }));
  };
  const thickness = (tip - back) / 2;
  const rack: Piece = {
    kind: "rack",
    body,
    depth: form.gear.plane,
    frameIn: (pose) => member.frameIn(pose),
    capsules: [
      {
        from: [thickness - half, back + thickness],
        to: [half - thickness, back + thickness],
        radius: thickness,
      },
    ],
    edge,
    shapes: () => [
      polygon(edge()[0], { fill: inks.fill, stroke: inks.line, width: style.toothLine }),
      ...marks(),
    ],
    caption: { name: member.title, teeth: form.gear.teeth, held },
    face: [-root, -back],
    radius: -back,
    senseIn: (pose) =>
      pinion && !held ? signOfRate(pose.omega(pinion.body) - pose.omega(body), pose) : 0,
  };
  const { members } = shaftsOf(mechanism.scene).get(name)!;
  const onSlider = mechanism.scene.sliders.some((slider) => members.includes(slider.name));
  if (held || onSlider) return [rack];
  return [
    bedOf(mechanism, name, rack, pinion, Math.min(half, Math.max(4 * pitch, 0.4 * half)), style),
    rack,
  ];
}

/** It lies under the pinion, where some of the rack always is. */
function bedOf(
  mechanism: Mechanism,
  name: string,
  rack: Piece,
  pinion: Member | undefined,
  half: number,
  style: GearStyle,
): Piece {
  const { guide } = mechanism.train.racks.get(name)!;
  const start = mechanism.poseAt(0);
  const [own, host] = [rack.frameIn(start), mechanism.frameOf(guide, start)];
  const along = pinion ? toLocal(own, pinion.frameIn(start).origin)[0] : 0;
  const local = toLocal(host, toWorld(own, [along, 0]));
  const frameIn = (pose: Pose): Placement => {
    const frame = mechanism.frameOf(guide, pose);
    return { origin: toWorld(frame, local), angle: frame.angle + own.angle - host.angle };
  };

  const body = mechanism.bodyNamed(guide);
  const y = -rack.radius - style.outline;
  const face: Vector[] = [
    [-half, y],
    [half, y],
  ];
  const ink = guide === GROUND ? "text" : style.colours[body];
  const middle = y - HATCH_DEPTH / 2;
  return {
    kind: "guide",
    body,
    depth: rack.depth,
    frameIn,
    capsules: [{ from: [-half, middle], to: [half, middle], radius: HATCH_DEPTH / 2 }],
    edge: () => [],
    shapes: () => [
      lines(hatching(-half, half, y, -HATCH_DEPTH), { stroke: style.colours[body] }),
      line(face, { stroke: ink, width: style.outline }),
    ],
    face: [0, 0],
    radius: half,
    senseIn: () => 0,
  };
}
