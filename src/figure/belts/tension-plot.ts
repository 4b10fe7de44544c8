import { pulleyNoun } from "../../analysis/belt-readouts";
import { digitsIn } from "../../analysis/display-units";
import type { BeltRun } from "../../belts/belt";
import { TURN } from "../../math/angle";
import { cornersOf } from "../../math/box";
import { overlap } from "../../math/capsule";
import type { Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { bodyColours } from "../colours";
import type { DiagramOptions } from "../diagram";
import { line, polygon, type Figure } from "../figure";
import type { Ink } from "../palette";
import { capsuleOf, quiet, strong } from "../text";
import { fullTension, TENSION_COLOUR } from "./creep";
import { Plot } from "../plots/first-quadrant";
import { routeOf, type Stop } from "./route";

/** A wrap, or a span, laid out along the x axis. */
interface Stretch {
  readonly stop: Stop;
  readonly from: number;
  readonly to: number;
}

/** A loop is cut where it leaves its driver, so that the tension rises and then falls. */
function unrolled(run: BeltRun): Stop[] {
  const route = routeOf(run);
  if (run.path.belt.capstan) return route;
  const cut = route.findIndex(({ on }) => on === "span");
  const [start, length] = [route[cut].along, route[route.length - 1].along];
  return [
    ...route.slice(cut).map((stop) => ({ ...stop, along: stop.along - start })),
    ...route.slice(0, cut).map((stop) => ({ ...stop, along: stop.along - start + length })),
  ];
}

function stretchesOf(stops: readonly Stop[]): Stretch[] {
  const ends = stops.filter(({ share }) => share === 1);
  return stops
    .filter(({ share }) => share === 0)
    .map((stop, k) => ({ stop, from: stop.along, to: ends[k].along }));
}

/** The tension along a belt, with each pulley's sticking arc and creep arc marked under it. */
export function tensionPlot(run: BeltRun, mechanism: Mechanism, options: DiagramOptions): Figure {
  const { force } = options.units;
  const { tight = 0, slack = 0, centrifugal } = run.state;
  const { belt } = run.path;
  const stops = unrolled(run);
  const length = stops[stops.length - 1].along;
  const title = belt.capstan
    ? "Tension along the rope"
    : `Tension round ${belt.count > 1 ? "one" : "the"} loop`;
  const plot = new Plot(
    options,
    { title: "", unit: "m", most: length, bare: true },
    { title, unit: force, most: Math.max(1.1 * tight, fullTension(run)) },
  );
  const { bottom } = plot.area;
  const xOf = (along: number): number => plot.place(along, 0)[0];
  plot.curve(
    stops.map(({ along, tension = 0 }): Vector => [along, tension]),
    TENSION_COLOUR,
    { filled: true },
  );

  const colours = bodyColours(mechanism);
  const bar = (from: number, to: number, fill: Ink): void => {
    const [left, right] = [xOf(from), xOf(to)];
    plot.add(polygon(cornersOf({ left, right, bottom: bottom - 7, top: bottom }), { fill }));
  };
  const caption = ({ from, to }: Stretch, texts: readonly string[]): void => {
    const label = texts
      .map((text) => ({
        runs: [quiet(text)],
        size: 11.5,
        at: [xOf((from + to) / 2), bottom - 20] as const,
      }))
      .find((each) => {
        const room = capsuleOf(each);
        return (
          room.to[0] < options.width - 8 &&
          plot.lettering.labels.every((other) => overlap(room, capsuleOf(other)) === 0)
        );
      });
    if (label) plot.lettering.pin(label);
  };
  const stretches = stretchesOf(stops);
  for (const stretch of stretches.filter(({ stop }) => stop.on === "wrap")) {
    const { stop, from, to } = stretch;
    const passage = run.passages[stop.passage];
    const { pulley, wrap } = passage.contact;
    const start = to - ((to - from) * (passage.creepArc ?? wrap)) / wrap;
    bar(from, start, "text");
    bar(start, to, passage.slides ? "wrong" : colours[mechanism.bodyNamed(pulley.name)]);
    plot.add(
      line([plot.place(from, 0), plot.place(from, stop.tension ?? 0)], {
        stroke: "card",
        width: 1,
      }),
    );
    plot.add(
      line([plot.place(to, 0), plot.place(to, passage.tension?.[1] ?? 0)], {
        stroke: "card",
        width: 1,
      }),
    );
    caption(stretch, [pulleyNoun(passage)]);
  }
  const spans = stretches
    .filter(({ stop }) => stop.on !== "wrap")
    .sort((a, b) => b.to - b.from - (a.to - a.from));
  if (centrifugal)
    plot.curve(
      [
        [0, centrifugal],
        [length, centrifugal],
      ],
      TENSION_COLOUR,
      { dashed: true },
    );
  for (const tension of new Set([tight, slack])) {
    const span = spans.find(({ stop }) => stop.tension === tension);
    if (!span) continue;
    const words = belt.capstan ? ["hauled", "held"] : ["tight", "slack"];
    const word = words[tension === tight ? 0 : 1];
    if (tight !== slack) caption(span, belt.capstan ? [word] : [`${word} side`, word]);
    plot.note(
      plot.place((span.from + span.to) / 2, tension),
      [strong(digitsIn(tension, force))],
      TURN / 4,
    );
  }
  if (centrifugal) {
    plot.note(
      plot.place(0.62 * length, centrifugal),
      [quiet("centrifugal "), strong(digitsIn(centrifugal, force))],
      TURN / 4,
    );
  }
  return plot.figure;
}
