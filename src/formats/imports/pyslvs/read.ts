import { DEGREE } from "../../../math/angle";
import type { Vector } from "../../../math/vector";
import { GROUND } from "../../../scene/scene";
import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import { countOf } from "../../../text/words";
import { Model, type Format } from "../model";
import { numberIn, plainName } from "../reading";
import { joinFrame } from "../scene/frame";
import { parseTerm, withoutComments, type Term } from "./terms";

const SPEED = 60;

interface Joint {
  readonly name: string;
  readonly type: string;
  readonly at: Vector;
  readonly angle: number;
  readonly links: readonly string[];
  readonly line: number;
}

/** `J[TYPE, A[deg], color[…], P[x, y], L[link, …]]` */
function readJoint({ word, items = [], line }: Term, index: number): Joint {
  const name = `P${index}`;
  const fault = (what: string): LinkworkError =>
    new LinkworkError(
      `the Pyslvs joint ${name} ${what}. Write it like J[R, P[0, 0], L[ground, L1]] or J[RP, A[30], P[0, 0], L[ground, L1]].`,
      line,
    );
  if (word !== "J" || items.length === 0) throw fault("is not of the form J[…]");
  const [{ word: type, items: typeItems }, ...rest] = items;
  if (typeItems || !["R", "P", "RP"].includes(type))
    throw fault(`has the type ${quoted(type)}, which is not R, P or RP`);

  const known = ["color", "P", "L", ...(type === "R" ? [] : ["A"])];
  const fields = new Map<string, readonly Term[]>();
  for (const field of rest) {
    if (!field.items || !known.includes(field.word) || fields.has(field.word))
      throw fault(`has ${quoted(field.word)}, which does not belong there`);
    fields.set(field.word, field.items);
  }
  const numbers = (key: string, count: number): number[] => {
    const values = (fields.get(key) ?? []).map((item) =>
      item.items ? undefined : numberIn(item.word),
    );
    if (values.length === count && values.every((value) => value !== undefined)) return values;
    throw fault(`needs ${key}[…] with ${countOf(count, "number")}`);
  };
  const [x, y] = numbers("P", 2);
  const links = fields.get("L")?.map((item) => (item.items ? "" : plainName(item.word)));
  if (!links || links.includes("")) throw fault("needs L[…] with the names of its links");
  const angle = type === "R" ? 0 : numbers("A", 1)[0] * DEGREE;
  return { name, type, at: [x, y], angle, links: [...new Set(links)], line };
}

function addJoint(model: Model, { name, type, at, angle, links, line }: Joint): void {
  if (type === "R") {
    model.addPoint(name, { at, line }, links);
    return;
  }

  if (links.length < 2 || (type === "P" && links.length > 2)) {
    const remedy =
      links.length < 2
        ? "Name the link with the slot, then the one that slides."
        : "Pin the further links with an R joint of their own.";
    throw new LinkworkError(
      `${name} is a sliding (${type}) joint with ${countOf(links.length, "link")}, and it can join only two. ${remedy}`,
      line,
    );
  }
  const [guide, ...pinned] = links;
  model.addPoint(name, { at, line }, pinned);
  const held = type === "P" && { link: pinned[0], reversible: true };
  model.addSlide({ guide, point: name, at, angle, line, ...held });
}

function read(text: string): Model {
  const joints = parseTerm(text).items!.map(readJoint);
  const model = new Model("mm");
  model.assume("lengths are in mm, since Pyslvs stores no unit");
  for (const joint of joints) addJoint(model, joint);

  // A link that is really the frame is no crank.
  joinFrame(model);
  for (const { name, type, links, line } of joints) {
    const link = links.find((each) => each !== GROUND && model.links.has(each));
    if (type !== "R" || !model.ground.has(name) || link === undefined) continue;
    model.inputs.push({ driven: { link }, speed: SPEED, line });
    model.assume(
      `${quoted(link)} turns about ${name} at ${SPEED} rpm ccw, since Pyslvs stores no input or speed`,
    );
    break;
  }
  return model;
}

export const PYSLVS: Format = {
  name: "Pyslvs",
  toDrive: "Join a link to the ground with an R joint",
  recognises: (text) => /^\s*M\s*\[/.test(withoutComments(text)),
  read,
};
