import { DEGREE } from "../../../math/angle";
import { GROUND } from "../../../scene/scene";
import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import { listOf } from "../../../text/words";
import { Model, type Driven, type Format } from "../model";
import { numberIn, percentDecoded } from "../reading";
import { looksLikeRow, piecesOf, readRow, type Piece, type Row } from "./rows";

const DEFAULT_SPEED = 10;

/** A, B, … Z, AA, AB, as a spreadsheet names its columns. */
const letterOf = (index: number): string =>
  (index < 26 ? "" : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

const isLaterJson = (text: string): boolean => /^\s*[{[]/.test(text) && /"Joints"\s*:/.test(text);

const canBeInput = ({ type, links }: Row): boolean =>
  (type === "R" || type === "P") && links.length >= 2;

/** Adds a row's joint, and gives what it would drive as the input. */
function addRow(model: Model, name: string, { type, links, at, degrees, line }: Row): Driven {
  if (type === "R") {
    model.addPoint(name, { at, line }, links);
    if (links.length === 1) model.traces.push(name);
    return { pin: name, links };
  }
  if (links.length < 2 || (type === "P" && links.length > 2)) {
    throw new LinkworkError(
      `row ${name} is a sliding (${type}) joint, which joins two links, but it has ${listOf(links.map(quoted))}. Name two.`,
      line,
    );
  }
  const place = { at, angle: degrees * DEGREE, line };
  if (type === "RP") {
    model.addPoint(name, { at, line }, links.slice(1));
    return { slide: model.addSlide({ ...place, guide: links[0], point: name }) };
  }
  const [guide, link] = links[1] === GROUND ? links.toReversed() : links;
  return { slide: model.addSlide({ ...place, guide, link, reversible: true }) };
}

function statedSpeed(model: Model, settings: readonly Piece[]): number | undefined {
  let speed: number | undefined;
  const unknown: string[] = [];
  for (const { text, line } of settings) {
    const setting = text.trim();
    if (/^(?:e|f|ts)/i.test(setting)) continue;
    if (!/^s/i.test(setting)) {
      unknown.push(quoted(setting));
      continue;
    }
    speed = numberIn(setting.slice(1));
    if (speed !== undefined) continue;
    throw new LinkworkError(
      `the speed ${quoted(setting)} is not a number. Write one such as s-45.`,
      line,
    );
  }
  if (unknown.length > 0) model.leaveOut(`the setting ${listOf(unknown)}`);
  return speed;
}

function inputRow(model: Model, rows: readonly Row[]): number {
  const marked = [...rows.keys()].filter((i) => rows[i].isInput);
  const [flagged, ...others] = marked;
  if (marked.length === 0) {
    const first = rows.findIndex((row) => canBeInput(row) && row.links.length === 2);
    if (first >= 0) model.assume(`row ${letterOf(first)} is the input, since none is marked`);
    return first;
  }
  if (!canBeInput(rows[flagged])) {
    throw new LinkworkError(
      `row ${letterOf(flagged)} is marked as the input, which must be an R or P joint between two links. Mark another row.`,
      rows[flagged].line,
    );
  }
  if (others.length > 0)
    model.leaveOut(
      `the input mark on row ${listOf(others.map(letterOf))}, since PMKS has one input`,
    );
  return flagged;
}

function read(text: string): Model {
  if (isLaterJson(text)) {
    throw new LinkworkError(
      'this is the later .pmks JSON of PMKS, with "Joints", which cannot be imported. Give the link that has "mech=", or the rows of the joint table as text.',
      1,
    );
  }
  const pieces = piecesOf(text);
  const rows = pieces.get("mech")!.map(readRow);
  const gear = rows.findIndex(({ type }) => type === "G");
  if (gear >= 0) {
    throw new LinkworkError(
      `row ${letterOf(gear)} is a G joint (gear teeth), which cannot be imported. Remove it, and add the gears to the scene by their numbers of teeth.`,
      rows[gear].line,
    );
  }

  const model = new Model("mm");
  model.assume("lengths are in mm, since PMKS stores no unit");
  const joints = rows.map((row, i) => addRow(model, letterOf(i), row));
  const speed = statedSpeed(model, pieces.get("set")!);
  const input = inputRow(model, rows);
  if (input < 0) return model;

  const driven = joints[input];
  model.inputs.push({ driven, speed: speed ?? DEFAULT_SPEED, line: rows[input].line });
  if (speed === undefined)
    model.assume(
      `the speed is PMKS's default, ${DEFAULT_SPEED} ${"slide" in driven ? "mm/s" : "rpm ccw"}`,
    );
  if ("slide" in driven) {
    const { link, guide } = driven.slide;
    model.assume(
      `a positive speed moves ${quoted(link!)} along the slot's angle, relative to ${quoted(guide)}`,
    );
  }
  return model;
}

export const PMKS: Format = {
  name: "PMKS",
  toDrive: "Add an R or P row that joins a link to the ground",
  recognises: (text) =>
    isLaterJson(text) ||
    /(?:^|[?&;])[ \t]*mech(?:=|%3d)/im.test(text) ||
    percentDecoded(text.trimStart().slice(0, 2000)).split(/[|\n]/).some(looksLikeRow),
  read,
};
