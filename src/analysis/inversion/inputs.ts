import { range } from "../../math/numbers";
import { dot, polar, subtract } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { GROUND_BODY } from "../../solver/chain";
import { sizeOf } from "../../units/units";
import { jointBetween } from "../centres/numbering";
import type { Member } from "./members";
import { carried } from "./posture";
import type { Input } from "./write";

/** No more choices than this are tried, since each is surveyed over its whole cycle. */
const MOST_CHOICES = 16;

export interface Choice {
  readonly inputs: readonly Input[];
  /** False where the chain's own cycle shows that its first driver cannot turn right round. */
  readonly mayRevolve: boolean;
}

/** The ways to drive an inversion, the likeliest first: a crank on the new frame, if there is one. */
export function inputChoices(
  mechanism: Mechanism,
  fixed: number,
  members: readonly Member[],
): Choice[] {
  const { chain, cycle, scene } = mechanism;
  const [start, end] = [0, 1].map((share) => mechanism.poseAt(cycle.travelAt(share)));
  const swing = (body: number): number => end.angle(body) - start.angle(body);
  const mayRevolve = (body: number): boolean =>
    cycle.limits !== undefined || Math.abs(swing(body) - swing(fixed)) > Math.PI;
  const steady = (body: number): boolean =>
    body === GROUND_BODY || chain.drives.some((drive) => drive.body === body);
  const cost = (body: number): number =>
    (mayRevolve(body) ? 0 : 8) +
    (jointBetween(chain, fixed, body)?.pin === undefined ? 4 : 0) +
    (members[body].label === "Crank" ? 0 : 2) +
    (steady(body) ? 0 : 1) +
    (members[body].guide === undefined ? 0 : 1);

  const { skeleton } = mechanism.motion;
  const turnOf = (body: number): number => skeleton.angleOf(body).coordinate;
  const bodies = range(members.length).filter((body) => body !== fixed);
  const several = chain.drives.length > 1;
  // With two freedoms, the motion is the old one only if the bodies that ran steadily still do.
  const turning = bodies
    .filter((body) => turnOf(body) !== turnOf(fixed))
    .sort((a, b) => (several ? Number(steady(b)) - Number(steady(a)) : 0) || cost(a) - cost(b));
  const sliding = bodies.filter((body) => members[body].guide !== undefined);

  const [{ moves, speed, speedUnit }] = scene.drivers;
  // How it moves on the new frame for each unit of the old travel, so that the chain runs the same way.
  const rate = (body: number, how: Input["moves"]): number => {
    const step = 1e-4 * cycle.size;
    const middle = cycle.travelAt(cycle.limits ? cycle.shareAt(0) * 0.998 + 0.001 : 0);
    const [before, after] = [-1, 1].map((side) => {
      const pose = mechanism.poseAt(middle + side * step * cycle.way);
      if (how === "angle") return pose.angle(body) - pose.angle(fixed);
      const [own, guide] = [body, members[body].guide!].map((each) =>
        carried(pose.placement(each), members[each].frame),
      );
      return dot(subtract(own.origin, guide.origin), polar(1, own.angle));
    });
    return (after - before) / (2 * step);
  };
  const inputOf = (body: number, how: Input["moves"]): Input => {
    const like = how === moves && speed !== 0;
    const unit = like ? speedUnit : how === "angle" ? "rad/s" : `${scene.units}/s`;
    const usual = like ? Math.abs(speed) : how === "angle" ? 1 : chain.size / 4;
    const ratio = rate(body, how);
    const size = several ? Math.abs(ratio * (speed || 1)) : usual;
    const amount = `${Number((size / sizeOf(unit)).toPrecision(several ? 6 : 12))} ${unit}`;
    const signed = how === "angle" ? `${amount} ${ratio < 0 ? "cw" : "ccw"}` : amount;
    return { body, moves: how, speed: how === "position" && ratio < 0 ? `-${amount}` : signed };
  };

  const inputs = [
    ...turning.map((body) => inputOf(body, "angle")),
    ...sliding.map((body) => inputOf(body, "position")),
  ];
  return selections(inputs, chain.drives.length).map((chosen) => ({
    inputs: chosen,
    mayRevolve: chosen[0].moves === "angle" && mayRevolve(chosen[0].body),
  }));
}

/** The first few ways to choose `count` of the items, in their order. */
function selections<Item>(items: readonly Item[], count: number): Item[][] {
  if (count === 0) return [[]];
  const found: Item[][] = [];
  for (let k = 0; k + count <= items.length && found.length < MOST_CHOICES; k++) {
    found.push(...selections(items.slice(k + 1), count - 1).map((rest) => [items[k], ...rest]));
  }
  return found.slice(0, MOST_CHOICES);
}
