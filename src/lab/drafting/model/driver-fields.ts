import { TURN, withinTurn } from "../../../math/angle";
import { add, polar } from "../../../math/vector";
import { startAt } from "../../../mechanism/as-shown";
import { positionOf } from "../../../scene/edit/drivers";
import { named, type Posture } from "../../../scene/edit/parts";
import { ANGLE, setQuantity } from "../../../scene/edit/quantities";
import type { Path } from "../../../scene/tree";
import type { Field } from "./field";
import type { Sheet } from "./sheet";
import type { Board } from "./tool";
import { unlessRefused } from "../../../text/error";
import type { Maker } from "./field-maker";

/** The first driver is moved to its new start, so that the chain stays in its assembly. */
function turnTo({ simulation }: Sheet, index: number, { draft }: Board, angle: number): void {
  const mechanism = index === 0 ? simulation?.mechanism : undefined;
  const travel = mechanism && unlessRefused(() => mechanism.travelFor({ at: `${angle} rad` }));
  const isLinkage = mechanism !== undefined && mechanism.linkage.length > 0;
  if (isLinkage && travel !== undefined && mechanism.chain.drives.length === 1) {
    startAt(draft, mechanism, mechanism.poseAt(travel));
  }
  setQuantity(draft, ["drivers", index, "angle"], angle, ANGLE);
}

export function driverFields(make: Maker, index: number): Field[] {
  const { name, sheet } = make;
  const { scene, posture } = sheet;
  const { moves, start, speed, speedUnit, acceleration } = scene.drivers[index];
  const path = (key: string): Path => ["drivers", index, key];
  const turns = moves === "angle";
  const wheel = posture.wheels.get(name);
  const rim = wheel?.radius ?? 0;
  const spot = (towards: number) => (shown: Posture) => ({
    at: add(shown.frame(name).origin, polar(rim, towards)),
    towards,
    clearance: rim > 0 ? 12 : 40,
  });
  const [link, slider] = [named(scene.links, name), named(scene.sliders, name)];
  const angle = make.field("Angle", ANGLE, start ?? withinTurn(posture.frame(name).angle), {
    path: path("angle"),
    write: (board, value) => turnTo(sheet, index, board, value),
    spot: spot(withinTurn(posture.frame(name).angle) / 4),
  });
  const position = slider && !turns ? (start ?? positionOf(slider, posture)) : undefined;
  return [
    make.field("Speed", { kind: turns ? "angularVelocity" : "velocity", unit: speedUnit }, speed, {
      path: path("speed"),
      ...((link ?? slider ?? wheel) && { spot: spot(-TURN / 4) }),
      caption: (amount) =>
        turns && speed !== 0 ? `${amount} ${speed < 0 ? "cw" : "ccw"}` : amount,
    }),
    ...(link ? [angle] : []),
    ...(position === undefined
      ? []
      : [make.length("Position", position, { path: path("position") })]),
    make.field(
      "Acceleration",
      turns
        ? { kind: "angularAcceleration", unit: "rad/s²" }
        : { kind: "acceleration", unit: "m/s²" },
      acceleration,
      { path: path("acceleration") },
    ),
  ];
}
