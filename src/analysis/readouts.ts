import { withinTurn } from "../math/angle";
import { largest } from "../math/numbers";
import { heading, magnitude, polar, type Vector } from "../math/vector";
import type { Mechanism } from "../mechanism/mechanism";
import { rubbingAt } from "../mechanism/pins";
import type { Pose } from "../mechanism/pose";
import { bodiesOf } from "../scene/shafts";
import { GROUND_BODY } from "../solver/chain";

/** A rate of turning as people state it. The size is NaN where it has no finite value. */
export interface Rotation {
  readonly size: number;
  readonly sense: "cw" | "ccw" | undefined;
}

/** A vector as people state it. One that is zero or unbounded has no direction. */
export interface Directed {
  readonly size: number;
  /** From 0 to 2π. */
  readonly direction: number | undefined;
}

/** The numbers of one pose, in SI, arranged as the rows of tables. */
export interface Readouts {
  /** Every link, and every slider that can turn, such as an oscillating cylinder. */
  readonly links: { body: number; angle: number; omega: Rotation; alpha: Rotation }[];
  /** Every pulley, gear and arm. */
  readonly wheels: { body: number; omega: Rotation; alpha: Rotation }[];
  /** A torque has a sense, and a force has a direction. */
  readonly efforts: { body: number; held: boolean; effort: Rotation | Directed }[];
  /** Along the guide, and relative to it. Only a guide that can turn has a Coriolis part. */
  readonly sliders: {
    body: number;
    position: number;
    velocity: Directed;
    acceleration: Directed;
    coriolis: Directed | undefined;
  }[];
  /** Every point that is not fixed. */
  readonly points: {
    point: number;
    position: Vector;
    velocity: Directed;
    acceleration: Directed;
  }[];
  readonly pins: {
    point: number;
    radius: number;
    rubbing: number;
    pairs: { name: string; rubbing: number }[];
  }[];
  readonly transmissions: { point: number; angle: number }[];
}

/** A number this small beside the others of its kind is rounding, and is shown as 0. */
const ROUNDING = 1e-9;

/** `supplied` are the efforts to read. A mechanism that runs free has none. */
export function readoutsOf(
  mechanism: Mechanism,
  pose: Pose,
  supplied = mechanism.efforts,
): Readouts {
  const { chain, movingBodies } = mechanism;
  const { skeleton } = mechanism.motion;
  const moving = mechanism.points
    .map((_, point) => point)
    .filter((point) => !skeleton.fixedPoints.has(point));
  const speeds = moving.map((point) => magnitude(pose.velocity(point)) / chain.size);
  const quickening = moving.map((point) => magnitude(pose.acceleration(point)) / chain.size);
  const omegaScale = largest([
    ...speeds,
    ...movingBodies.map((body) => Math.abs(pose.omega(body))),
  ]);
  const alphaScale = largest(quickening, omegaScale ** 2);
  const [speedScale, accelerationScale] = [omegaScale * chain.size, alphaScale * chain.size];
  const turns = (body: number): boolean =>
    skeleton.angleOf(body).coordinate !== skeleton.angleOf(GROUND_BODY).coordinate;
  const sliders = movingBodies.filter((body) => chain.bodies[body].slide);

  const efforts = supplied.map((each) => ({ ...each, value: each.read(pose) }));
  const effortScale =
    largest(bodiesOf(mechanism.scene).map(({ load = 0 }) => load)) * Math.min(1, chain.size);

  return {
    wheels: movingBodies
      .filter((body) => mechanism.train.mounts.has(chain.bodies[body].name))
      .map((body) => ({
        body,
        omega: rotation(tidy(pose.omega(body), omegaScale)),
        alpha: rotation(tidy(pose.alpha(body), alphaScale)),
      })),
    efforts: efforts.map(({ body, held, moves, value }) => ({
      body,
      held,
      effort:
        moves === "angle"
          ? rotation(tidy(value, effortScale))
          : directed(polar(value, pose.angle(body)), effortScale),
    })),
    links: mechanism.linkage.filter(turns).map((body) => ({
      body,
      angle: tidyAngle(pose.angle(body)),
      omega: rotation(tidy(pose.omega(body), omegaScale)),
      alpha: rotation(tidy(pose.alpha(body), alphaScale)),
    })),
    sliders: sliders.map((body) => {
      const { position, velocity, acceleration } = pose.sliding(body);
      return {
        body,
        position: tidy(position, chain.size),
        velocity: directed(polar(velocity, pose.angle(body)), speedScale),
        acceleration: directed(polar(acceleration, pose.angle(body)), accelerationScale),
        coriolis: turns(body) ? directed(pose.coriolis(body), accelerationScale) : undefined,
      };
    }),
    points: moving.map((point) => {
      const [x, y] = pose.position(point);
      return {
        point,
        position: [tidy(x, chain.size), tidy(y, chain.size)],
        velocity: directed(pose.velocity(point), speedScale),
        acceleration: directed(pose.acceleration(point), accelerationScale),
      };
    }),
    pins: mechanism.pins.map((pin) => ({
      point: pin.point,
      radius: pin.radius,
      rubbing: tidy(rubbingAt(pin, pose), omegaScale * pin.radius),
      pairs: pin.pairs.map(({ name, bodies }) => ({
        name,
        rubbing: tidy(pose.rubbing(pin.radius, ...bodies), omegaScale * pin.radius),
      })),
    })),
    transmissions: mechanism.transmissions
      .filter(({ inDyad }) => inDyad)
      .map((each) => ({ point: each.point, angle: tidy(each.angle(pose), 1) })),
  };
}

const tidy = (value: number, scale: number): number =>
  Math.abs(value) < ROUNDING * scale ? 0 : value;

const tidyAngle = (angle: number): number =>
  tidy(withinTurn(angle + ROUNDING / 2) - ROUNDING / 2, 1);

function rotation(rate: number): Rotation {
  return { size: Math.abs(rate), sense: rate > 0 ? "ccw" : rate < 0 ? "cw" : undefined };
}

function directed(vector: Vector, scale: number): Directed {
  const size = tidy(magnitude(vector), scale);
  return { size, direction: size > 0 ? tidyAngle(heading(vector)) : undefined };
}
