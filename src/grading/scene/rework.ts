import { blankDrawing, perform } from "../../analysis/construction/perform";
import type { Construction, Drawing, Move } from "../../analysis/construction/step";
import type { PolygonKind } from "../../analysis/polygon";
import { add, dot, polar, subtract, type Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { Pose } from "../../mechanism/pose";
import { GROUND_BODY } from "../../solver/chain";
import type { Poses } from "../../solver/poses";

/** Something done differently, just after one step of the construction. */
export interface Change {
  readonly step: number;
  apply(drawing: Drawing): void;
}

type Shift = (found: Vector, vertices: ReadonlyMap<string, Vector>) => Vector;

function reachOf(vertices: ReadonlyMap<string, Vector>): number {
  let most = 0;
  for (const vertex of vertices.values()) most = Math.max(most, dot(vertex, vertex));
  return Math.sqrt(most);
}

/** The construction, to be carried out again with a student's own values or with a mistake. */
export class Rework {
  readonly moves: readonly Move[];

  /** The step that first gives each vertex of each diagram, and each rate. */
  private readonly finds = new Map<string, number>();
  /** The names of the first and second rate of each of the solver's coordinates. */
  private readonly rateNames: readonly (readonly [string, string])[];
  private solved: { poses: Poses; values: number[] } | undefined;

  constructor(
    private readonly mechanism: Mechanism,
    readonly construction: Construction,
  ) {
    this.moves = construction.moves;
    this.rateNames = mechanism.motion.skeleton.coordinates.map(({ kind, body }) => {
      const { name } = construction.captions[body];
      return kind === "angle"
        ? [`omega(${name})`, `alpha(${name})`]
        : [`sliding(${name})`, `slidingAcceleration(${name})`];
    });
    this.moves.forEach(({ diagram, operation }, k) => {
      const note = (name: string): unknown => this.finds.has(name) || this.finds.set(name, k);
      if ("rate" in operation) note(operation.rate);
      else if ("to" in operation) note(`${diagram} ${operation.to}`);
      else if ("rates" in operation) for (const [name] of operation.rates) note(name);
    });
  }

  stepOfVertex(diagram: PolygonKind, id: string): number | undefined {
    return this.finds.get(`${diagram} ${id}`);
  }

  stepOfPoint(diagram: PolygonKind, point: number): number | undefined {
    return this.stepOfVertex(diagram, this.construction.vertexOf[point]);
  }

  stepOfRate(name: string): number | undefined {
    return this.finds.get(name);
  }

  /** The first step that finds a part or a rubbing velocity by one of these names. */
  stepFinding(names: readonly string[]): number | undefined {
    const step = this.moves.findIndex(({ finds }) => finds?.some((name) => names.includes(name)));
    return step < 0 ? undefined : step;
  }

  /** The name of a body's ω or α. Bodies that turn as one share it. */
  turning(body: number, diagram: PolygonKind): string {
    const { coordinate } = this.mechanism.motion.skeleton.angleOf(body);
    return this.rateNames[coordinate][diagram === "velocity" ? 0 : 1];
  }

  moveVertex(diagram: PolygonKind, id: string, to: Shift): Change[] {
    const step = this.stepOfVertex(diagram, id);
    if (step === undefined) return [];
    return [{ step, apply: ({ [diagram]: all }) => void all.set(id, to(all.get(id)!, all)) }];
  }

  movePoint(diagram: PolygonKind, point: number, to: Shift): Change[] {
    return this.moveVertex(diagram, this.construction.vertexOf[point], to);
  }

  setRate(name: string, to: (found: number) => number): Change[] {
    const step = this.stepOfRate(name);
    if (step === undefined) return [];
    return [{ step, apply: ({ rates }) => void rates.set(name, to(rates.get(name)!)) }];
  }

  /** Lays off another vector in a step that lays off a known one. */
  layPart(step: number, instead: (part: Vector, from: Vector) => Vector): Change[] {
    const { diagram, operation } = this.moves[step];
    if (operation.kind !== "vector") return [];
    const apply = ({ [diagram]: all }: Drawing): void => {
      const from = all.get(operation.from)!;
      all.set(operation.to, add(from, instead(subtract(all.get(operation.to)!, from), from)));
    };
    return [{ step, apply }];
  }

  /** The steps that lay off a radial or a Coriolis part. */
  stepsLaying(role: "radial" | "coriolis"): number[] {
    return this.moves.flatMap(({ operation, strokes }, k) =>
      operation.kind === "vector" && strokes.at(0)?.role === role ? k : [],
    );
  }

  /** Up to the end of the `last` diagram. Changes to one step are made in the order given. */
  drawing(changes: readonly Change[], last: PolygonKind): Drawing {
    const drawing = blankDrawing();
    const pending = changes.toSorted((a, b) => a.step - b.step);
    let next = 0;
    for (let k = 0; k < this.moves.length; k++) {
      if (last === "velocity" && this.moves[k].diagram !== last) break;
      perform(this.moves[k], drawing);
      while (pending[next]?.step === k) pending[next++].apply(drawing);
    }
    return drawing;
  }

  /** How many times as far from its pole a drawing's diagram reaches as the true one does. */
  growthOf(drawing: Drawing, diagram: PolygonKind): number {
    return reachOf(drawing[diagram]) / reachOf(this.construction.drawing[diagram]) || 1;
  }

  /** The file's pose, with a drawing's rates in place of the true ones, until the next call. */
  poseOf(drawing: Drawing): Pose {
    const { motion, chain } = this.mechanism;
    const poses = this.truePoses();
    const pose = new Pose(motion.skeleton, poses);
    this.construction.vertexOf.forEach((id, point) => {
      const { vx, vy, ax, ay } = poses.points[point];
      const velocity = drawing.velocity.get(id);
      const acceleration = drawing.acceleration.get(id);
      if (velocity) [vx[0], vy[0]] = velocity;
      if (acceleration) [ax[0], ay[0]] = acceleration;
    });
    motion.skeleton.coordinates.forEach(({ kind, body }, coordinate) => {
      const { rate, acceleration } = poses.coordinates[coordinate];
      const { slide, points } = chain.bodies[body];
      // A slider on the frame is read as a point.
      if (kind === "position" && slide?.guide === GROUND_BODY)
        rate[0] = dot(pose.velocity(points[0].point), polar(1, pose.angle(body)));
      const [first, second] = this.rateNames[coordinate].map((name) => drawing.rates.get(name));
      rate[0] = first ?? rate[0];
      acceleration[0] = second ?? acceleration[0];
    });
    return pose;
  }

  /** Solved once, and put back as it was for each use. */
  private truePoses(): Poses {
    const poses = this.solved?.poses ?? this.mechanism.motion.posesAt([0]);
    this.solved ??= { poses, values: poses.columns.map(({ values }) => values[0]) };
    this.solved.values.forEach((value, k) => (poses.columns[k].values[0] = value));
    return poses;
  }
}
