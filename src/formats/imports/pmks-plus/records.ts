import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import type { LengthUnit } from "../../../units/units";
import { checkCount, numberIn, plainName } from "../reading";
import { damaged, integerIn, unsignedIn } from "./query";

export interface Joint {
  readonly id: string;
  sliding: boolean;
  input: boolean;
  ground: boolean;
  welded: boolean;
  x: number;
  y: number;
  angle: number;
  /** Signed. At 0 the general speed applies. */
  speed: number;
  /** The link that has its slot, and the joints that the slot runs from and to. */
  slot: { readonly carrier: string; readonly from: string; readonly to: string } | undefined;
}

export interface Link {
  readonly id: string;
  /** A part is welded into a body. A block joins a pin to a sliding joint, in older links. */
  readonly kind: "body" | "part" | "block";
  readonly joints: readonly string[];
  readonly parts: readonly string[];
  readonly hasMass: boolean;
}

export interface Records {
  readonly units: LengthUnit;
  readonly clockwise: boolean;
  rpm: number;
  /** In units a second. At 0 the link has none. */
  sliderSpeed: number;
  readonly joints: ReadonlyMap<string, Joint>;
  readonly links: readonly Link[];
  readonly forces: number;
  /** The entries of the tail that have no bearing on the motion. */
  readonly unread: string[];
}

const UNITS: readonly LengthUnit[] = ["in", "cm", "m"];

/** What `PJid~n~value` replaces, by n. */
const EXACT_FIELDS = ["x", "y", "angle", "speed"] as const;

function wholeIn(digits: string | undefined, read = integerIn): number {
  const value = read(digits ?? "");
  if (value === undefined)
    throw damaged(digits ? `${quoted(digits)} is not a number` : "a number is missing");
  return value;
}

const decimalIn = (digits: string | undefined): number => wholeIn(digits) / 1000;

function idIn(text: string): string {
  const id = plainName(text);
  if (id === "") throw damaged("a joint or a link has no id");
  return id;
}

/** A flag digit, then `id,name,x,y,angle[,carrier,a,b[,speed,…]]`. */
function readJoint(record: string): Joint {
  const flags = wholeIn(record[0], unsignedIn);
  const [sliding, input, ground, welded] = [1, 2, 4, 8].map((bit) => (flags & bit) !== 0);
  const [id, , x, y, angle, carrier = "", from = "", to = "", speed] = record.slice(1).split(",");
  return {
    id: idIn(id),
    ...{ sliding, input, ground, welded },
    x: decimalIn(x),
    y: decimalIn(y),
    angle: decimalIn(angle),
    speed: speed ? decimalIn(speed) : 0,
    slot: carrier === "" ? undefined : { carrier: idIn(carrier), from: idIn(from), to: idIn(to) },
  };
}

/** A letter, R or P, then `id,name,mass,inertia,x,y,colour,JOINT,…,,PART,…`. */
function readLink(record: string): Link {
  if (!/^[YAMGNamg0-7][RP]/.test(record)) throw damaged(`${quoted(record)} is not a link's record`);
  const [id, , mass = "", , , , , ...names] = record.slice(2).split(",");
  checkCount(names, 1);
  const gap = [...names, ""].indexOf("");
  return {
    id: idIn(id),
    kind: record[1] === "P" ? "block" : /[YAMG0-3]/.test(record[0]) ? "body" : "part",
    joints: names.slice(0, gap).map(idIn),
    parts: names.slice(gap).filter(Boolean).map(idIn),
    hasMass: Boolean(integerIn(mass)),
  };
}

function applyEntry(records: Records, entry: string): void {
  if (entry.startsWith("G1~")) {
    throw new LinkworkError(
      "this PMKS+ mechanism has gears (G1), which cannot be imported. Remove them, and add them to the scene by their numbers of teeth.",
      1,
    );
  }
  const [tag, index, written] = entry.split("~");
  const exact = (): number => {
    const value = numberIn(written);
    if (value === undefined) throw damaged(`${quoted(entry)} does not end in a number`);
    return value;
  };
  if (tag === "PI" && index === "0") records.rpm = exact();
  else if (tag === "PD" && index === "1") records.sliderSpeed = exact();
  else if (tag.startsWith("PJ") && /^[0-3]$/.test(index)) {
    const joint = records.joints.get(plainName(tag.slice(2)));
    if (!joint) throw damaged(`${quoted(entry)} names no joint`);
    joint[EXACT_FIELDS[Number(index)]] = exact();
  } else records.unread.push(entry);
}

function byId<Part extends { id: string }>(parts: readonly Part[]): Map<string, Part> {
  const map = new Map<string, Part>();
  for (const part of parts) {
    if (map.has(part.id)) throw damaged(`the id ${quoted(part.id)} is used twice`);
    map.set(part.id, part);
  }
  return map;
}

/** `flags.decimals.integers.units.JOINTS.LINKS.FORCES.selection[.tail]` */
export function readRecords(query: string): Records {
  const [flags, decimals = "", integers = "", units = "", ...fields] = query.split(".");
  const nextList = (): string[] => {
    const end = fields.indexOf("");
    if (end < 0) throw damaged("it ends inside a list");
    const list = fields.splice(0, end + 1).slice(0, -1);
    checkCount(list, 1);
    return list;
  };
  const [joints, links, forces] = [nextList().map(readJoint), nextList().map(readLink), nextList()];
  const unit = UNITS.find((_, digit) => units.startsWith(String(digit)));
  if (!unit) throw damaged("its unit of length is not inches, centimetres or metres");
  byId(links.filter(({ kind }) => kind === "body"));

  const [, sliderSpeed] = decimals.split(",");
  const records: Records = {
    units: unit,
    clockwise: wholeIn(flags, unsignedIn) % 2 === 1,
    rpm: wholeIn(integers.split(",")[0]),
    sliderSpeed: sliderSpeed ? decimalIn(sliderSpeed) : 0,
    joints: byId(joints),
    links,
    forces: forces.length,
    unread: [],
  };
  // The tail's plain numbers hold dots.
  for (const entry of fields.slice(1).join(".").split(","))
    if (entry !== "") applyEntry(records, entry);
  return records;
}
