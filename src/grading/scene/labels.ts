import { vertexLetter } from "../../analysis/captions";
import { POLE, type Construction } from "../../analysis/construction/step";
import type { Mechanism } from "../../mechanism/mechanism";
import { Recent } from "../recent";
import { shared } from "../shared";
import type { SceneScheme } from "./scheme";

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
  /** Their label for each vertex of the construction: the pole and coincident points too. */
  readonly vertices: ReadonlyMap<string, string>;
  /** Every other label, such as a tip's. */
  readonly spare: readonly string[];
  /** Those of them with as good a claim to a point as its label, which came first. */
  readonly rivals: readonly string[];
}

/** Works out which point each of a student's labels stands for. */
class Labels {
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

  read(labels: readonly string[]): Labelled {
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
    const rivals: string[] = [];
    for (const point of claims.keys()) {
      if (point === POLE) continue;
      const [own, ...others] = ranked(point);
      if (!fixedPoints.has(point)) {
        points.set(point, own.label);
        rivals.push(...others.filter(({ lost }) => lost === own.lost).map(({ label }) => label));
      }
      const under = `${vertexLetter(this.mechanism, point)}′`;
      const beside = fixedPoints.has(point) ? [own, ...others] : others;
      const primed = beside.find(({ lost }) => lost > 0 && Number.isInteger(lost));
      if (primed && this.construction.labels.has(under)) coincident.set(under, primed.label);
    }
    const taken = [...coincident.values()];
    const poles = [ranked(POLE), ...[...fixedPoints.keys()].map(ranked)].flat();
    const pole = poles
      .filter(({ label }) => !taken.includes(label))
      .sort((a, b) => a.lost - b.lost)
      .at(0)?.label;

    const { vertexOf } = this.construction;
    const vertices = new Map([
      ...(pole === undefined ? [] : [[POLE, pole] as const]),
      ...coincident,
    ]);
    for (const [point, label] of points)
      if (!vertices.has(vertexOf[point])) vertices.set(vertexOf[point], label);
    const used = new Set([...vertices.values(), ...points.values()]);
    const spare = labels.filter((label) => !used.has(label));
    return { pole, points, vertices, spare, rivals };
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

/** All that the reading of labels depends on. An exercise's sets of numbers have it in common. */
const letteringOf = shared(({ mechanism, construction }: SceneScheme) =>
  JSON.stringify([
    mechanism.points.map(({ name }) => name),
    [...mechanism.motion.skeleton.fixedPoints.keys()],
    construction.vertexOf,
    [...construction.labels.keys()],
  ]),
);

/** A class uses the same few sets of labels many times over. */
const readings = new Recent<Labelled>(200);

export const readLabels = (scheme: SceneScheme, labels: readonly string[]): Labelled =>
  readings.get(letteringOf(scheme) + JSON.stringify(labels), () =>
    new Labels(scheme.mechanism, scheme.construction).read(labels),
  );
