import { TURN, withinTurn } from "../../math/angle";
import { clamp } from "../../math/numbers";
import { add, distance, heading, polar, scale, subtract, type Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY } from "../../solver/chain";
import { arrow } from "../arrows";
import { bodyColours } from "../colours";
import { line, type Shape } from "../figure";
import type { Lettering } from "../lettering";
import { arc } from "../outlines";
import { quiet, strong } from "../text";
import type { Viewport } from "../viewport";
import { spotsOf } from "./linkage-facts";
import { speedOf } from "./motion";
import { degreesOf } from "./places";

/** The length of an arrow, in pixels. */
const ARROW = 42;
/** How far the horizontal runs on past the arc of an angle. */
const DATUM = 22;
/** The room for a speed beside its arrow, besides the figure's own margin. */
const SPEED_WIDTH = 36;

const arrowSpan = (radius: number): number => Math.min(1.1, ARROW / radius);

/** A crank's angle, the radii in pixels of its arc and of its arrow, and where the arrow starts. */
function crankArcs(
  mechanism: Mechanism,
  pose: Pose,
  drive: number,
  pixels: number,
): Record<"angle" | "inner" | "outer" | "from", number> {
  const { body, start } = mechanism.chain.drives[drive];
  const far = spotsOf(mechanism, body).at(1);
  const reach = far ? pixels * distance(pose.placement(body).origin, pose.position(far.point)) : 60;
  const [angle, outer] = [withinTurn(start), clamp(0.7 * reach, 34, 90)];
  // The arc of the angle is on one side of the crank, so the arrow takes the other.
  return { angle, inner: clamp(0.45 * reach, 26, 56), outer, from: angle + 17 / outer };
}

/** Where the cranks' arcs, arrows and speeds lie, in pixels from the world's origin. */
export const roomForCranks = (mechanism: Mechanism, pose: Pose, pixels: number): Vector[] =>
  mechanism.chain.drives.flatMap(({ body, moves }, drive) => {
    if (moves !== "angle" || !mechanism.linkage.includes(body)) return [];
    const pivot = scale(pose.placement(body).origin, pixels);
    const { angle, inner, outer, from } = crankArcs(mechanism, pose, drive, pixels);
    const middle = from + arrowSpan(outer) / 2;
    const beside = SPEED_WIDTH * Math.tanh(3 * Math.cos(middle));
    return [
      add(add(pivot, polar(outer, middle)), [beside, 0]),
      add(pivot, [inner + DATUM, 0]),
      ...arc(pivot, inner, 0, angle),
      ...arc(pivot, outer, from, from + arrowSpan(outer)),
    ];
  });

/** Each driver's speed and sense, and a crank's angle from the horizontal. */
export class DriverMarks {
  constructor(
    private readonly mechanism: Mechanism,
    private readonly pose: Pose,
    private readonly viewport: Viewport,
    private readonly lettering: Lettering,
  ) {}

  shapes(): Shape[] {
    const { mechanism, pose, viewport } = this;
    const { chain, linkage, belts, train } = mechanism;
    const contacts = belts.flatMap(({ path }) => path.contacts);
    return chain.drives.flatMap(({ body, moves }, drive) => {
      const { name } = chain.bodies[body];
      const centre = viewport.toFigure(mechanism.frameOf(name, pose).origin);
      if (linkage.includes(body) && moves === "angle") return this.crank(drive, centre);

      const contact = contacts.find(({ pulley }) => pulley.name === name);
      if (contact) return this.turn(drive, centre, contact.radius * viewport.scale + 16, TURN / 4);

      // A gear and a slider have arrows of their own.
      const gear = train.gears.get(name);
      // Among planets, a speed beside its own gear would lie on another and be taken for that one's.
      if (gear && mechanism.scene.arms.length > 0) return [];
      const radius = gear?.kind === "spur" ? (viewport.scale * gear.teeth * gear.module) / 2 : 0;
      if (radius > 0 || linkage.includes(body))
        this.write(drive, centre, (radius || 16) + 8, TURN / 4);
      return [];
    });
  }

  private crank(drive: number, pivot: Vector): Shape[] {
    const { angle, inner, outer, from } = crankArcs(
      this.mechanism,
      this.pose,
      drive,
      this.viewport.scale,
    );
    return [...this.turn(drive, pivot, outer, from), ...this.angle(pivot, angle, inner)];
  }

  private turn(drive: number, centre: Vector, radius: number, from: number): Shape[] {
    const { body, speed } = this.mechanism.chain.drives[drive];
    const span = arrowSpan(radius);
    const path = arc(centre, radius, from, from + span);
    this.lettering.avoid([{ from: path[0], to: path[path.length - 1], radius: 5 }]);
    this.write(drive, add(centre, polar(radius, from + span / 2)), 7, from + span / 2);
    const style = { ink: bodyColours(this.mechanism)[body], width: 1.7, head: 10 };
    return speed ? arrow(speed > 0 ? path : path.toReversed(), style) : [];
  }

  private angle(pivot: Vector, angle: number, radius: number): Shape[] {
    // The horizontal runs on to a fixed point that is level with the pivot, as a line of centres.
    const level = spotsOf(this.mechanism, GROUND_BODY)
      .map(({ point }) => this.placeOf(point))
      .find((at) => distance(at, pivot) > 70 && Math.abs(heading(subtract(at, pivot))) < 1e-6);
    const from = add(pivot, [12, 0]);
    const to = level ? add(level, [-14, 0]) : add(pivot, [radius + DATUM, 0]);
    this.lettering.avoid([{ from, to, radius: 1 }]);
    const middle = Math.min(angle / 2, TURN / 8);
    const text = { runs: [quiet(degreesOf(angle))], size: 12 };
    this.lettering.near("angle", add(pivot, polar(radius, middle)), 3, text, middle);
    return [
      line([from, to], { stroke: "guide", width: 1, dash: [9, 4] }),
      line(arc(pivot, radius, 0, angle), { stroke: "quiet", width: 1 }),
    ];
  }

  private write(drive: number, at: Vector, clearance: number, towards: number): void {
    const text = { runs: [strong(speedOf(this.mechanism, drive))], size: 12 };
    this.lettering.near(`speed ${drive}`, at, clearance, text, towards);
  }

  private placeOf(point: number): Vector {
    return this.viewport.toFigure(this.pose.position(point));
  }
}
