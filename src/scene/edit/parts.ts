import type { Placement, Vector } from "../../math/vector";
import { GROUND, type Entry, type Scene } from "../scene";
import { bodiesOf } from "../shafts";
import type { Draft } from "./draft";

const SECTIONS = {
  link: "links",
  slider: "sliders",
  pulley: "pulleys",
  gear: "gears",
  arm: "arms",
  belt: "belts",
} as const;

/** Something on the sheet that can be picked. */
export interface Part {
  readonly kind: "point" | keyof typeof SECTIONS;
  readonly name: string;
}

/** A pulley, gear or arm as it stands on the sheet. */
export interface Wheel {
  readonly centre: Vector;
  /** Of its face or pitch circle. An arm's reaches to its farthest planet. */
  readonly radius: number;
  readonly carrier: string;
  /** A gear's, whether they are stated or follow from its mates. */
  readonly cut?: { readonly teeth: number; readonly module: number };
}

/** Where a scene's parts stand, in metres. Edits are made against it. */
export interface Posture {
  place(point: string): Vector;
  frame(body: string): Placement;
  readonly wheels: ReadonlyMap<string, Wheel>;
}

/** What an edit works with: the text, where its parts stood beforehand, and how sizes are rounded. */
export interface Desk {
  readonly draft: Draft;
  readonly posture: Posture;
  /** Drawn sizes are multiples of this, in metres. */
  readonly step: number;
}

/** A place that is pointed at, and what lies there. */
export interface Anchor {
  readonly at: Vector;
  readonly point?: string | undefined;
  readonly body?: string | undefined;
  /** Whether it is on the axis of the wheel that `body` names. */
  readonly hub?: boolean | undefined;
  readonly belt?: string | undefined;
}

export const named = <Named extends Entry>(
  entries: readonly Named[],
  name: string | undefined,
): Named | undefined => entries.find((entry) => entry.name === name);

export const allPoints = (scene: Scene): Entry[] => [...scene.ground, ...scene.points];

export const entriesOfKind = (scene: Scene, kind: Part["kind"]): readonly Entry[] =>
  kind === "point" ? allPoints(scene) : scene[SECTIONS[kind]];

export const partsOf = (scene: Scene): Part[] =>
  (["point", ...Object.keys(SECTIONS)] as Part["kind"][]).flatMap((kind) =>
    entriesOfKind(scene, kind).map(({ name }) => ({ kind, name })),
  );

export function bodyPart(scene: Scene, name: string | undefined): Part | undefined {
  const kinds = ["link", "slider", "pulley", "gear", "arm"] as const;
  const kind = kinds.find((each) => named(entriesOfKind(scene, each), name));
  return kind && name !== undefined ? { kind, name } : undefined;
}

export const isFixed = (scene: Scene, point: string | undefined): boolean =>
  named(scene.ground, point) !== undefined;

export function pathOf(scene: Scene, { kind, name }: Part): [section: string, name: string] {
  if (kind !== "point") return [SECTIONS[kind], name];
  return [isFixed(scene, name) ? "ground" : "points", name];
}

export const bodyPath = (scene: Scene, name: string): [section: string, name: string] =>
  pathOf(scene, bodyPart(scene, name)!);

/** The body that a point is attached to, as opposed to listed in. */
export function hostOf(scene: Scene, point: string): string | undefined {
  const entry = named(scene.points, point);
  return entry && "body" in entry ? entry.body : undefined;
}

export function pointsOn(scene: Scene, body: string): string[] {
  const slider = named(scene.sliders, body);
  const own = body === GROUND ? scene.ground.map(({ name }) => name) : slider ? [slider.point] : [];
  const attached = scene.points.filter((point) => "body" in point && point.body === body);
  const listed = named(scene.links, body)?.points ?? own;
  return [...new Set([...listed, ...attached.map(({ name }) => name)])];
}

/** The bodies that have a point, the ground included. */
export const carriersOf = (scene: Scene, point: string): string[] =>
  [GROUND, ...bodiesOf(scene).map(({ name }) => name)].filter((body) =>
    pointsOn(scene, body).includes(point),
  );

/** Whether a body cannot be placed until a point has been, so that the point cannot hang from it. */
export function isPlacedFrom(
  scene: Scene,
  body: string,
  point: string,
  seen = new Set<string>(),
): boolean {
  if (seen.has(body)) return false;
  seen.add(body);
  const slider = named(scene.sliders, body);
  const at = named([...scene.pulleys, ...scene.gears, ...scene.arms], body)?.at;
  const needs = named(scene.links, body)?.points.slice(0, 2) ?? [slider?.point ?? at];
  const hosts = needs.map((each) => (typeof each === "string" ? hostOf(scene, each) : undefined));
  return (
    needs.includes(point) ||
    [...hosts, slider?.guide].some(
      (other) => other !== undefined && isPlacedFrom(scene, other, point, seen),
    )
  );
}

export const roundTo = (value: number, step: number): number =>
  step > 0 ? Math.round(value / step) * step : value;

/** A drawn size, which is never rounded to nothing. */
export const sizeOn = ({ step }: Pick<Desk, "step">, length: number): number =>
  Math.max(step, roundTo(length, step));
