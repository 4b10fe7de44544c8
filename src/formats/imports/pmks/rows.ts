import type { Vector } from "../../../math/vector";
import { GROUND } from "../../../scene/scene";
import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import { checkCount, checkOneLink, numberIn, percentDecoded, plainName } from "../reading";

/** A row of the joint table: `LINK… TYPE x y [angle] [flags]`. */
export interface Row {
  readonly links: readonly string[];
  readonly type: "R" | "P" | "RP" | "G";
  readonly at: Vector;
  readonly degrees: number;
  readonly isInput: boolean;
  readonly line: number;
}

export interface Piece {
  readonly text: string;
  readonly line: number;
}

const TYPE = /^(?:R|P|RP|G)$/i;
const FLAGS = /^[tf+-]{4}$/i;
const OLD_FLAG = /^(?:true|false)$/i;
const GROUND_NAME = /^(?:0|gnd|grnd|grond|gound|groud|ground.*)$/i;

const wordsOf = (text: string): string[] =>
  text
    .split(/[\s,]+/)
    .map(plainName)
    .filter(Boolean);

export function looksLikeRow(text: string): boolean {
  if (/[:#{[]/.test(text)) return false;
  const words = wordsOf(text);
  const type = words.findLastIndex((word) => TYPE.test(word));
  return (
    type > 0 && numberIn(words[type + 1]) !== undefined && numberIn(words[type + 2]) !== undefined
  );
}

export function readRow({ text, line }: Piece): Row {
  const words = wordsOf(text);
  // Some links are named r or P, so the type is the last such word.
  const type = words.findLastIndex((word) => TYPE.test(word));
  const rest = words.slice(type + 1).filter((word) => !OLD_FLAG.test(word));
  const flags = FLAGS.test(rest.at(-1) ?? "") ? rest.pop()! : "";
  const [x, y, degrees = 0] = rest.map(numberIn);
  const isWhole = rest.length <= 3 && rest.every((word) => numberIn(word) !== undefined);
  if (type < 1 || x === undefined || y === undefined || !isWhole) {
    throw new LinkworkError(
      `the PMKS row ${quoted(text.trim())} cannot be read. Write its links, then R, P or RP, then x and y, as in "ground, crank, R, 0, 0".`,
      line,
    );
  }
  return {
    links: [
      ...new Set(words.slice(0, type).map((name) => (GROUND_NAME.test(name) ? GROUND : name))),
    ],
    type: words[type].toUpperCase() as Row["type"],
    at: [x, y],
    degrees,
    isInput: /[t+]$/i.test(flags),
    line,
  };
}

/** The pieces of each key, from a link, from `key=` lines or from bare rows, which are `mech`. */
export function piecesOf(file: string): Map<string, Piece[]> {
  checkOneLink(file, /\bmech(?:=|%3d)/gi);
  const pieces = new Map<string, Piece[]>([
    ["mech", []],
    ["set", []],
  ]);
  const lines = file.split("\n");
  // Whatever comes before a link is a caption.
  const start = Math.max(
    0,
    lines.findIndex((text) => /\?\w+(?:=|%3d)/i.test(text)),
  );
  for (const [i, written] of lines.entries()) {
    if (i < start || written === "") continue;
    const query = written.includes("?")
      ? written.slice(written.indexOf("?") + 1).split("#")[0]
      : written;
    for (const field of percentDecoded(query).split(/&(?:amp;)?|\n/)) {
      const [label, key] = /^\s*(\w+)=/.exec(field) ?? ["", "mech"];
      const list = pieces.get(key.toLowerCase()) ?? [];
      pieces.set(key.toLowerCase(), list);
      for (const text of field.slice(label.length).split("|")) {
        if (/[^\s,]/.test(text)) list.push({ text, line: i + 1 });
        checkCount(list, i + 1);
      }
    }
  }
  return pieces;
}
