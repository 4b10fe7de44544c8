import { fourBarLoop, type Bar, type FourBar } from "../../mechanism/four-bar";
import type { Mechanism } from "../../mechanism/mechanism";
import { GROUND_BODY } from "../../solver/chain";
import { plain } from "../../units/format";
import { sizeOf } from "../../units/units";
import { captionsOf } from "../captions";

/** Grashof's inequality with a four-bar's lengths in it. */
export interface GrashofWorking {
  /** s and l, then p and q. */
  readonly sides: readonly [GrashofSide, GrashofSide];
  readonly relation: "<" | "=" | ">";
  readonly type: string;
  readonly verdict: string;
}

export interface GrashofSide {
  readonly symbols: string;
  readonly bars: readonly (Bar & { readonly letters: string })[];
  /** "40 + 125". */
  readonly sum: string;
  /** "165 mm". */
  readonly total: string;
}

const RELATIONS = { grashof: "<", "change-point": "=", "non-grashof": ">" } as const;

const TYPES: Record<FourBar["type"], string> = {
  "crank-rocker": "Crank-rocker",
  "double-crank": "Double crank",
  "double-rocker": "Double rocker",
  "triple-rocker": "Triple rocker",
};

const PLACES: Partial<Record<FourBar["type"], string>> = {
  "crank-rocker": "It is next to the frame, so it is a crank, and the link opposite only rocks.",
  "double-crank": "It is the fixed link, so both the links next to it are cranks.",
  "double-rocker": "It is opposite the frame, so both the links on the frame only rock.",
};

export function grashofWorking(mechanism: Mechanism, unit: string): GrashofWorking | undefined {
  const { fourBar, chain } = mechanism;
  const loop = fourBarLoop(chain);
  if (!fourBar || !loop) return undefined;
  const captions = captionsOf(mechanism);
  const [s, p, q, l] = loop
    .toSorted((a, b) => a.length - b.length)
    .map((bar) => ({
      ...bar,
      letters: bar.body === GROUND_BODY ? "frame" : captions[bar.body].letters,
    }));
  const relation = RELATIONS[fourBar.grashof];
  const shown = (length: number, digits: number): string => plain(length / sizeOf(unit), digits);
  // Two sums that differ must not look the same.
  const differ = (digits: number): boolean =>
    shown(s.length + l.length, digits) !== shown(p.length + q.length, digits);
  const digits = relation === "=" ? 4 : ([4, 6, 8, 10].find(differ) ?? 14);
  const side = (symbols: string, bars: GrashofSide["bars"]): GrashofSide => ({
    symbols,
    bars,
    sum: bars.map(({ length }) => shown(length, digits)).join(" + "),
    total: `${shown(bars[0].length + bars[1].length, digits)} ${unit}`,
  });
  return {
    sides: [side("s + l", [s, l]), side("p + q", [p, q])],
    relation,
    type: TYPES[fourBar.type] + (relation === "=" ? ", with a change point" : ""),
    verdict: verdictOn(fourBar, s.body === GROUND_BODY ? "the frame" : s.letters),
  };
}

function verdictOn({ grashof, type }: FourBar, shortest: string): string {
  if (grashof === "non-grashof")
    return "No link can turn right round relative to another. Some books call this a double rocker too.";
  if (grashof === "change-point")
    return "The shortest link can just turn right round. On the way all four links fall in line, and the chain could go on in either of two ways.";
  return `The shortest link, ${shortest}, can turn right round relative to the others. ${PLACES[type] ?? ""}`;
}
