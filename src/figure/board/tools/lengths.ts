import { spell } from "../../../analysis/captions";
import { leastBy } from "../../../math/numbers";
import { add, direction, distance, dot, scale, subtract, type Vector } from "../../../math/vector";
import { LinkworkError } from "../../../text/error";
import { withCurve } from "../edits";
import { SAME, bearingOf, gapTo, rounded, wayOf } from "../geometry";
import { isLine, nameOf, type Line, type Point } from "../sketch";
import { pointNear, toMillimetre } from "../snap";
import { readLength } from "../typed";
import { compassOf, degreesText, lengthText } from "../wording";
import {
  askPoint,
  askStart,
  pointChoice,
  type Ask,
  type Bench,
  type Choice,
  type Field,
} from "./ask";
import { drawn, joining } from "./lines";
import { marked } from "./points";

/** How long the arrow that shows a direction is, in centimetres. */
const POINTER = 2.5;

/** A way to go from a point. */
interface Ray {
  readonly name: string;
  readonly way: Vector;
  readonly line: Line;
  /** The point that it heads for, if it is not simply along a line. */
  readonly target?: Point;
}

function lengthField(
  { brief, sketch }: Bench,
  label: string,
  choiceOf: (length: number) => Choice,
): Field {
  return {
    label,
    example: label.toLowerCase(),
    units: brief.scaleOf(sketch) ? [brief.unit, "cm"] : ["cm"],
    numeric: true,
    leads: true,
    read: (text, unit) => choiceOf(readLength(brief, sketch, text, unit)),
  };
}

/** Both ways along each line through a point, the newest first, and then towards each other point. */
function raysFrom({ sketch }: Bench, from: Point): Ray[] {
  const lines = sketch.curves.filter(isLine).filter((line) => gapTo(line, from.at) < SAME);
  const alongLines = lines.toReversed().flatMap((line) =>
    [1, -1].map((sense): Ray => {
      const way = scale(wayOf(line), sense);
      return { name: `${line.note}, ${compassOf(way)}`, way, line };
    }),
  );
  const towards = sketch.points
    .filter(({ at }) => distance(at, from.at) > SAME)
    .map((target): Ray => {
      const line = lines.find((each) => gapTo(each, target.at) < SAME) ?? joining(from, target);
      const way = direction(subtract(target.at, from.at));
      return { name: `towards ${nameOf(target)}`, way, line, target };
    });
  return [...alongLines, ...towards];
}

function askHowFar(bench: Bench, from: Point, { name, way, line }: Ray): Ask {
  const { brief, sketch } = bench;
  const ink = brief.colourOf(line.body);
  const choiceOf = (length: number): Choice => {
    const to = add(from.at, scale(way, length));
    const text = lengthText(brief, sketch, length);
    const ruled = sketch.curves.includes(line) ? sketch : withCurve(sketch, line);
    return {
      name: text,
      ghost: { arrow: [from.at, to], points: [to], ink },
      take: () => marked({ ...bench, sketch: ruled }, to, `Laid off ${text} from ${nameOf(from)}.`),
    };
  };
  return {
    prompt: `From ${nameOf(from)}, ${name}`,
    choices: [],
    field: lengthField(bench, "Length", choiceOf),
    held: { points: [from.at], arrow: [from.at, add(from.at, scale(way, POINTER))], ink },
    body: line.body,
    aim(place) {
      const length = toMillimetre(dot(subtract(place, from.at), way));
      return length > 0 ? choiceOf(length) : undefined;
    },
  };
}

/** The scale rule: from a point, one way along a line, so far. */
export function askLength(bench: Bench): Ask {
  return askStart(bench, "Lay off a length from", (from) => {
    const rays = raysFrom(bench, from);
    if (rays.length === 0) {
      throw new LinkworkError(
        `A length is laid off along a line. First draw one through ${nameOf(from)}, with Perpendicular or Parallel.`,
      );
    }
    const choiceOf = (ray: Ray): Choice => ({
      name: ray.name,
      detail: `at ${degreesText(bearingOf(ray.way))}`,
      body: ray.line.body,
      angle: bearingOf(ray.way),
      sensed: true,
      ghost: {
        arrow: [from.at, add(from.at, scale(ray.way, POINTER))],
        ink: bench.brief.colourOf(ray.line.body),
      },
      take: () => ({ next: () => askHowFar(bench, from, ray) }),
    });
    return {
      prompt: `From ${nameOf(from)}, which way?`,
      choices: rays.map(choiceOf),
      held: { points: [from.at] },
      aim(place, reach) {
        const target = pointNear(bench.sketch.points, place, reach);
        if (target === from) return undefined;
        const aimed = direction(subtract(place, from.at));
        const ray =
          (target && rays.find((each) => each.target === target)) ??
          leastBy(rays, ({ way }) => -rounded(dot(way, aimed)));
        return ray && choiceOf(ray);
      },
    };
  });
}

/** The compasses. */
export function askArc(bench: Bench): Ask {
  const { brief, sketch } = bench;
  return askStart(bench, "Strike an arc about", (centre) => {
    const others = sketch.points.filter((point) => point !== centre);
    const choiceOf = (radius: number, name = lengthText(brief, sketch, radius)): Choice => {
      const arc = { centre: centre.at, radius: rounded(radius) };
      const take: Choice["take"] = () => {
        if (radius < SAME) throw new LinkworkError("An arc needs a radius greater than zero.");
        return drawn(sketch, arc);
      };
      return { name, ghost: { curves: [arc] }, take };
    };
    const through = (point: Point): Choice =>
      choiceOf(distance(centre.at, point.at), `through ${nameOf(point)}`);
    return {
      prompt: `Arc about ${nameOf(centre)}`,
      choices: others.map(through),
      field: lengthField(bench, "Radius", choiceOf),
      held: { points: [centre.at] },
      aim(place, reach) {
        const point = pointNear(others, place, reach);
        return point ? through(point) : choiceOf(toMillimetre(distance(centre.at, place)));
      },
    };
  });
}

export function askMeasure(bench: Bench): Ask {
  const { brief, sketch } = bench;
  return askStart(bench, "Measure from", (from) => {
    const others = sketch.points.filter((point) => point !== from);
    const choiceOf = (to: Point): Choice => {
      const side = spell([nameOf(from), nameOf(to)]);
      const length = lengthText(brief, sketch, distance(from.at, to.at));
      const reading = `${side} = ${length}, at ${degreesText(bearingOf(subtract(to.at, from.at)))}`;
      const shown = { arrow: [from.at, to.at], points: [from.at, to.at], ink: "text" } as const;
      return {
        ...pointChoice(bench, to, () => ({ said: reading, shown }), shown),
        detail: reading,
      };
    };
    return {
      ...askPoint(`From ${nameOf(from)} to`, others, choiceOf),
      held: { points: [from.at] },
    };
  });
}
