import { captionsOf } from "../analysis/captions";
import { digitsIn, type DisplayUnits } from "../analysis/display-units";
import type { Overview } from "../analysis/overview";
import { TURN } from "../math/angle";
import { clamp, largest, range } from "../math/numbers";
import { add, polar, type Vector } from "../math/vector";
import type { Mechanism } from "../mechanism/mechanism";
import type { Pose } from "../mechanism/pose";
import { GROUND_BODY } from "../solver/chain";
import { formatQuantity } from "../units/format";
import { arrow } from "./arrows";
import { bodyColours } from "./colours";
import type { Diagram, DiagramExtras, DiagramOptions, DiagramView } from "./diagram";
import { circle, line, lines, type Figure, type Label, type Run, type Shape } from "./figure";
import { arc } from "./outlines";
import type { Colour } from "./palette";
import { quiet, strong } from "./text";

interface Journal {
  readonly caption: string;
  readonly radius: number;
  /** The body that the pin is taken to be fixed in, and the one whose eye runs on it. */
  readonly bodies: readonly [number, number];
}

function journalsOf({ pins }: Mechanism): Journal[] {
  return pins.flatMap(({ name, radius, pairs }) =>
    pairs.map((pair) => ({
      caption: pairs.length > 1 ? `${name}: ${pair.name}` : name,
      radius,
      bodies:
        pair.bodies[1] === GROUND_BODY ? ([GROUND_BODY, pair.bodies[0]] as const) : pair.bodies,
    })),
  );
}

export const RUBBING_DIAGRAM: Diagram = {
  name: "rubbing",
  tab: "Rubbing",
  title: "Rubbing velocity",
  subjects: (mechanism) => journalsOf(mechanism).map(({ caption }) => caption),
  view: (overview, options) => new RubbingView(overview, options),
};

const ROW = 21;
const MARKS = 12;

/** A pin in its eye, each turning with its own body, above the sum that gives their rubbing. */
class RubbingView implements DiagramView {
  private readonly journal: Journal;
  private readonly colours: Colour[];
  private readonly names: string[];
  private readonly fastest: number;
  private readonly centre: Vector;
  /** The pin's radius in the figure. */
  private readonly bore: number;

  constructor(
    { mechanism, steadyPoses }: Overview,
    private readonly options: DiagramOptions,
  ) {
    const { width, height, subject } = options;
    this.journal = journalsOf(mechanism)[subject];
    const { bodies } = this.journal;
    this.colours = bodies.map((body) => bodyColours(mechanism)[body]);
    this.names = bodies.map((body) =>
      body === GROUND_BODY ? "Frame" : captionsOf(mechanism)[body].text,
    );
    this.fastest = largest(
      steadyPoses.flatMap((pose) => bodies.map((body) => Math.abs(pose.omega(body)))),
    );
    const room = height - 4.5 * ROW;
    this.centre = [width / 2, height - room / 2];
    this.bore = Math.min(width, room) / 3.5;
  }

  figure(pose: Pose, { concealed }: DiagramExtras): Figure {
    const { width, height } = this.options;
    const { centre, bore, colours } = this;
    const [pin, eye] = this.journal.bodies;
    const shapes = [
      circle(centre, 1.58 * bore, { fill: `${colours[1]} wash`, stroke: colours[1], width: 1.75 }),
      circle(centre, bore + 1.5, { fill: "card", stroke: colours[1], width: 1.75 }),
      circle(centre, bore - 1.5, { fill: `${colours[0]} wash`, stroke: colours[0], width: 1.75 }),
      circle(centre, 3, { fill: "text" }),
      ...this.surface(pose.angle(pin), pose.omega(pin), -1, colours[0]),
      ...this.surface(pose.angle(eye), pose.omega(eye), 1, colours[1]),
    ];
    const rows = this.working(pose, this.options.units, concealed ?? false);
    const labels = rows.map((runs, row): Label => ({
      runs,
      size: 13,
      at: [width / 2, (4 - row) * ROW - 4],
    }));
    return { width, height, parts: [{ shapes }], labels };
  }

  /** Marks that go round with one surface, and an arrow as long as its speed. `side` is outwards. */
  private surface(angle: number, omega: number, side: 1 | -1, ink: Colour): Shape[] {
    const { centre, bore } = this;
    const at = (depth: number, turned: number): Vector =>
      add(centre, polar(bore + side * depth, turned));
    const marks = range(MARKS).map((k) =>
      [2, 0.13 * bore].map((depth) => at(depth, angle + (k * TURN) / MARKS)),
    );
    const radius = bore * (1 + 0.34 * side);
    const sweep = (clamp(omega / (this.fastest || 1), -1.2, 1.2) * 1.3 * bore) / radius;
    const speed = Number.isFinite(sweep)
      ? arrow(arc(centre, radius, TURN / 4, TURN / 4 + sweep), { ink, width: 3, head: 12 })
      : [];
    return [
      lines(marks, { stroke: ink, width: 1.5 }),
      line([at(3, angle), at(0.2 * bore, angle)], { stroke: ink, width: 5 }),
      ...speed,
    ];
  }

  private working(pose: Pose, units: DisplayUnits, concealed: boolean): Run[][] {
    const { bodies, radius } = this.journal;
    const exact = bodies.map((body) => pose.omega(body));
    const omegas = exact.map((omega) => (Math.abs(omega) < 1e-9 * this.fastest ? 0 : omega));
    const digits = (value: number, unit: string): string =>
      concealed ? "?" : digitsIn(Math.abs(value), unit);
    const speeds = omegas.map((omega, k): Run[] => [
      { text: this.names[k], ink: this.colours[k], bold: true },
      quiet(k === 0 ? ", the pin: " : ", the eye: "),
      strong(digits(omega, "rad/s")),
      quiet(` rad/s${omega > 0 ? " ccw" : omega < 0 ? " cw" : ""}`),
    ]);

    const opposed = omegas[0] * omegas[1] < 0;
    const turning = omegas.filter((omega) => omega !== 0).sort((a, b) => Math.abs(b) - Math.abs(a));
    const reason =
      turning.length < 2
        ? "One stands still, so only the other counts"
        : opposed
          ? "Opposite ways, so their speeds add"
          : "The same way, so their speeds subtract";
    const terms =
      turning.map((omega) => digits(omega, "rad/s")).join(opposed ? " + " : " − ") || "0";
    const rubbing = pose.rubbing(radius, ...bodies);
    const sum = [
      quiet(
        `${formatQuantity(radius, units.length)} × ${turning.length > 1 ? `(${terms})` : terms} rad/s = `,
      ),
      strong(
        `${digits(rubbing < 1e-9 * radius * this.fastest ? 0 : rubbing, units.rubbing)} ${units.rubbing}`,
      ),
    ];
    return [...speeds, [quiet(reason)], sum];
  }
}
