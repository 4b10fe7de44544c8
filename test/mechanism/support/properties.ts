import { load, type State, type Summary } from "../../../src/index";
import { AS_DRAWN, type View } from "./drawing";
import {
  Subject,
  assertNear,
  checkContinuity,
  checkFinite,
  checkPolygons,
  checkRates,
  checkSamePose,
  checkShapes,
  sizeOf,
} from "./invariants";

const STEPS = 16;

/** A subject with its cycle swept. */
export interface Swept {
  readonly subject: Subject;
  readonly frames: State[];
  readonly summary: Summary;
}

export function sweepOf(subject: Subject): Swept {
  const sweep = subject.mechanism.sweep({ steps: STEPS });
  return { subject, frames: [...sweep.frames()], summary: sweep.summary };
}

const regular = (frames: State[]) => frames.filter(({ status }) => status === "ok");

export const PROPERTIES: Record<string, (swept: Swept, view: View) => void> = {
  "starts as drawn": ({ subject: { drawing, start } }) => {
    for (const [name, [x, y]] of drawing.places) {
      const { position } = start.points[name];
      assertNear(name, Math.hypot(position[0] - x, position[1] - y), 1e-7);
    }
  },

  "has no NaN, and null only at a dead centre": ({ frames, summary }) => {
    for (const frame of frames) checkFinite(frame, frame.status === "dead-centre");
    checkFinite(summary, true);
  },

  "keeps its link lengths and guides": ({ subject, frames }) => {
    for (const frame of [subject.start, ...frames]) checkShapes(subject.drawing, frame);
  },

  "closes its polygons": ({ subject, frames }) => {
    for (const frame of regular([subject.start, ...frames])) checkPolygons(subject.drawing, frame);
  },

  "agrees with finite differences": ({ subject, frames, summary }) => {
    for (const frame of regular([subject.start, ...frames.filter((_, k) => k % 3 === 1)])) {
      const room = Math.min(1, ...(summary.limits ?? []).map((end) => Math.abs(end - frame.at)));
      if (room > 1e-3) checkRates(subject, frame, room);
    }
  },

  "never changes assembly": ({ subject, frames, summary }) => {
    frames.slice(1).forEach((frame, k) => checkContinuity(subject, frames[k], frame));
    if (summary.limits || !summary.periodic) return;
    const end = subject.at(frames[0].at + STEPS * (frames[1].at - frames[0].at));
    checkContinuity(subject, frames[STEPS - 1], end);
    checkSamePose(frames[0], end, AS_DRAWN);
  },

  "gives one answer by sweep, column and solve": ({ subject, frames }) => {
    const point = [...subject.drawing.places.keys()].at(-1)!;
    const column = subject.mechanism.sweep({ steps: STEPS }).column(`ay(${point})`);
    frames.forEach((frame, k) => {
      const ay = frame.points[point].acceleration[1] ?? NaN;
      if (!Object.is(ay, column[k] + 0)) throw new Error(`frame ${k}: ${ay} is not ${column[k]}`);
      if (k % 5 === 0) checkSamePose(frame, subject.at(frame.at), AS_DRAWN);
    });
  },

  "keeps each slider within its stroke": ({ frames, summary }) => {
    for (const [name, { stroke }] of Object.entries(summary.sliders)) {
      const positions = frames.map(({ sliders }) => sliders[name].position);
      const seen = Math.max(...positions) - Math.min(...positions);
      assertNear(`stroke(${name})`, Math.max(seen - stroke, 0), 1e-9 * (1 + stroke));
    }
  },

  "is the same when moved, turned, scaled and reordered": ({ subject, frames, summary }, view) => {
    const seen = sweepOf(new Subject(subject.drawing, load(subject.drawing.text(view))));
    checkSamePose(subject.start, seen.subject.start, view);
    if (seen.summary.fullRotation !== summary.fullRotation) throw new Error("fullRotation differs");
    // Where a slider runs away there is no true limit, only the place where the walk gave up.
    if (summary.limits && [frames[0], frames[STEPS - 1]].some((end) => end.status === "ok")) return;
    const zoom = subject.pushed ? view.zoom : 1;
    assertNear("travel", seen.summary.travel / zoom - summary.travel, 1e-8);
    frames.forEach((frame, k) => checkSamePose(frame, seen.frames[k], view));
    for (const [name, { stroke, timeRatio }] of Object.entries(summary.sliders)) {
      const other = seen.summary.sliders[name];
      assertNear(`stroke(${name})`, other.stroke / view.zoom - stroke, 1e-7 * sizeOf(frames[0], 0));
      assertNear(
        `timeRatio(${name})`,
        (other.timeRatio ?? 0) / (timeRatio ?? 1) - Number(!!timeRatio),
        1e-6,
      );
    }
  },
};
