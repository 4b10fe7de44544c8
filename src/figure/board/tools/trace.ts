import { centreOf } from "../../../math/box";
import type { Vector } from "../../../math/vector";
import { withLabel, withMoved, withPoint } from "../edits";
import { nameOf } from "../sketch";
import { pointNear } from "../snap";
import { placeText } from "../wording";
import type { Ask, Bench, Choice, Outcome } from "./ask";
import { marked } from "./points";

export const LOUPE_HELP = "Press, and slide to aim";

const PUT_AWAY: Choice = {
  name: "Hide the photo",
  take: () => ({ picture: null, said: "The photo is put away, and its vertices are kept." }),
};

/** Once every vertex is marked, a tap corrects one or adds the tip of a part. */
function askTouchUp(bench: Bench, cursor: Vector): Ask {
  const { brief, sketch } = bench;
  return {
    prompt: "Tap by a vertex to move it, or add a tip",
    choices: [PUT_AWAY],
    offersPhoto: true,
    cursor,
    aim(place, reach) {
      const point = pointNear(sketch.points, place, reach);
      const detail = placeText(brief, sketch, place);
      const take = (): Outcome =>
        point
          ? { sketch: withMoved(sketch, point, place), said: `Moved ${nameOf(point)}.` }
          : marked(bench, place, `Marked a point ${detail}.`);
      const name = point ? `Move ${nameOf(point)}` : "New point";
      return { name, detail, ghost: { points: [place] }, take };
    },
  };
}

/** Asks for each vertex of a photographed drawing in turn. Nothing snaps: the paper is the answer. */
export function askTrace(bench: Bench, skipped: readonly string[] = []): Ask {
  const { brief, sketch, picture } = bench;
  if (!picture) {
    const prompt =
      sketch.points.length > 1
        ? "A photo replaces this, and stays on your device"
        : "Drawn on paper? The photo stays on your device";
    return { prompt, choices: [], offersPhoto: true };
  }
  const cursor = sketch.points.at(-1)?.at ?? centreOf(picture.box);
  const label = [brief.poleLabel, ...brief.labels].find(
    (each) => !skipped.includes(each) && !brief.lettered(sketch, each),
  );
  if (label === undefined) return askTouchUp(bench, cursor);

  const isPole = label === brief.poleLabel;
  const skip: Choice = {
    name: `Skip ${label}`,
    take: () => ({ next: (after) => askTrace(after, [...skipped, label]) }),
  };
  const takeAt = (place: Vector): Outcome => {
    const [placed, point] = withPoint(brief, sketch, place);
    const letters = placed === sketch ? `${point.label}, ${label}` : label;
    return {
      sketch: withLabel(brief, placed, point, letters),
      said: `Marked ${label}.`,
      next: (after) => askTrace(after, skipped),
    };
  };
  return {
    prompt: isPole ? `Tap the pole, ${label}` : `Tap vertex ${label}`,
    help: LOUPE_HELP,
    choices: isPole ? [] : [skip],
    offersPhoto: isPole,
    cursor,
    aim: (place) => ({
      name: label,
      detail: placeText(brief, sketch, place),
      ghost: { points: [place] },
      take: () => takeAt(place),
    }),
  };
}
