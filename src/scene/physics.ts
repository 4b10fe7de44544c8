import { quoted } from "../text/nearest";
import { GRAVITY } from "../units/spellings";
import type { Kind } from "../units/units";
import type { Field } from "./field";
import { resolveWith, type SceneFile } from "./read";
import type { Entry, Scene } from "./scene";
import { BODY_SECTIONS, type SceneData } from "./schema";
import type { Written } from "./schema-parts";
import type { BodyData } from "./sections/body";
import type { Settings } from "./settings";

/** What a file says of one body's mass and of the efforts on it. Its shape supplies the rest. */
export interface BodyPhysics extends Entry {
  readonly mass: number | undefined;
  /** The point that is its centre of mass. */
  readonly centre: string | undefined;
  /** About its centre of mass. */
  readonly inertia: number | undefined;
  /** A signed torque, or a force along a slider's guide. */
  readonly motor: number | undefined;
  /** A force that turns round with a slider. Its sign is the way of the first stroke. */
  readonly thrust: number;
  /** The resisting torque or force for each unit of speed. */
  readonly damping: number;
}

export interface Spring extends Entry {
  readonly between: readonly [string, string];
  readonly stiffness: number;
  /** The length at which it pulls with no force. Unstated, the starting pose gives it. */
  readonly length: number | undefined;
}

export interface Physics {
  /** Towards −y. */
  readonly gravity: number;
  /** Left alone, every speed would fall as exp(−damping × t). */
  readonly damping: number;
  readonly bodies: ReadonlyMap<string, BodyPhysics>;
  readonly springs: readonly Spring[];
}

export interface FreeScene extends Scene {
  readonly physics: Physics;
}

/** Beyond these, in SI, an energy would overflow or be lost in rounding. */
const [LEAST, GREATEST] = [1e-18, 1e15];

type Sign = "signed" | "zero or more" | "greater than zero";

function amount(field: Field, written: Written, kind: Kind, sign: Sign): number {
  const value = field.quantity(written, kind);
  const size = Math.abs(value);
  if ((sign !== "signed" && value < 0) || (sign === "greater than zero" && value === 0))
    throw field.fault(`is ${quoted(written)}. Make it ${sign}.`);
  if (size > GREATEST || (size > 0 && size < LEAST)) {
    throw field.fault(
      `is ${quoted(written)}, beyond the limits of 10⁻¹⁸ and 10¹⁵ in SI. Check its unit.`,
    );
  }
  return value;
}

function readBodyPhysics(name: string, data: BodyData, entry: Field, slides: boolean): BodyPhysics {
  const field = entry.ownedBy(name);
  const read = (key: keyof BodyData, kind: Kind, sign: Sign): number | undefined => {
    const written = data[key] ?? undefined;
    return written === undefined ? undefined : amount(field.at(key), written, kind, sign);
  };
  if (data.thrust !== undefined && !slides)
    throw field
      .at("thrust")
      .fault(`suits only a slider or a rack. Give ${quoted(name)} a "motor".`);
  return {
    name,
    line: field.line,
    mass: read("mass", "mass", "greater than zero"),
    centre: data.centre === undefined ? undefined : field.at("centre").point(data.centre),
    inertia: read("inertia", "inertia", "greater than zero"),
    motor: read("motor", slides ? "force" : "torque", "signed"),
    thrust: read("thrust", "force", "signed") ?? 0,
    damping: read("damping", slides ? "damping" : "rotaryDamping", "zero or more") ?? 0,
  };
}

function readSprings({ springs }: SceneData, section: Field): Spring[] {
  return section.entries(springs, (name, { between, stiffness, length }, field) => {
    const [from, to] = between.map((point, end) => field.at("between", end).point(point));
    if (from === to)
      throw field.at("between").fault(`names ${quoted(from)} twice. Name a point for each end.`);
    return {
      name,
      line: field.line,
      between: [from, to],
      stiffness: amount(field.at("stiffness"), stiffness, "forcePerLength", "zero or more"),
      length:
        length === undefined
          ? undefined
          : amount(field.at("length"), length, "length", "zero or more"),
    };
  });
}

function readPhysics(data: SceneData, top: Field): Physics {
  const bodies = BODY_SECTIONS.flatMap((section) =>
    top.at(section).entries<BodyData, BodyPhysics>(data[section], (name, entry, field) => {
      const slides = section === "sliders" || data.gears?.get(name)?.kind === "rack";
      return readBodyPhysics(name, entry, field, slides);
    }),
  );
  const { gravity = `${GRAVITY} m/s²`, damping = "0 per s" } = data;
  return {
    gravity: amount(top.at("gravity"), gravity, "acceleration", "zero or more"),
    damping: amount(top.at("damping"), damping, "perTime", "zero or more"),
    bodies: new Map(bodies.map((body) => [body.name, body])),
    springs: readSprings(data, top.at("springs")),
  };
}

/** A scene with its physics, whether or not the file says `free: true`. */
export const resolveFreeScene = (file: SceneFile, set: Settings = {}): FreeScene =>
  resolveWith(file, set, (top) => ({ physics: readPhysics(file.data, top) }));
