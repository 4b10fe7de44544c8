import { digitsIn } from "../../analysis/display-units";
import type { BeltRun } from "../../belts/belt";
import { lossCurve, powerCurve } from "../../belts/curves";
import { TURN } from "../../math/angle";
import { range } from "../../math/numbers";
import type { Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Diagram, DiagramOptions } from "../diagram";
import type { Figure } from "../figure";
import { conceal, quiet, strong } from "../text";
import { TENSION_COLOUR } from "./creep";
import { Plot } from "../plots/first-quadrant";
import { tensionPlot } from "./tension-plot";

const sampled = (end: number, point: (x: number) => Vector): Vector[] =>
  range(61).map((k) => point((end * k) / 60));

const amount = (value: number, unit: string): string =>
  `${digitsIn(value, unit)}${unit === "%" ? "" : " "}${unit}`;

/** The most that the belt can carry at each speed, and under it what it carries now. */
function powerPlot(run: BeltRun, _: Mechanism, options: DiagramOptions): Figure {
  const { velocity, power } = options.units;
  const curve = powerCurve(run)!;
  const { speed, slipping } = run.state;
  const carried = Math.abs(run.state.power ?? 0);
  const end = curve.speeds?.limit ?? (1.6 * speed || 1);
  const peak: Vector = [curve.speeds?.best ?? end, curve.at(curve.speeds?.best ?? end)];
  const plot = new Plot(
    options,
    { title: "Belt speed", unit: velocity, most: Math.max(end, speed) },
    { title: "Power at the point of slip", unit: power, most: 1.12 * peak[1] },
  );
  plot.curve(
    sampled(end, (v) => [v, curve.at(v)]),
    TENSION_COLOUR,
    { filled: true },
  );
  plot.curve(
    [
      [speed, 0],
      [speed, curve.at(speed)],
    ],
    "quiet",
    { dashed: true },
  );
  if (curve.speeds) {
    const runs = [
      quiet("greatest "),
      strong(amount(peak[1], power)),
      quiet(" at "),
      strong(amount(peak[0], velocity)),
    ];
    plot.mark(peak, TENSION_COLOUR, false, runs, TURN / 4);
  }
  const now = [quiet(slipping ? "slips at " : "now "), strong(amount(carried, power))];
  plot.mark([speed, carried], slipping ? "wrong" : "link1", true, now, -TURN / 4);
  return plot.figure;
}

/** Creep grows in step with the load until an arc fills its wrap. Then no more can be carried. */
function lossPlot(run: BeltRun, _: Mechanism, options: DiagramOptions): Figure {
  const { force } = options.units;
  const curve = lossCurve(run)!;
  const { tight = 0, slack = 0, slipping } = run.state;
  const knee: Vector = [curve.at(curve.limit), curve.limit];
  const plot = new Plot(
    options,
    { title: "Loss of speed", unit: "%", most: 1.9 * knee[0] || 0.01 },
    { title: "T₁ − T₂", unit: force, most: 1.15 * Math.max(curve.limit, tight - slack) },
  );
  const rising = sampled(curve.limit, (difference) => [curve.at(difference), difference]);
  plot.curve(rising, TENSION_COLOUR, { filled: true });
  plot.curve([knee, [plot.xEnd, curve.limit]], "wrong", { filled: true });
  const limit = [quiet("slips at "), strong(amount(curve.limit, force))];
  plot.mark(knee, "wrong", false, limit, TURN / 4);
  if (slipping) {
    plot.mark(
      [plot.xEnd, curve.limit],
      "wrong",
      true,
      [quiet("now "), strong("100%"), quiet(" →")],
      -0.4 * TURN,
    );
  } else {
    const loss = curve.at(tight - slack);
    plot.mark(
      [loss, tight - slack],
      "link1",
      true,
      [quiet("now "), strong(amount(loss, "%"))],
      0.42 * TURN,
    );
  }
  const start = curve.at(0);
  plot.note(plot.place(start + 0.7 * (knee[0] - start), 0), [quiet("creep")], TURN / 4);
  plot.note(plot.place((knee[0] + plot.xEnd) / 2, 0), [quiet("slip")], TURN / 4);
  return plot.figure;
}

/** A plot for each belt that has the data. A belt runs steadily, so the pose does not change it. */
function beltDiagram(
  words: Pick<Diagram, "name" | "tab" | "title">,
  suits: (run: BeltRun) => boolean,
  draw: (run: BeltRun, mechanism: Mechanism, options: DiagramOptions) => Figure,
): Diagram {
  return {
    ...words,
    subjects: ({ belts }) =>
      belts.filter(suits).map(({ path: { belt } }) => belt.label ?? belt.name),
    view: ({ mechanism }, options) => {
      const figure = draw(mechanism.belts.filter(suits)[options.subject], mechanism, options);
      const unanswered = { ...figure, labels: figure.labels.map(conceal) };
      return { figure: (_, { concealed }) => (concealed ? unanswered : figure) };
    },
  };
}

export const BELT_DIAGRAMS: readonly Diagram[] = [
  beltDiagram(
    { name: "tension", tab: "Tension", title: "Tension round the loop" },
    ({ state }) => state.tight !== undefined,
    tensionPlot,
  ),
  beltDiagram(
    { name: "power", tab: "Power", title: "Power against belt speed" },
    (run) => powerCurve(run) !== undefined,
    powerPlot,
  ),
  beltDiagram(
    { name: "creep", tab: "Creep", title: "T₁ − T₂ against loss of speed" },
    (run) => lossCurve(run) !== undefined,
    lossPlot,
  ),
];
