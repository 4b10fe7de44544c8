import { vertexLetter } from "../../analysis/captions";
import { POLE, type Construction } from "../../analysis/construction/step";
import type { Mechanism } from "../../mechanism/mechanism";

const PRIMES: Readonly<Record<string, string>> = { '"': "′′", "″": "′′", "”": "′′", "‴": "′′′" };

const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

const tidied = (label: string): string =>
  label.replace(/['`´‘’"″”‴]/g, (mark) => PRIMES[mark] ?? "′");

/** The label, and then the label with less and less of its primes and subscripts. */
function stemsOf(label: string): string[] {
  const shorter = label.replace(/(?:′|_[^_′]*|[\d₀-₉ₐ-ₜᵣ])$/u, "");
  return shorter === label || shorter === "" ? [label] : [label, ...stemsOf(shorter)];
}

/** A label that may stand for a point, and how many marks it loses to do so. */
interface Claim {
  readonly label: string;
  readonly lost: number;
}

export interface Labelled {
  readonly pole: string | undefined;
  /** The student's label for each moving point. */
  readonly points: ReadonlyMap<number, string>;
  /** Their label for each coincident point, by its vertex. */
  readonly coincident: ReadonlyMap<string, string>;
}

/** Works out which point each of a student's labels stands for. */
export class Labels {
  private readonly points = new Map<string, number>();

  constructor(
    private readonly mechanism: Mechanism,
    private readonly construction: Construction,
  ) {
    const plain = (point: number): string => vertexLetter(mechanism, point).normalize("NFKC");
    // The later spellings win. Where two points differ only by case, the case tells them apart.
    const spellings = [
      plain,
      (point: number): string => plain(point).replace(/\d+$/, "_$&"),
      (point: number): string => plain(point).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]),
      (point: number): string => mechanism.points[point].name.toLowerCase(),
      (point: number): string => mechanism.points[point].name,
      (point: number): string => vertexLetter(mechanism, point),
    ];
    for (const spelt of spellings)
      mechanism.points.forEach((_, point) => this.points.set(tidied(spelt(point)), point));
  }

  read(labels: Iterable<string>): Labelled {
    const claims = new Map<number | typeof POLE, Claim[]>();
    for (const label of labels) {
      const whole = tidied(label.trim());
      // One vertex may have several letters: "o, a, d".
      for (const letter of this.points.has(whole) ? [whole] : whole.split(/[\s,;=/]+/)) {
        const stems = stemsOf(letter.slice(0, 64));
        const lost = stems.findIndex((stem) => this.pointOf(stem) !== undefined);
        if (lost < 0) continue;
        const point = this.pointOf(stems[lost])!;
        const primed = /^′*$/.test(letter.slice(stems[lost].length));
        claims.set(point, claims.get(point) ?? []);
        claims.get(point)!.push({ label, lost: lost + (primed ? 0 : 0.5) });
      }
    }
    this.freeO(claims);
    const ranked = (point: number | typeof POLE): Claim[] =>
      claims.get(point)?.sort((a, b) => a.lost - b.lost) ?? [];

    const { fixedPoints } = this.mechanism.motion.skeleton;
    const [points, coincident] = [new Map<number, string>(), new Map<string, string>()];
    for (const point of claims.keys()) {
      if (point === POLE) continue;
      const [own, ...others] = ranked(point);
      if (!fixedPoints.has(point)) points.set(point, own.label);
      const under = `${vertexLetter(this.mechanism, point)}′`;
      const beside = fixedPoints.has(point) ? [own, ...others] : others;
      const primed = beside.find(({ lost }) => lost > 0 && Number.isInteger(lost));
      if (primed && this.construction.labels.has(under)) coincident.set(under, primed.label);
    }
    const taken = [...coincident.values()];
    const poles = [ranked(POLE), ...[...fixedPoints.keys()].map(ranked)].flat();
    const pole = poles
      .filter(({ label }) => !taken.includes(label))
      .sort((a, b) => a.lost - b.lost);
    return { pole: pole.at(0)?.label, points, coincident };
  }

  /** Where a fixed point's letter marks the pole, o is free to mean a moving point called O. */
  private freeO(claims: Map<number | typeof POLE, Claim[]>): void {
    const { fixedPoints } = this.mechanism.motion.skeleton;
    const point = this.points.get(POLE);
    if (point === undefined || fixedPoints.has(point) || claims.has(point)) return;
    const poles = [...fixedPoints.keys()].flatMap((fixed) => claims.get(fixed) ?? []);
    const alone = claims.get(POLE)?.filter((o) => !poles.some(({ label }) => label === o.label));
    if (poles.length === 0 || !alone?.length) return;
    claims.set(point, alone).delete(POLE);
  }

  private pointOf(stem: string): number | typeof POLE | undefined {
    const lower = stem.toLowerCase();
    // A moving point called O is o₁, which leaves o for the pole.
    if (lower === POLE && stem === lower) return POLE;
    return this.points.get(stem) ?? this.points.get(lower) ?? (lower === POLE ? POLE : undefined);
  }
}
