import { add, direction, dot, polar, scale, subtract, type Vector } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import type { Quantity } from "../../mechanism/quantities";
import { Subject } from "../../mechanism/subjects";
import type { Value } from "../scheme";

/** A quantity's name taken apart: v(C/B) is the measure "v" of the point C from the base B. */
export interface Target {
  readonly quantity: Quantity;
  readonly measure: string;
  readonly subject: string;
  readonly point?: number | undefined;
  readonly base?: number | undefined;
  readonly body?: number | undefined;
}

const OF_POINTS = /^(?:[va]?[xy]|v|a|radial|tangential|transmission)$/;
const OF_BODIES =
  /^(?:angle|omega|alpha|advantage|position|sliding|coriolis|stroke|timeRatio|effort)$/;

/** These are marked as sizes, or as vectors when a direction is given. */
export const MAGNITUDES = /^(?:v|a|sliding|coriolis|rubbing|radial|tangential)$/;

export function targetOf(mechanism: Mechanism, name: string): Target {
  const quantity = mechanism.quantity(name);
  const [, measure, text] = /^([^(]+)\((.*)\)$/s.exec(quantity.name)!;
  const subject = new Subject(mechanism, text);
  const body = OF_BODIES.test(measure) ? subject.body() : undefined;
  const ends = OF_POINTS.test(measure) ? (subject.pair() ?? [text]) : [];
  const [point, base] = ends.map((each) => subject.point(each));
  return { quantity, measure, subject: text, point, base, body };
}

function vectorAt({ measure, point, base, body }: Target, pose: Pose): Vector | undefined {
  const relative = (key: "position" | "velocity" | "acceleration"): Vector =>
    base === undefined ? pose[key](point!) : subtract(pose[key](point!), pose[key](base));
  const radial = (): Vector => {
    const line = direction(relative("position"));
    return scale(line, dot(line, relative("acceleration")));
  };
  switch (measure) {
    case "v":
      return relative("velocity");
    case "a":
      return relative("acceleration");
    case "radial":
      return radial();
    case "tangential":
      return add(relative("acceleration"), scale(radial(), -1));
    case "sliding":
      return polar(pose.sliding(body!).velocity, pose.angle(body!));
    case "coriolis":
      return pose.coriolis(body!);
    default:
      return undefined;
  }
}

export function valueAt(target: Target, pose: Pose): Value {
  const value = target.quantity.read(pose);
  const isSize = MAGNITUDES.test(target.measure);
  return { value: isSize ? Math.abs(value) : value, vector: vectorAt(target, pose) };
}

/** The bodies that carry all of these points. */
export const bodiesWith = ({ chain, linkage }: Mechanism, ...points: number[]): number[] =>
  linkage.filter((body) =>
    points.every((point) => chain.bodies[body].points.some((each) => each.point === point)),
  );
