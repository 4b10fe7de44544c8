import { boxAround, heightOf, widthOf } from "../../math/box";
import { largest } from "../../math/numbers";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY } from "../../solver/chain";
import { sizeOf } from "../../units/units";
import { defaultUnits, type DisplayUnits } from "../display-units";
import type { PolygonKind } from "../polygon";
import { Arithmetic, roundScale } from "./arithmetic";
import { Draft } from "./draft";
import { choosePole, drawSpace, stateDrivers, stateRatio } from "./givens";
import { closeLoop } from "./loop";
import { plainText } from "./phrase";
import { ratiosOf } from "./ratios";
import { readPoints } from "./readings";
import { blankDrawing } from "./replay";
import { readRubbing } from "./rubbing";
import { Space } from "./space";
import { spread } from "./spread";
import type { Construction, Drawing, Step, Working } from "./step";
import { takeSolved } from "./unordered";

/** The most centimetres that a diagram may take, across or up. */
const SHEET = 15;

type Scales = Construction["scales"];

/** The velocity and acceleration diagrams of one pose, as they are drawn by hand. */
export function construct(
  mechanism: Mechanism,
  pose: Pose,
  units: DisplayUnits = defaultUnits(mechanism.scene),
): Construction {
  const space = new Space(mechanism, pose);
  // As on paper, a rough sketch shows what scale will fit.
  const sketch = drawBoth(space, units, { velocity: 1, acceleration: 1 }).drawing;
  const scales = scalesFor(sketch, units, mechanism.chain.size);
  const { steps, drawing } = drawBoth(space, units, scales);
  const vertexOf = space.sites.map(({ id }) => id);
  return { steps, drawing, scales, vertexOf, labels: space.labels(), answers: answersOf(steps) };
}

function scalesFor(sketch: Drawing, units: DisplayUnits, size: number): Scales {
  const extentOf = (kind: PolygonKind): number => {
    const box = boxAround(sketch[kind].values());
    return Math.max(widthOf(box), heightOf(box), 0);
  };
  // A diagram that is only a point, or only rounding, suits any scale.
  const fit = (kind: PolygonKind, rounding: number): number => {
    const [extent, unit] = [extentOf(kind), sizeOf(units[kind])];
    return extent > rounding ? unit * roundScale(extent / SHEET / unit) : unit;
  };
  return {
    velocity: fit("velocity", 0),
    acceleration: fit("acceleration", (1e-9 * extentOf("velocity") ** 2) / size),
  };
}

function drawBoth(
  space: Space,
  units: DisplayUnits,
  scales: Scales,
): { steps: Step[]; drawing: Drawing } {
  const drawing = blankDrawing();
  if (space.mechanism.linkage.length === 0) return { steps: [], drawing };
  const { drives, size } = space.chain;
  const driven = (rate: "speed" | "acceleration"): number =>
    largest(drives.map((drive) => Math.abs(drive[rate]) * (drive.moves === "angle" ? size : 1)));
  const quickening = driven("acceleration") + driven("speed") ** 2 / size;
  const sums = {
    velocity: new Arithmetic(units.velocity, scales.velocity, driven("speed")),
    acceleration: new Arithmetic(units.acceleration, scales.acceleration, quickening),
  };
  const velocity = new Draft(space, "velocity", drawing, sums);
  drawSpace(velocity);
  if (!draw(velocity)) return { steps: velocity.steps, drawing };
  readRubbing(velocity, units.rubbing);
  const acceleration = new Draft(space, "acceleration", drawing, sums);
  draw(acceleration);
  return { steps: [...velocity.steps, ...acceleration.steps], drawing };
}

/** Follows the solver's plan, group by group. Returns false if a dead centre stops it. */
function draw(draft: Draft): boolean {
  const { mechanism, chain, skeleton } = draft.space;
  stateDrivers(draft);
  choosePole(draft);
  followRatios(draft);
  spread(draft);
  for (const group of mechanism.motion.plan.groups) {
    const outcome = closeLoop(draft, group);
    followRatios(draft);
    const open = group.coordinates.some((each) => !draft.knows(each));
    if (open && !takeSolved(draft, group, outcome)) return false;
    followRatios(draft);
    spread(draft);
  }
  readPoints(draft);
  // A slider on the frame has been read as a point, and a mere wheel is not in the diagram.
  draft.readOff((coordinate) => {
    const { kind, body } = skeleton.coordinates[coordinate];
    if (kind === "position") return chain.bodies[body].slide?.guide !== GROUND_BODY;
    return mechanism.linkage.includes(body) || skeleton.shaping.includes(coordinate);
  });
  return true;
}

/** Notes every rate that keys, gears and belts now fix. */
function followRatios(draft: Draft): void {
  for (const [coordinate, terms] of ratiosOf(draft.space.skeleton, draft.sources)) {
    if (draft.knows(coordinate) || !terms.every((term) => draft.knows(term.coordinate))) continue;
    if (terms.every((term) => draft.steady.has(term.coordinate))) draft.steady.add(coordinate);
    draft.postpone(coordinate, () => {
      stateRatio(draft, coordinate, terms);
    });
  }
}

/** The results worth boxing, each once, with those of a kind together. */
function answersOf(steps: readonly Step[]): Working[] {
  const KINDS = ["v", "ω", "rubbing", "a", "α"];
  const rank = ({ symbol: [word] }: Working): number =>
    typeof word === "object" && "letter" in word ? KINDS.indexOf(word.letter) : 0;
  const answers = steps
    .flatMap(({ working }) => working.filter(({ answer }) => answer))
    .map(({ symbol, result, remark, quantity }) => ({ symbol, result, remark, quantity }));
  const once = new Map(answers.map((answer) => [plainText(answer.symbol), answer]));
  return [...once.values()].sort((a, b) => rank(a) - rank(b));
}
