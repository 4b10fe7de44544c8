import { construct } from "../../analysis/construction/construct";
import type { Construction, Drawing } from "../../analysis/construction/step";
import { defaultUnits } from "../../analysis/display-units";
import type { PolygonKind } from "../../analysis/polygon";
import { largest } from "../../math/numbers";
import { magnitude } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import type { Item } from "../item";
import type { Scheme, Value } from "../scheme";
import type { Terms } from "../terms";
import { Floors } from "./floors";
import { itemFor, movingPoints } from "./items";
import { drivesAlone, effortAgainstLinkage } from "./loads";
import { stepBeforeOffsets } from "./offsets";
import { Rework, type Change } from "./rework";
import { targetOf, valueAt, type Target } from "./target";
import { depthsOf } from "./wheels";

/** What is calculated once the speeds are known, in the order in which it is. */
const AFTER_SPEEDS = ["wrap", "length", "tight", "slack", "creep", "power", "effort"];

const OF_VELOCITY = new Set(["v", "vx", "vy", "omega", "sliding", "rubbing", "effort"]);

export const diagramOf = ({ measure }: Target): PolygonKind =>
  OF_VELOCITY.has(measure) ? "velocity" : "acceleration";

/** The items of a scene, in the order of its hand construction. */
export class SceneScheme implements Scheme {
  readonly items: Item[] = [];
  readonly shared = new Map<unknown, unknown>();
  readonly pose: Pose;
  readonly construction: Construction;
  readonly rework: Rework;

  private readonly targets = new Map<Item, Target>();

  constructor(
    readonly mechanism: Mechanism,
    terms: Terms,
  ) {
    const pose = (this.pose = mechanism.poseAt(0));
    const units = defaultUnits(mechanism.scene);
    const typed = terms.ask.map((name) => targetOf(mechanism, name));
    const accelerates =
      terms.draw.includes("acceleration") ||
      typed.some(({ quantity }) => /[aA]cceleration$/.test(quantity.kind));
    this.construction = construct(
      mechanism,
      pose,
      units,
      accelerates ? "acceleration" : "velocity",
    );
    const { captions } = this.construction;
    this.rework = new Rework(mechanism, this.construction);

    const stage = { mechanism, pose, captions, units, floors: new Floors(mechanism, pose) };
    const add = (target: Target, diagram?: PolygonKind): void => {
      const item = itemFor(stage, target, terms, diagram);
      this.items.push(item);
      this.targets.set(item, target);
    };
    for (const target of typed) add(target);
    for (const diagram of terms.draw) {
      for (const point of movingPoints(mechanism))
        add(targetOf(mechanism, `${diagram[0]}(${mechanism.points[point].name})`), diagram);
    }
  }

  targetOf(item: Item): Target {
    return this.targets.get(item)!;
  }

  verticesOf(diagram: PolygonKind): Item[] {
    return this.items.filter(({ vertex }) => vertex?.diagram === diagram);
  }

  /** The step that lays off a radial, tangential or Coriolis part, if one does. */
  partOf({ measure, subject }: Target): number | undefined {
    if (!/^(?:radial|tangential|coriolis)$/.test(measure)) return undefined;
    const names = [subject, subject.split("/").reverse().join("/")].map((s) => `${measure}(${s})`);
    return this.rework.stepFinding(names);
  }

  stepOf(item: Item): number | undefined {
    const target = this.targetOf(item);
    const { measure, point, base, body, quantity } = target;
    const [{ rework }, diagram] = [this, diagramOf(target)];
    if (measure === "omega" || measure === "alpha")
      return rework.stepOfRate(rework.turning(body!, diagram));
    if (measure === "sliding") {
      const [{ point }] = this.mechanism.chain.bodies[body!].points;
      return rework.stepOfRate(quantity.name) ?? rework.stepOfPoint(diagram, point);
    }
    if (point === undefined) return rework.stepFinding([quantity.name]);
    if (quantity.kind !== diagram) return undefined;
    const ends = [point, base ?? point].map((end) => rework.stepOfPoint(diagram, end) ?? 0);
    return this.partOf(target) ?? largest(ends);
  }

  /** Within one step: a part, the vertex at its end, that point's value, and then relative values. */
  rankOf(item: Item): number {
    const target = this.targetOf(item);
    const { moves } = this.rework;
    const { measure, body, base } = target;
    const wheel =
      item.calculated && measure === "omega" ? depthsOf(this.mechanism).get(body!) : undefined;
    const linked = this.mechanism.linkage.includes(this.mechanism.chain.drives[0].body);
    if (wheel !== undefined) return (linked ? moves.length : -1) + wheel / (wheel + 1);

    const step = this.stepOf(item);
    if (step === undefined) {
      // What holds a body still is found after what drives it, and a wrap after a smaller one.
      const holds = measure === "effort" && !drivesAlone(this.mechanism, body);
      const within = measure === "wrap" ? item.exact / (item.exact + 1) : Number(holds);
      return moves.length + 2 + AFTER_SPEEDS.indexOf(measure) + within;
    }
    if (this.partOf(target) !== undefined) return step - 0.5;
    if (measure === "omega" || measure === "alpha")
      return Math.min(step + 0.1, stepBeforeOffsets(this, diagramOf(target), body!) + 0.4);
    return item.vertex ? step : step + (base === undefined && measure !== "sliding" ? 0.1 : 0.2);
  }

  /** What an item comes to when the construction is carried out with changes. */
  valueAfter(item: Item, changes: readonly Change[]): Value {
    return this.valueIn(item, this.drawingFor(item, changes));
  }

  /** The construction with changes, as far as the item's own diagram. */
  drawingFor(item: Item, changes: readonly Change[]): Drawing {
    return this.rework.drawing(changes, diagramOf(this.targetOf(item)));
  }

  valueIn(item: Item, drawing: Drawing): Value {
    const { rework, construction } = this;
    if (!item.vertex) return this.valueInPose(item, rework.poseOf(drawing));
    const { diagram, point } = item.vertex;
    const vector = drawing[diagram].get(construction.vertexOf[point]) ?? item.vector!;
    return { value: magnitude(vector), vector };
  }

  private valueInPose(item: Item, reworked: Pose): Value {
    const target = this.targetOf(item);
    const { mechanism } = this;
    if (target.measure !== "effort" || !drivesAlone(mechanism, target.body))
      return valueAt(target, reworked);
    // The solver finds an effort by statics, and a student from the velocities.
    const [own, right] = [reworked, this.pose].map((pose) =>
      effortAgainstLinkage(mechanism, pose, target.body!),
    );
    return { value: item.exact + own - right };
  }

  alternatives(): readonly number[] {
    return [];
  }

  approximations(): readonly number[] {
    return [];
  }
}
