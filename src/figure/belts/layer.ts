import { boxAround, type Box } from "../../math/box";
import type { Capsule } from "../../math/capsule";
import { add, between, distance, scale, subtract, type Vector } from "../../math/vector";
import { circle, line, type Label, type Part, type Shape } from "../figure";
import type { Frame, Layer, LayerKind, LayerSetting } from "../layer";
import type { Lettering } from "../lettering";
import { FOOT } from "../scale-bar";
import { capsuleOf, conceal, quiet } from "../text";
import { BeltDrawing } from "./drawing";
import { usualExaggeration } from "./flow";
import { BeltKit } from "./kit";
import { BeltNotes, speedRuns } from "./notes";
import { Placer } from "./placer";
import { needsPlan } from "./plan-view";
import { TAILS } from "./route";
import { SparePulleys } from "./spare-pulleys";
import { noteExaggeration, tracerKey } from "./tracer-key";

export { usualExaggeration };

/** The pixels that a tag needs beyond the figure's own margin. */
const TAG_ROOM = 46;

/** Notes keep this far below the top, where the heading and its switches end. */
const HEADROOM = 8;

const moved = <Room extends Capsule>(room: Room, by: Vector): Room => ({
  ...room,
  from: add(room.from, by),
  to: add(room.to, by),
});

interface Notes {
  readonly labels: readonly Label[];
  readonly shapes: readonly Shape[];
  /** The reader's choice when they were written. */
  readonly exaggeration: number | undefined;
}

/** Every belt and pulley of a scene. */
class BeltLayer implements Layer {
  private readonly kit: BeltKit;
  /** From the back to the front. */
  private readonly drawings: readonly BeltDrawing[];
  private readonly spares: SparePulleys;
  private readonly rooms: readonly (Capsule & { body: number })[];
  private notes: Notes | undefined;

  constructor(setting: LayerSetting) {
    const kit = (this.kit = new BeltKit(setting));
    const { belts } = kit.mechanism;
    const planned = kit.alone && belts.find((run) => run.path.belt.quarterTurn || needsPlan(run));
    // Of the pulleys on one shaft the smaller stands in front, and takes its belt with it.
    const hidden = ({ faces }: BeltDrawing): number =>
      faces.filter(({ look }) => look.keyed && look.solid).length;
    this.drawings = belts
      .map((run) => new BeltDrawing(kit, run, run === planned))
      .sort((a, b) => hidden(a) - hidden(b));
    this.spares = new SparePulleys(kit);
    this.rooms = [
      ...this.spares.capsules,
      ...this.drawings.flatMap((drawing) => drawing.capsules()),
    ];
  }

  reach(): Vector[] {
    const { kit } = this;
    const points = [...this.spares.reach(), ...this.drawings.flatMap((drawing) => drawing.reach())];
    if (!kit.alone || kit.setting.detail === "thumbnail") return points;
    // Room for the notes above and below.
    const { left, bottom, top } = boxAround(points);
    const room = kit.small ? 26 : 12;
    // The tag of a step in use can only stand beyond its cone.
    const tags = this.drawings
      .flatMap(({ views }) => views.flatMap((view) => view.tags))
      .filter(({ strong }) => strong)
      .map(({ at, towards }) => add(at, [TAG_ROOM * towards[0], 0]));
    return [...points, ...tags, [left, bottom - room], [left, top + room]];
  }

  parts(frame: Frame): Part[] {
    return [
      ...this.spares.parts(frame),
      ...this.drawings.flatMap((drawing) => drawing.parts(frame)),
    ];
  }

  capsules({ viewport }: Frame): (Capsule & { body: number })[] {
    return this.rooms.map((room) => moved(room, viewport.origin));
  }

  annotate(frame: Frame, lettering: Lettering): Part[] {
    if (!this.kit.alone) {
      this.nameBriefly(frame, lettering);
      return [];
    }
    const { origin } = frame.viewport;
    if (this.notes?.exaggeration !== frame.exaggeration) this.notes = undefined;
    const { labels, shapes } = (this.notes ??= this.writeNotes(frame, lettering));
    for (const label of frame.concealed ? labels.map(conceal) : labels) {
      lettering.pin({ ...label, at: add(label.at, origin) });
    }
    return [{ shapes, place: { origin, angle: 0 } }];
  }

  /** In a larger machine each pulley gets one line, which gives way to whatever moves. */
  private nameBriefly({ pose, viewport, overlaid, concealed }: Frame, lettering: Lettering): void {
    const { kit } = this;
    const faces = new Map(
      this.drawings.flatMap((drawing) =>
        drawing.faces.map((face) => [face.passage.contact.pulley.name, { face, drawing }] as const),
      ),
    );
    for (const [name, { face, drawing }] of faces) {
      const full = kit.setting.detail === "plate" && !overlaid && !concealed && !kit.small;
      const runs = full
        ? [quiet(`${kit.captionOf(name)} `), ...speedRuns(kit, name, pose)]
        : [quiet(kit.captionOf(name))];
      const [centre, clearance] = [
        add(viewport.origin, face.centre),
        face.outer + drawing.thickness + 4,
      ];
      lettering.near(`pulley ${name}`, centre, clearance, { runs, size: 12 }, Math.PI / 2);
    }
  }

  /** With nothing else in the scene, nothing that is written changes with the pose. */
  private writeNotes({ pose, viewport, exaggeration }: Frame, lettering: Lettering): Notes {
    const back = scale(viewport.origin, -1);
    const { left, bottom, right, top } = lettering.frame;
    const frame: Box = boxAround([add([left, bottom], back), add([right, top - HEADROOM], back)]);
    const plate = this.kit.setting.detail === "plate";
    const scaleBar = { from: [20, FOOT], to: [120, FOOT], radius: 5 } as const;
    const written = [
      ...lettering.labels.map((label) => capsuleOf(label)),
      ...(plate ? [scaleBar] : []),
    ];
    const placer = new Placer(
      frame,
      written.map((room) => moved(room, back)),
    );
    placer.avoid([...this.rooms, ...this.drawings.flatMap(bandRoom)]);

    const notes = this.drawings.map((drawing) => new BeltNotes(drawing, placer));
    const named = new Set<string>();
    const key = this.kit.closeUp
      ? tracerKey(this.drawings[0], placer, add([right - 12, FOOT], back))
      : [];
    for (const each of plate ? notes : []) each.nameTags();
    // A span has few places for its label, so it chooses first unless pulleys crowd the figure.
    const many = this.kit.mechanism.scene.pulleys.length > 3;
    for (const each of many ? notes : []) each.namePulleys(pose, named);
    for (const each of plate ? notes : []) each.nameSpans();
    for (const each of notes) each.namePulleys(pose, named);
    for (const each of plate ? notes : []) each.nameArcs();
    const times = exaggeration ?? usualExaggeration(this.kit.mechanism) ?? 1;
    if (plate && times > 1) noteExaggeration(times, placer, frame);
    const arrows = plate ? notes.flatMap((each) => each.arrows()) : [];
    const leaders = placer.chosen.flatMap(({ leader }) =>
      leader
        ? [
            line(leader, { stroke: "text", width: 1 }),
            circle(leader[0], 2, { fill: "card", stroke: "text", width: 1 }),
          ]
        : [],
    );
    return {
      labels: placer.chosen.flatMap(({ labels }) => labels),
      shapes: [...key, ...arrows, ...leaders],
      exaggeration,
    };
  }
}

function bandRoom({ band = [] }: BeltDrawing): Capsule[] {
  const kept = band.filter((_, k) => k % 2 === 0);
  return kept.slice(1).map(([inner, outer], k) => ({
    from: between(kept[k][0], kept[k][1], 0.5),
    to: between(inner, outer, 0.5),
    radius: distance(inner, outer) / 2,
  }));
}

export const BELT_LAYER: LayerKind = {
  spread: ({ mechanism }, poses) => [
    ...mechanism.belts.flatMap(({ path: { contacts, belt } }) =>
      contacts.flatMap(({ centre, radius }) => {
        const reach: Vector = [belt.capstan ? TAILS.haul * radius : radius, radius];
        return [subtract(centre, reach), add(centre, reach)];
      }),
    ),
    ...mechanism.scene.pulleys.map(({ name }) => mechanism.frameOf(name, poses[0]).origin),
  ],
  build: (setting) => new BeltLayer(setting),
};
