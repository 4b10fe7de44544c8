import { captionsOf, type Caption } from "../../analysis/captions";
import { construct } from "../../analysis/construction/construct";
import type { Construction } from "../../analysis/construction/step";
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
import { asVertex, itemFor, movingPoints } from "./items";
import { drivesAlone, effortAgainstLinkage } from "./loads";
import { stepBeforeOffsets } from "./offsets";
import { Rework, type Change } from "./rework";
import { targetOf, valueAt, type Target } from "./target";
import { depthsOf } from "./wheels";

/** A belt's numbers, in the order in which they are worked out. */
const BELT_ORDER = ["wrap", "length", "tight", "slack", "power"];

export const diagramOf = ({ measure }: Target): PolygonKind =>
  /^(?:v[xy]?|omega|sliding|rubbing|effort)$/.test(measure) ? "velocity" : "acceleration";

/** The items of a scene, in the order of its hand construction. */
export class SceneScheme implements Scheme {
  readonly items: Item[] = [];
  readonly shared = new Map<unknown, unknown>();
  readonly pose: Pose;
  readonly captions: readonly Caption[];
  readonly construction: Construction;
  readonly rework: Rework;
  /** How many keys, meshes and belts lie between the driver and each body. */
  readonly depths: ReadonlyMap<number, number>;

  private readonly targets = new Map<Item, Target>();

  constructor(
    readonly mechanism: Mechanism,
    terms: Terms,
  ) {
    const pose = (this.pose = mechanism.poseAt(0));
    const captions = (this.captions = captionsOf(mechanism));
    const units = defaultUnits(mechanism.scene);
    this.construction = construct(mechanism, pose, units);
    this.rework = new Rework(mechanism, this.construction, captions);
    this.depths = depthsOf(mechanism);

    const stage = { mechanism, pose, captions, units, floors: new Floors(mechanism, pose) };
    const add = (name: string, shape = (item: Item): Item => item): void => {
      const target = targetOf(mechanism, name);
      const item = shape(itemFor(stage, target, terms.tolerance));
      this.items.push({ ...item, weight: terms.weights.get(item.name) ?? 1 });
      this.targets.set(this.items.at(-1)!, target);
    };
    for (const name of terms.ask) add(name);
    for (const diagram of terms.draw) {
      for (const point of movingPoints(mechanism)) {
        const name = `${diagram[0]}(${mechanism.points[point].name})`;
        add(name, (item) => asVertex(mechanism, item, diagram, point));
      }
    }
  }

  targetOf(item: Item): Target {
    return this.targets.get(item)!;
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
    const { steps } = this.rework;
    const { measure, body, base } = target;
    const wheel = item.calculated && measure === "omega" ? this.depths.get(body!) : undefined;
    const linked = this.mechanism.linkage.includes(this.mechanism.chain.drives[0].body);
    if (wheel !== undefined) return (linked ? steps.length : -1) + wheel / (wheel + 1);

    const step = this.stepOf(item);
    // What holds a body still is found after what drives it.
    if (step === undefined && measure === "effort")
      return steps.length + (drivesAlone(this.mechanism, body) ? 2 : 3);
    if (step === undefined) return steps.length + 2 + BELT_ORDER.indexOf(measure);
    if (this.partOf(target) !== undefined) return step - 0.5;
    if (measure === "omega" || measure === "alpha")
      return Math.min(step + 0.1, stepBeforeOffsets(this, diagramOf(target), body!) + 0.4);
    return item.vertex ? step : step + (base === undefined && measure !== "sliding" ? 0.1 : 0.2);
  }

  /** What an item comes to when the construction is carried out with changes. */
  valueAfter(item: Item, changes: readonly Change[]): Value {
    const { rework, construction } = this;
    const drawing = rework.drawing(changes);
    if (!item.vertex) return this.valueIn(item, rework.poseOf(drawing));
    const { diagram, point } = item.vertex;
    const vector = drawing[diagram].get(construction.vertexOf[point]) ?? item.vector!;
    return { value: magnitude(vector), vector };
  }

  private valueIn(item: Item, reworked: Pose): Value {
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
