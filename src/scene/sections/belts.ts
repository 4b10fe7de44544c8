import * as v from "valibot";
import { quoted } from "../../text/nearest";
import { KINDS } from "../../units/dimension";
import { formatQuantity, plain } from "../../units/format";
import type { Kind } from "../../units/units";
import { BELT_KINDS, isPositive, type Belt, type BeltKind, type Capstan } from "../belt-parts";
import type { Field } from "../field";
import { checkName } from "../names";
import { described, LABEL, NAME, optional, QUANTITY } from "../schema-parts";
import { MOST_STEPS, readFriction, readWhole } from "./pulleys";

const MOST_SIDE_BY_SIDE = 100;
const MOST_TURNS = 20;
/** In SI. It is beyond any material, and keeps products of these values finite. */
const LARGEST = 1e15;

const PULLEYS = v.array(NAME, "a list of pulleys such as [motor, pump]");
const FLAG = v.boolean("true or false");

export const BELT = v.strictObject({
  over: described(PULLEYS, "Its pulleys, counter-clockwise round the loop."),
  outside: optional(PULLEYS, "The pulleys that press on its back."),
  crossed: optional(FLAG, "Whether it crosses between its two pulleys."),
  quarterTurn: optional(FLAG, "Whether its shafts are at right angles. A third pulley guides it."),
  kind: optional(v.picklist(BELT_KINDS, "flat, v, rope, chain or toothed"), "What it is."),
  count: optional(QUANTITY, "How many run side by side."),
  width: optional(QUANTITY, "The width of its section."),
  thickness: optional(QUANTITY, "The thickness of its section."),
  diameter: optional(QUANTITY, "The diameter of a rope."),
  area: optional(QUANTITY, "The area of its section, where its sizes do not give it."),
  density: optional(QUANTITY, "The density of its material."),
  massPerLength: optional(QUANTITY, "Its mass for a unit of length, in place of a density."),
  modulus: optional(QUANTITY, "Young's modulus of its material."),
  initialTension: optional(QUANTITY, "Its tension at rest."),
  friction: optional(QUANTITY, "The coefficient of friction on its pulleys."),
  groove: optional(QUANTITY, "The whole angle of a V or rope groove."),
  slip: optional(QUANTITY, "A stated total loss of speed, such as 2%."),
  pitch: optional(QUANTITY, "The pitch of a chain or a toothed belt."),
  step: optional(QUANTITY, "The step of its cones on which it runs, from 1."),
  loose: optional(NAME, "A loose pulley that stands beside one of its own."),
  shift: optional(QUANTITY, "Where it runs: 0 on the fast pulley, 1 on the loose one."),
  turns: optional(QUANTITY, "How many times a rope is wound round its one drum."),
  haul: optional(QUANTITY, "The tension in the end of a rope that a drum hauls in."),
  hold: optional(QUANTITY, "The tension in the end of a rope that leaves a drum."),
  label: LABEL,
});

type BeltData = v.InferOutput<typeof BELT>;
type Key = keyof BeltData;
type Size = "width" | "thickness" | "diameter" | "pitch";
type Measure =
  "area" | "density" | "massPerLength" | "modulus" | "initialTension" | "haul" | "hold";

const NOUNS: Record<BeltKind, string> = {
  flat: "a flat belt",
  v: "a V-belt",
  rope: "a rope",
  chain: "a chain",
  toothed: "a toothed belt",
};

const ON_A_DRUM: readonly Key[] = ["turns", "haul", "hold"];
const BY_FRICTION: readonly Key[] = ["friction", "groove", "slip", "modulus", "step", "loose"];
const TWISTED: readonly Key[] = ["crossed", "quarterTurn"];

/** The keys that mean nothing for each kind. */
const FOREIGN: Record<BeltKind, readonly Key[]> = {
  flat: ["groove", "diameter", "pitch", ...ON_A_DRUM],
  v: ["diameter", "pitch", "loose", ...ON_A_DRUM],
  rope: ["width", "thickness", "pitch", "loose"],
  chain: ["diameter", ...BY_FRICTION, ...TWISTED, ...ON_A_DRUM],
  toothed: ["diameter", ...BY_FRICTION, ...TWISTED, ...ON_A_DRUM],
};

/** Reads the keys of one belt. */
class BeltReader {
  constructor(
    private readonly data: BeltData,
    private readonly field: Field,
  ) {}

  has(key: Key): boolean {
    return this.data[key] !== undefined && this.data[key] !== false;
  }

  /** Refuses the first of these keys that is stated. */
  forbid(keys: readonly Key[], why: string): void {
    const key = keys.find((each) => this.has(each));
    if (key) throw this.field.at(key).fault(why);
  }

  size(key: Size): number | undefined {
    const written = this.data[key];
    return written === undefined ? undefined : this.field.at(key).positiveLength(written);
  }

  positive(key: Measure, kind: Kind): number | undefined {
    const written = this.data[key];
    if (written === undefined) return undefined;
    const value = this.field.at(key).quantity(written, kind);
    if (value > 1 / LARGEST && value < LARGEST) return value;
    const fix = value > 0 ? "Check its unit." : "Make it greater than zero.";
    throw this.field.at(key).fault(`is ${formatQuantity(value, KINDS[kind].si)}. ${fix}`);
  }

  whole(key: "count" | "step", most: number): number | undefined {
    const written = this.data[key];
    return written === undefined ? undefined : readWhole(written, this.field.at(key), 1, most);
  }

  pulleys(key: "over" | "outside"): string[] {
    const names = new Set<string>();
    for (const [i, written] of (this.data[key] ?? []).entries()) {
      const name = this.field.at(key, i).bodyIn("pulleys", written);
      if (names.has(name)) {
        throw this.field.at(key).fault(`names ${quoted(name)} twice. List each pulley once.`);
      }
      names.add(name);
    }
    return [...names];
  }

  kind(): BeltKind {
    const implied = (): BeltKind => {
      if (this.has("diameter") || ON_A_DRUM.some((key) => this.has(key))) return "rope";
      return this.has("pitch") ? "chain" : this.has("groove") ? "v" : "flat";
    };
    const kind = this.data.kind ?? implied();
    this.forbid(FOREIGN[kind], `does not apply to ${NOUNS[kind]}. Remove it, or change "kind".`);
    if (isPositive(kind) && !this.has("pitch")) {
      throw this.field.fault(`is ${NOUNS[kind]}, so it needs a "pitch", such as 12.7 mm.`);
    }
    if (kind === "v" && !this.has("groove")) {
      throw this.field.fault('is a V-belt, so it needs the angle of its "groove", such as 38.');
    }
    return kind;
  }

  section(): Pick<Belt, "width" | "thickness" | "area" | "density" | "massPerLength"> {
    const diameter = this.size("diameter");
    const [width, thickness] = [this.size("width"), this.size("thickness")];
    const round = diameter && (Math.PI * diameter ** 2) / 4;
    const area =
      this.positive("area", "area") ?? round ?? (width && thickness && width * thickness);
    const density = this.positive("density", "density");
    if (density) this.forbid(["massPerLength"], 'and "density" both set its mass. Remove one.');
    return {
      width: diameter ?? width,
      thickness: diameter ?? thickness,
      area,
      density,
      massPerLength:
        this.positive("massPerLength", "massPerLength") ?? (density && area && density * area),
    };
  }

  groove(): number | undefined {
    if (this.data.groove === undefined) return undefined;
    const field = this.field.at("groove");
    const angle = field.quantity(this.data.groove, "angle");
    if (angle >= Math.PI / 18 && angle <= Math.PI) return angle;
    throw field.fault(`is ${formatQuantity(angle, "°")}. Give its whole angle, from 10° to 180°.`);
  }

  slip(): number {
    if (this.data.slip === undefined) return 0;
    const field = this.field.at("slip");
    const { value, unit } = field.measure(this.data.slip, "ratio");
    if (value >= 0 && value < 1) return value;
    if (unit === undefined && value > 0 && value < 100) {
      throw field.fault(`is ${plain(value)}, which is all of the speed. Write ${plain(value)}%.`);
    }
    throw field.fault(`is ${formatQuantity(value, "%")}. Make it at least 0 and under 100%.`);
  }

  shift(): number {
    if (this.data.shift === undefined) return 0;
    const field = this.field.at("shift");
    if (!this.has("loose")) throw field.fault('needs a pulley to shift to. Name it in "loose".');
    const shift = field.quantity(this.data.shift, "ratio");
    if (shift >= 0 && shift <= 1) return shift;
    throw field.fault(`is ${plain(shift)}. Give from 0, on the fast pulley, to 1, on the loose.`);
  }

  capstan(): Capstan | undefined {
    if (this.data.turns === undefined) {
      this.forbid(ON_A_DRUM, 'is for a rope on a drum. Say how many "turns" it makes.');
      return undefined;
    }
    this.forbid(
      [...TWISTED, "outside", "initialTension", "slip", "step", "count"],
      "does not apply to a rope on a drum. Remove it.",
    );
    const turns = this.field.at("turns").quantity(this.data.turns, "number");
    if (!(turns >= 0.05 && turns <= MOST_TURNS)) {
      throw this.field.at("turns").fault(`is ${plain(turns)}. Give from 0.05 to ${MOST_TURNS}.`);
    }
    const [haul, hold] = [this.positive("haul", "force"), this.positive("hold", "force")];
    if (haul && hold && hold > haul) {
      throw this.field
        .at("hold")
        .fault('is more than "haul", so the hand would pull the drum round. Make it less.');
    }
    return { turns, haul, hold };
  }
}

/** The layout keys must suit the number of pulleys, and each other. */
function checkLayout(belt: Belt, read: BeltReader, field: Field): void {
  const { over, outside, loose } = belt;
  const listed = field.at("over");
  if (belt.capstan && over.length !== 1) {
    throw listed.fault('must name just one drum, since the rope has "turns".');
  }
  if (!belt.capstan && over.length < 2) {
    throw listed.fault('needs at least two pulleys. For a rope on one drum, give its "turns".');
  }
  if (belt.quarterTurn) {
    read.forbid(
      ["crossed", "outside", "step", "loose"],
      "cannot go with a quarter turn. Remove it.",
    );
    if (over.length > 3) throw listed.fault("must name two pulleys, and at most one guide.");
  }
  if (over.length > 2) {
    read.forbid(["crossed"], 'is for two pulleys. To reverse one of more, list it in "outside".');
  }
  const stray = outside.find((name) => !over.includes(name));
  if (stray !== undefined) {
    throw field
      .at("outside")
      .fault(`names ${quoted(stray)}, which is not in "over". Add it there.`);
  }
  if (outside.length > 0 && over.length - outside.length < 2) {
    throw field
      .at("outside")
      .fault('must leave two pulleys inside the loop. To reverse one of two, use "crossed: true".');
  }
  if (loose !== undefined && over.includes(loose)) {
    throw field.at("loose").fault('is also in "over". List only the fast pulley there.');
  }
}

export function readBelt(name: string, data: BeltData, field: Field): Belt {
  checkName(name, field.line);
  const read = new BeltReader(data, field);
  const belt: Belt = {
    name,
    line: field.line,
    label: data.label?.toString(),
    kind: read.kind(),
    count: read.whole("count", MOST_SIDE_BY_SIDE) ?? 1,
    over: read.pulleys("over"),
    outside: read.pulleys("outside"),
    crossed: data.crossed ?? false,
    quarterTurn: data.quarterTurn ?? false,
    capstan: read.capstan(),
    step: read.whole("step", MOST_STEPS),
    loose: data.loose === undefined ? undefined : field.at("loose").bodyIn("pulleys", data.loose),
    shift: read.shift(),
    ...read.section(),
    modulus: read.positive("modulus", "stress"),
    initialTension: read.positive("initialTension", "force"),
    friction: readFriction(data.friction, field.at("friction")),
    groove: read.groove(),
    pitch: read.size("pitch"),
    slip: read.slip(),
  };
  checkLayout(belt, read, field);
  return belt;
}
