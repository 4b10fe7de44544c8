import { TURN } from "../../../math/angle";
import { add, subtract, type Vector } from "../../../math/vector";
import { GROUND } from "../../../scene/scene";
import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import type { Model } from "../model";
import { unusedName } from "../reading";
import { isDisplaced, spanOf, type Measured } from "./measure";

type Role = "link" | "extension" | "slider" | "nothing";

function roleOf({ id, len, ori, ref, line }: Measured): Role {
  if (len.type === "const" && ori.type !== "const") return "link";
  if (len.type === "const" && ref) return "extension";
  if (len.type !== "const" && ori.type === "const") return "slider";
  if (len.type === "free" && ori.type === "free") return "nothing";
  const remedy =
    len.type === "const"
      ? 'Give "ori" a "ref" to fix it to a link, or make its nodes base nodes.'
      : 'Make it a link ("len": const), with a second constraint that slides along it ("ori": const, with "ref").';
  throw new LinkworkError(
    `constraint ${quoted(id)} has "len": ${len.type} with "ori": ${ori.type}, a combination that cannot be imported. ${remedy}`,
    line,
  );
}

/** Makes links and sliders of the constraints. */
export class Bodies {
  /** For each constraint, the bodies that keep its direction: its own first. */
  private readonly bodies = new Map<Measured, string[]>();
  private readonly shapes = new Map<string, Map<string, Vector>>();
  /** Whether the nodes are only a sketch, because a constraint has moved what another measured. */
  private readonly isSketch: boolean;

  constructor(
    private readonly model: Model,
    constraints: readonly Measured[],
  ) {
    const waiting = new Set(constraints.filter((each) => roleOf(each) !== "nothing"));
    this.isSketch = [...waiting].some(isDisplaced);

    // The node that a constraint shares with a link may be put there by a later one.
    for (let before = Infinity; waiting.size < before;) {
      before = waiting.size;
      for (const constraint of waiting) if (this.add(constraint)) waiting.delete(constraint);
    }
    for (const constraint of waiting)
      if (!waiting.has(constraint.ref!)) throw this.adrift(constraint);

    model.inputs.sort((a, b) => a.line - b.line);
    if (!this.isSketch) return;
    for (const [name, shape] of this.shapes) model.links.get(name)!.shape = shape;
    model.assume(
      'the assembly nearest to the nodes, since "r0" or "w0" moves a node that another constraint has measured',
    );
  }

  private add(constraint: Measured): boolean {
    const role = roleOf(constraint);
    if (role === "link") {
      this.addLink(constraint);
      return true;
    }
    const { p1, p2, ref } = constraint;
    const holder = (ref ? this.bodies.get(ref) : [GROUND])?.find(
      (name) => this.holds(name, p1.id) || this.holds(name, p2.id),
    );
    if (holder === undefined) return false;
    if (role === "slider") this.addSlider(constraint, holder);
    else this.extend(constraint, holder);
    return true;
  }

  private holds(body: string, node: string): boolean {
    return this.model.links.get(body)!.points.has(node);
  }

  private put(body: string, node: string, at: Vector): void {
    this.model.links.get(body)!.points.add(node);
    this.shapes.get(body)?.set(node, at);
  }

  private newBody({ id, line }: Measured): string {
    const name = unusedName(id, this.model.links);
    this.model.link(name, line);
    this.shapes.set(name, new Map());
    return name;
  }

  private addLink(constraint: Measured): void {
    const { p1, p2, ori, line } = constraint;
    const link = this.newBody(constraint);
    this.put(link, p1.id, p1.at);
    this.put(link, p2.id, add(p1.at, spanOf(constraint)));
    this.bodies.set(constraint, [link]);
    if (ori.type === "drive")
      this.model.inputs.push({ driven: { link }, speed: (60 * ori.speed) / TURN, line });
  }

  private extend(constraint: Measured, body: string): void {
    const { p1, p2 } = constraint;
    const placeOf = ({ id, at }: Measured["p1"]): Vector => this.shapes.get(body)?.get(id) ?? at;
    if (!this.holds(body, p2.id)) this.put(body, p2.id, add(placeOf(p1), spanOf(constraint)));
    if (!this.holds(body, p1.id)) this.put(body, p1.id, subtract(placeOf(p2), spanOf(constraint)));
    this.bodies.set(constraint, [body]);
  }

  private addSlider(constraint: Measured, guide: string): void {
    const { id, p1, p2, len, length, angle, line } = constraint;
    if (this.holds(guide, p1.id) && this.holds(guide, p2.id)) {
      throw new LinkworkError(
        `both ends of constraint ${quoted(id)} are fixed in ${quoted(guide)}, so neither can slide. Remove it, or free one end.`,
        line,
      );
    }
    // When p2 is the fixed end, p1 lies behind it, and moves backwards as the length grows.
    const [fixed, free, sense] = this.holds(guide, p1.id)
      ? ([p1, p2, 1] as const)
      : ([p2, p1, -1] as const);
    const link = this.newBody(constraint);
    this.put(link, free.id, free.at);
    this.bodies.set(constraint, [link, guide]);
    const slide = this.model.addSlide({
      link,
      guide,
      point: free.id,
      through: fixed.id,
      at: free.at,
      angle,
      line,
    });
    if (len.type !== "drive") return;
    const start = this.isSketch && { position: sense * length };
    this.model.inputs.push({ driven: { slide }, speed: sense * len.speed, line, ...start });
  }

  private adrift({ id, ref, line }: Measured): LinkworkError {
    const fault = !ref
      ? 'keeps its direction, but neither end is a base node, so it cannot be imported. Put one end on the ground, or on a link that "ref" names.'
      : this.bodies.has(ref)
        ? `follows the direction of ${quoted(ref.id)} by "ref", but shares no node with it, so it cannot be imported. Start it from a node of that link.`
        : `has a "ref" to ${quoted(ref.id)}, which is no link, so it cannot be imported. Refer to a constraint of constant length.`;
    return new LinkworkError(`constraint ${quoted(id)} ${fault}`, line);
  }
}
