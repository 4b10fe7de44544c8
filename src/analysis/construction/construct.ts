import { boxAround, heightOf, widthOf } from "../../math/box";
import { largest } from "../../math/numbers";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY } from "../../solver/chain";
import { LinkworkError } from "../../text/error";
import { sizeOf } from "../../units/units";
import type { Caption } from "../captions";
import { defaultUnits, type DisplayUnits } from "../display-units";
import type { PolygonKind } from "../polygon";
import { Arithmetic, roundScale } from "./arithmetic";
import { Draft, type Sums } from "./draft";
import { choosePole, drawSpace, stateDrivers, stateRatio } from "./givens";
import { closeLoop } from "./loop";
import { plainText } from "./phrase";
import { ratiosOf } from "./ratios";
import { readPoints } from "./readings";
import { blankDrawing } from "./perform";
import { MOST_POINTS } from "./reach";
import { readRubbing } from "./rubbing";
import { Space } from "./space";
import { spread } from "./spread";
import type { Construction, Drawing, Move, Step, Working } from "./step";
import { takeSolved } from "./unordered";

/** The most centimetres that a diagram may take, across or up. */
const SHEET = 15;

type Scales = Construction["scales"];

/** The diagrams of one pose as they are drawn by hand: velocity, and then acceleration if `last`. */
export function construct(
  mechanism: Mechanism,
  pose: Pose,
  units: DisplayUnits = defaultUnits(mechanism.scene),
  last: PolygonKind = "acceleration",
): Construction {
  const { length } = mechanism.points;
  if (length > MOST_POINTS) {
    throw new LinkworkError(
      `the scene has ${length} points, more than the limit of ${MOST_POINTS.toLocaleString("en")} for a construction. Remove those that are not needed.`,
    );
  }
  return new HandConstruction(new Space(mechanism, pose), units, last);
}

class HandConstruction implements Construction {
  readonly drawing = blankDrawing();
  readonly moves: readonly Move[];
  readonly captions: readonly Caption[];
  readonly vertexOf: readonly string[];
  readonly labels: ReadonlyMap<string, string>;

  private readonly drafts: readonly Draft[];
  private fitted: Scales | undefined;
  private told: readonly Step[] | undefined;

  constructor(
    private readonly space: Space,
    private readonly units: DisplayUnits,
    last: PolygonKind,
  ) {
    this.drafts = drawUpTo(last, space, units, this.drawing);
    this.moves = this.drafts.flatMap(({ moves }) => moves);
    this.captions = space.captions;
    this.vertexOf = space.sites.map(({ id }) => id);
    this.labels = space.labels();
  }

  get scales(): Scales {
    return (this.fitted ??= scalesFor(this.drawing, this.units, this.space.chain.size));
  }

  get steps(): readonly Step[] {
    const { space, units, scales } = this;
    return (this.told ??= this.drafts.flatMap((draft) =>
      draft.told(sumsFor(space, units, scales)),
    ));
  }

  get answers(): readonly Working[] {
    return answersOf(this.steps);
  }
}

function scalesFor(drawing: Drawing, units: DisplayUnits, size: number): Scales {
  const extentOf = (kind: PolygonKind): number => {
    const box = boxAround(drawing[kind].values());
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

function sumsFor(space: Space, units: DisplayUnits, scales: Scales): Sums {
  const { drives, size } = space.chain;
  const driven = (rate: "speed" | "acceleration"): number =>
    largest(drives.map((drive) => Math.abs(drive[rate]) * (drive.moves === "angle" ? size : 1)));
  const quickening = driven("acceleration") + driven("speed") ** 2 / size;
  return {
    velocity: new Arithmetic(units.velocity, scales.velocity, driven("speed")),
    acceleration: new Arithmetic(units.acceleration, scales.acceleration, quickening),
  };
}

function drawUpTo(last: PolygonKind, space: Space, units: DisplayUnits, drawing: Drawing): Draft[] {
  if (space.mechanism.linkage.length === 0) return [];
  const velocity = new Draft(space, "velocity", drawing, units);
  drawSpace(velocity);
  if (!draw(velocity)) return [velocity];
  readRubbing(velocity, units.rubbing);
  if (last === "velocity") return [velocity];
  const acceleration = new Draft(space, "acceleration", drawing, units);
  draw(acceleration);
  return [velocity, acceleration];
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
