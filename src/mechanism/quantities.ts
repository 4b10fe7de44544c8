import { withinTurn } from "../math/angle";
import { cross, direction, distance, dot, magnitude, subtract, type Vector } from "../math/vector";
import type { Freedom } from "../solver/chain";
import type { PointTrack, Poses } from "../solver/poses";
import { LinkworkError } from "../text/error";
import { unknownName } from "../text/nearest";
import type { Kind } from "../units/units";
import { DRIVE_DEFINITIONS } from "./drive-quantities";
import { underWay } from "./loads";
import type { Mechanism } from "./mechanism";
import { rubbingAt, type RubbingPair } from "./pins";
import type { Pose } from "./pose";
import { Subject } from "./subjects";

/** A named number of a pose, such as `v(C)`, in SI. It is NaN where it has no finite value. */
export interface Quantity {
  readonly name: string;
  readonly kind: Kind;
  read(pose: Pose): number;
  /** Its column, where the solver already keeps one. */
  readonly column?: (poses: Poses) => Float64Array;
  /** What a copy of that column still needs, to be this quantity. */
  readonly finish?: (values: Float64Array) => void;
}

export type Definition = (subject: Subject) => Omit<Quantity, "name">;

const stored = (kind: Kind, column: (poses: Poses) => Float64Array): Omit<Quantity, "name"> => ({
  kind,
  column,
  read: ({ poses, index }) => column(poses)[index],
});

const component =
  (kind: Kind, key: keyof PointTrack): Definition =>
  (subject) => {
    const point = subject.point();
    return stored(kind, (poses) => poses.points[point][key]);
  };

const turning =
  (kind: Kind, key: "rate" | "acceleration"): Definition =>
  (subject) => {
    const { coordinate } = subject.mechanism.motion.skeleton.angleOf(subject.body());
    return stored(kind, (poses) => poses.coordinates[coordinate][key]);
  };

function wrapAngles(values: Float64Array, offset: number): void {
  for (let i = 0; i < values.length; i++) values[i] = withinTurn(values[i] + offset);
}

const angle: Definition = (subject) => {
  const body = subject.body();
  const { coordinate, offset } = subject.mechanism.motion.skeleton.angleOf(body);
  return {
    kind: "angle",
    read: (pose) => withinTurn(pose.angle(body)),
    column: (poses) => poses.coordinates[coordinate].value,
    finish: (values) => wrapAngles(values, offset),
  };
};

const alongGuide =
  (kind: Kind, key: "value" | "rate"): Definition =>
  (subject) => {
    const coordinate = subject.mechanism.motion.skeleton.positionOf(subject.slider());
    return stored(kind, (poses) => poses.coordinates[coordinate][key]);
  };

/** A point's vector, or for "C/B" the vector of C less that of B. */
function vectorOf(
  subject: Subject,
  key: "position" | "velocity" | "acceleration",
): (pose: Pose) => Vector {
  const [point, base] = subject.pair()?.map((name) => subject.point(name)) ?? [subject.point()];
  if (!subject.pair()) return (pose) => pose[key](point);
  return (pose) => subtract(pose[key](point), pose[key](base));
}

const speed =
  (key: "velocity" | "acceleration"): Definition =>
  (subject) => {
    const vector = vectorOf(subject, key);
    const size = (pose: Pose): number => magnitude(vector(pose));
    return { kind: key, read: (pose) => pose.derive(key === "velocity" ? 1 : 2, size) };
  };

/** The size of one point's acceleration relative to another, along or across the line between. */
const part =
  (project: (line: Vector, acceleration: Vector) => number): Definition =>
  (subject) => {
    if (!subject.pair()) {
      throw new LinkworkError(
        `a radial or tangential part needs two points, as in radial(${subject.text}/B).`,
      );
    }
    const [line, acceleration] = [vectorOf(subject, "position"), vectorOf(subject, "acceleration")];
    const signed = (pose: Pose): number => project(direction(line(pose)), acceleration(pose));
    return { kind: "acceleration", read: (pose) => Math.abs(pose.derive(2, signed)) };
  };

const rubbing: Definition = (subject) => {
  const names = subject.pair();
  if (!names) {
    const pin = subject.pin();
    return { kind: "velocity", read: (pose) => rubbingAt(pin, pose) };
  }
  const [first, second] = names.map((name) => subject.body(name));
  const { chain, pins } = subject.mechanism;
  const pairs = ({ bodies }: RubbingPair): boolean =>
    bodies.includes(first) && bodies.includes(second);
  const shared = chain.bodies[first].points.find(({ point }) =>
    chain.bodies[second].points.some((other) => other.point === point),
  );
  const point = pins.find((pin) => pin.pairs.some(pairs))?.point ?? shared?.point;
  if (point === undefined) {
    throw new LinkworkError(
      `${names[0]} and ${names[1]} share no pin of known size. Name two bodies that do.`,
    );
  }
  const { radius } = subject.pin(point);
  return { kind: "velocity", read: (pose) => pose.rubbing(radius, first, second) };
};

const transmission: Definition = (subject) => {
  const point = subject.point();
  const found = subject.mechanism.transmissions.find((each) => each.point === point);
  if (found) return { kind: "angle", read: (pose) => found.angle(pose) };
  throw new LinkworkError(
    `${subject.text} has no transmission angle. Name a moving pin that joins two bodies.`,
  );
};

/**
 * The load on a body over the driver's effort. By virtual work it is the driver's speed over the
 * body's. Between a link and a slider, the link's torque is taken as a force at its second point.
 */
const advantage: Definition = (subject) => {
  const { chain, motion, linkage, belts } = subject.mechanism;
  const [input] = chain.drives;
  const body = subject.body();
  const output: Freedom = { body, moves: chain.bodies[body].slide ? "position" : "angle" };
  const linked = linkage.includes(input.body) && linkage.includes(body);
  const mixed = input.moves !== output.moves;
  const lever = chain.bodies[input.moves === "angle" ? input.body : body].points;
  if (chain.drives.length > 1 || belts.length > 0 || !linked || (mixed && lever.length < 2)) {
    throw new LinkworkError(
      "mechanical advantage is from one driving link or slider to another, with no belt. " +
        "Give the body a load and ask for the driver's effort instead.",
    );
  }
  const arm = mixed ? distance(lever[0].local, lever[1].local) : 1;
  const speedOf = (pose: Pose, { body, moves }: Freedom): number =>
    Math.abs(moves === "angle" ? arm * pose.omega(body) : pose.sliding(body).velocity);
  const ratio = (pose: Pose): number => speedOf(pose, input) / speedOf(pose, output);
  return {
    kind: "number",
    read(pose) {
      const value = underWay(motion, pose).pose.derive(1, ratio, 1);
      // In a toggle pose the body's speed is only rounding.
      return value < 1e12 ? value : NaN;
    },
  };
};

const DEFINITIONS = new Map<string, Definition>(
  Object.entries({
    x: component("length", "x"),
    y: component("length", "y"),
    v: speed("velocity"),
    vx: component("velocity", "vx"),
    vy: component("velocity", "vy"),
    a: speed("acceleration"),
    ax: component("acceleration", "ax"),
    ay: component("acceleration", "ay"),
    radial: part(dot),
    tangential: part(cross),
    angle,
    omega: turning("angularVelocity", "rate"),
    alpha: turning("angularAcceleration", "acceleration"),
    rubbing,
    transmission,
    advantage,
    position: alongGuide("length", "value"),
    sliding: alongGuide("velocity", "rate"),
    coriolis: (subject) => {
      const slider = subject.slider();
      return { kind: "acceleration", read: (pose) => magnitude(pose.coriolis(slider)) };
    },
    stroke: (subject) => {
      const { least, greatest } = subject.mechanism.extremes(subject.slider());
      return { kind: "length", read: () => greatest.value - least.value };
    },
    timeRatio: (subject) => {
      const { timeRatio } = subject.mechanism.extremes(subject.body());
      return { kind: "number", read: () => timeRatio ?? NaN };
    },
    ...DRIVE_DEFINITIONS,
  } satisfies Record<string, Definition>),
);

const GREEK = new Map([
  ["ω", "omega"],
  ["α", "alpha"],
]);

export function quantityNamed(mechanism: Mechanism, written: string): Quantity {
  const match = /^([^()]+)\((.+)\)$/s.exec(written.trim());
  if (!match) {
    throw new LinkworkError(
      `"${written}" is not the name of a quantity. Write one like v(C) or omega(BC).`,
    );
  }
  const [word, text] = [match[1].trim(), match[2].trim()];
  const kind = GREEK.get(word) ?? word;
  const define = DEFINITIONS.get(kind);
  if (!define) throw new LinkworkError(unknownName("quantity", word, DEFINITIONS.keys()));
  return { name: `${kind}(${text})`, ...define(new Subject(mechanism, text)) };
}
