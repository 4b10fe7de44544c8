import { digitsIn } from "../../analysis/display-units";
import { TURN } from "../../math/angle";
import { centreOf, boxAround } from "../../math/box";
import { add, distance, heading, polar, scale, subtract, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { formatQuantity } from "../../units/format";
import { arrow } from "../arrows";
import type { Run, Shape, Text } from "../figure";
import { quiet, strong, upright, widthOfText } from "../text";
import type { Station } from "./course";
import { gains, inStrip } from "./creep";
import type { BeltDrawing } from "./drawing";
import type { Face } from "./faces";
import { stretches } from "./flow";
import type { BeltKit } from "./kit";
import { blockAt, fanFrom, type Choice, type Placer } from "./placer";
import { bearingOn } from "./route";

/** "721.2 rpm ↻", or "stands". */
export function speedRuns(kit: BeltKit, pulley: string, pose: Pose): Run[] {
  const omega = pose.omega(kit.mechanism.bodyNamed(pulley));
  const unit = kit.setting.units.shaftSpeed;
  if (omega === 0) return [strong("stands still")];
  return [strong(`${digitsIn(Math.abs(omega), unit)} ${unit} ${omega > 0 ? "↺" : "↻"}`)];
}

/** Writes the notes of one belt, in pixels from the world's origin. The most needed come first. */
export class BeltNotes {
  private readonly size: number;

  constructor(
    private readonly drawing: BeltDrawing,
    private readonly placer: Placer,
  ) {
    this.size = drawing.kit.small ? 11.5 : 13;
  }

  /** Each pulley's name, speed and size, inside the loop unless that is crowded. */
  namePulleys(pose: Pose, named: Set<string>): void {
    const { drawing, size } = this;
    const { kit, run, views, faces } = drawing;
    const slanted = views[0].drums.filter(({ pulley }) =>
      faces.every((face) => face.passage.contact.pulley.name !== pulley),
    );
    const wheels = [
      ...faces.map(({ passage, centre, outer }) => ({
        name: passage.contact.pulley.name,
        centre,
        outer,
      })),
      ...slanted.map(({ pulley, centre, radii }) => ({
        name: pulley,
        centre,
        outer: Math.hypot(...radii[0]),
      })),
    ];
    const middle = centreOf(boxAround(wheels.map(({ centre }) => centre)));
    for (const { name, centre, outer } of wheels.toSorted((a, b) => a.outer - b.outer)) {
      if (named.has(name)) continue;
      named.add(name);
      const { pulley, radius } = run.path.contacts.find((each) => each.pulley.name === name)!;
      const role =
        kit.closeUp && run.duty.driver === name && !run.path.belt.capstan ? ", driver" : "";
      const title = (text: string): Text => ({ runs: [quiet(text)], size: size - 0.5 });
      const speed = { runs: speedRuns(kit, name, pose), size: size + 1 };
      const measure = title(
        pulley.teeth
          ? `${pulley.teeth} teeth`
          : `⌀ ${formatQuantity(2 * radius, kit.setting.units.length)}`,
      );
      const caption = title(kit.captionOf(name));
      const full = [
        [title(kit.captionOf(name) + role), speed, measure],
        [caption, speed],
      ];
      const blocks =
        kit.setting.detail === "plate" && !kit.crowded
          ? [...full.slice(kit.small ? 1 : 0), [caption]]
          : [[caption]];
      const inward = distance(middle, centre) > 1 ? heading(subtract(middle, centre)) : 0;
      const preferred = kit.crowded ? inward + Math.PI : inward;
      const level =
        Math.abs(Math.sin(preferred)) < 0.5 ? Math.round(preferred / Math.PI) * Math.PI : preferred;
      const doubtful = kit.matesOf(name).length > 0 || (kit.small && wheels.length > 3);
      blocks.some((lines) => this.placer.place(around(lines, centre, outer, level, doubtful)));
    }
  }

  /** The tension in each span, and which is tight and which is slack. */
  nameSpans(): void {
    const { run, kit, route } = this.drawing;
    const { state, passages, path } = run;
    if (path.belt.quarterTurn || !kit.closeUp) return;
    const { force } = kit.setting.units;
    const named = new Set<number | undefined>();
    const spans = passages.map((passage, k) => ({
      on: "span",
      k,
      tension: passage.tension?.[1],
      length: passage.span,
    }));
    const tail = { on: "tail", k: 0, tension: passages[0].tension?.[0], length: 1 };
    for (const { on, k, tension } of [...(path.belt.capstan ? [tail] : []), ...spans].sort(
      (a, b) => b.length - a.length,
    )) {
      if (tension !== undefined && named.has(tension)) continue;
      const known = tension !== undefined;
      const tight = known ? tension === state.tight : k === passages.length - 1;
      const slack = known ? tension === state.slack : k === 0;
      const side =
        tight === slack
          ? ""
          : path.belt.capstan
            ? tight
              ? "Hauls "
              : "Held by "
            : tight
              ? "Tight side "
              : "Slack side ";
      const value = known ? `${digitsIn(tension, force)} ${force}` : "";
      const words = (side + value).trim();
      if (words === "") continue;
      const cue =
        side && stretches(run) && !kit.small && passages.length < 4
          ? [quiet(tight ? ", marks spread" : ", marks bunch")]
          : [];
      const texts = [
        [known ? strong(words) : quiet(words), ...cue],
        [strong(words)],
        [strong(value || words)],
      ];
      const indices = route.flatMap((stop, index) =>
        stop.passage === k && stop.on === on ? [index] : [],
      );
      if (texts.some((runs) => this.placer.place(this.beside(indices, { runs, size: this.size }))))
        named.add(tension);
    }
  }

  /** The angle of each sticking arc and creep arc, at the end of a leader. */
  nameArcs(): void {
    const { run, kit, faces } = this.drawing;
    if (run.path.belt.quarterTurn) return;
    const degrees = (angle: number): Run => strong(`${digitsIn(angle, "deg")}°`);
    const marked = faces.filter(
      ({ passage }) =>
        passage.slides ||
        (passage.creepArc && kit.closeUp && !kit.crowded && !run.passages[0].slides),
    );
    for (const face of marked) {
      const { contact, creepArc = 0, slides } = face.passage;
      const runs: Run[] = slides
        ? [{ text: "slips all round", ink: "wrong", bold: true }]
        : [quiet(gains(face.passage) ? "creeps ahead " : "creeps back "), degrees(creepArc)];
      this.placer.place(this.callouts(face, contact.wrap - creepArc, contact.wrap, runs));
    }
    for (const face of marked.length > 2 ? [] : marked) {
      const rest = face.passage.contact.wrap - face.passage.creepArc!;
      if (rest > 1e-6)
        this.placer.place(this.callouts(face, 0, rest, [quiet("sticks "), degrees(rest)]));
    }
  }

  nameTags(): void {
    for (const { text, at, towards, strong: bold } of this.drawing.views.flatMap(
      ({ tags }) => tags,
    )) {
      const lines = [{ runs: [bold ? strong(text) : quiet(text)], size: this.size - 2 }];
      const way = heading(towards);
      this.placer.place(
        [5, 8, 14, 22, 32].map((gap) => ({
          labels: blockAt(lines, add(at, polar(gap, way)), way),
        })),
      );
    }
  }

  /** An arrow beside each long span, the way that the belt runs. */
  arrows(): Shape[] {
    const { run, route, views, thickness, kit } = this.drawing;
    if (run.state.speed === 0 || run.passages[0].slides) return [];
    const [course] = views[0].courses;
    const length = kit.small ? 26 : 46;
    return route.flatMap(({ on, share }, index) => {
      if (on === "wrap" || share !== 0.5) return [];
      const way = heading(subtract(course[index + 10].at, course[index - 10].at));
      if (distance(course[index + 10].at, course[index - 10].at) < 2 * length) return [];
      for (const shift of [0, -3, 3, -5, 5]) {
        const { at, across } = course[index + shift];
        const aside = Math.hypot(...across) + 0.5 * thickness + 7;
        const middle = add(at, polar(aside, way + (run.sense * TURN) / 4));
        const [from, to] = [-0.5, 0.5].map((end) => add(middle, polar(end * length, way)));
        const room = { from, to, radius: 2 };
        if (!this.placer.isClear(room)) continue;
        this.placer.avoid([room]);
        return arrow([from, to], { ink: "quiet", width: 1.3, head: kit.small ? 7 : 9 });
      }
      return [];
    });
  }

  /** Places along a span, outside the loop first. Level text is tried where sloping text cannot go. */
  private *beside(indices: readonly number[], text: Text): Generator<Choice> {
    const { views, band, run } = this.drawing;
    const stations: Station[] = indices.map((index) => views[0].courses[0][index]);
    const [from, to] = [stations[0].at, stations[stations.length - 1].at];
    const way = heading(subtract(to, from));
    const sloping =
      Math.abs(upright(way)) < TURN / 7 && widthOfText(text) < 1.15 * distance(from, to);
    const places = run.path.belt.crossed ? [5, 15, 4, 16, 6, 14] : [10, 8, 12, 6, 14];
    for (const side of [run.sense, -run.sense]) {
      const outward = way - (side * TURN) / 4;
      for (const gap of [5, 9, 14]) {
        for (const k of places) {
          const edge =
            band && side === run.sense
              ? band[indices[k]][1]
              : add(stations[k].at, scale(stations[k].across, side));
          yield sloping
            ? {
                labels: [
                  {
                    ...text,
                    at: add(edge, polar(gap + 0.6 * text.size, outward)),
                    angle: upright(way),
                  },
                ],
              }
            : { labels: blockAt([text], add(edge, polar(gap, outward)), outward) };
        }
      }
    }
  }

  /** Leaders that go straight up or down from an arc, then those that go outwards. */
  private *callouts(face: Face, from: number, to: number, runs: Run[]): Generator<Choice> {
    const { run, kit } = this.drawing;
    const lines = [{ runs, size: this.size - 0.5 }];
    const angles = [0.5, 0.65, 0.35, 0.8, 0.2, 0.92, 0.08].map(
      (share) => from + share * (to - from),
    );
    for (const length of kit.small ? [24, 34, 46, 60, 76, 92] : [30, 42, 54, 66, 80, 96, 120]) {
      for (const angle of angles) {
        const [start, bearing] = [inStrip(run, face, angle), bearingOn(run, face.passage, angle)];
        const upward = (Math.sign(Math.sin(bearing)) * TURN) / 4;
        for (const way of Math.abs(Math.sin(bearing)) > 0.5 ? [upward, bearing] : [bearing]) {
          const end = add(start, polar(length, way));
          for (const lean of [0, 0.2, -0.2, 0.45, -0.45]) {
            yield {
              leader: [start, end],
              labels: blockAt(lines, add(end, polar(2, way)), way + lean),
            };
          }
        }
      }
    }
  }
}

/** Places round a disc, the nearest first. A far one always has a leader. */
function* around(
  lines: readonly Text[],
  centre: Vector,
  radius: number,
  preferred: number,
  led: boolean,
): Generator<Choice> {
  for (const gap of [12, 20, 32, 46, 64, 84]) {
    for (const way of fanFrom(preferred, 24)) {
      const at = add(centre, polar(radius + gap, way));
      const leader = [add(centre, polar(0.9 * radius, way)), add(at, polar(-2, way))] as const;
      yield { labels: blockAt(lines, at, way), leader: led || gap > 32 ? leader : undefined };
    }
  }
}
