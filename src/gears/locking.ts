import type { Shaft } from "../scene/shafts";
import { LinkworkError } from "../text/error";
import { listOf } from "../text/words";
import type { Axes } from "./axes";
import { groupsOf } from "./groups";
import type { SizedMesh } from "./train";

/** Σ factor × a shaft's speed = 0. */
type Row = Map<Shaft, number>;

/** Adds a term. What cancels is judged beside its own parts, so a ratio of 10¹² is not zero. */
function addTo(row: Row, shaft: Shaft, term: number): void {
  const sum = (row.get(shaft) ?? 0) + term;
  if (Math.abs(sum) <= 1e-12 * Math.abs(term)) row.delete(shaft);
  else row.set(shaft, sum);
}

function eliminate(row: Row, pivot: Shaft, by: Row): void {
  const factor = row.get(pivot);
  if (factor === undefined) return;
  for (const [shaft, entry] of by) addTo(row, shaft, -factor * entry);
}

/** Keyed bodies are one unknown, and held ones are none. */
function rowOf(axes: Axes, { terms }: SizedMesh): Row {
  const row: Row = new Map();
  for (const { body, moves, factor } of terms) {
    const slider = axes.scene.sliders.find(({ name }) => name === body);
    const shaft = axes.shafts.get(slider && moves === "angle" ? slider.guide : body);
    if (shaft?.held.length === 0) addTo(row, shaft, factor);
  }
  return row;
}

/** The shafts that these equations leave no speed but zero, by Gauss–Jordan elimination. */
function stoppedBy(rows: readonly Row[]): Set<Shaft> {
  const reduced = new Map<Shaft, Row>();
  for (const original of rows) {
    const row = new Map(original);
    for (const shaft of original.keys()) {
      const known = reduced.get(shaft);
      if (known) eliminate(row, shaft, known);
    }
    const last = [...row].at(-1);
    if (!last) continue;
    const [pivot, divisor] = last;
    for (const [shaft, entry] of row) row.set(shaft, entry / divisor);
    for (const other of reduced.values()) eliminate(other, pivot, row);
    reduced.set(pivot, row);
  }
  return new Set([...reduced].filter(([, row]) => row.size === 1).map(([shaft]) => shaft));
}

/** Some of the meshes that still lock, and of which none can be spared. */
function leastLocking(
  meshes: readonly SizedMesh[],
  locks: (meshes: readonly SizedMesh[]) => boolean,
): readonly SizedMesh[] {
  let kept = meshes;
  // Halving sheds the bulk of a long train in a few tries. A loop that is still long stays so.
  for (let run = Math.ceil(kept.length / 2), tries = 0; run >= 1; run = Math.floor(run / 2)) {
    for (let from = 0; from < kept.length && tries < 100; tries++) {
      const fewer = [...kept.slice(0, from), ...kept.slice(from + run)];
      if (locks(fewer)) kept = fewer;
      else from += run;
    }
  }
  return kept;
}

function refusal(axes: Axes, loop: readonly SizedMesh[]): LinkworkError {
  const pairs = listOf(loop.map(({ gears: [a, b] }) => `${a.name}–${b.name}`));
  const bodies = new Set(loop.flatMap(({ terms }) => terms.map(({ body }) => body)));
  const held = [...new Set([...bodies].flatMap((body) => axes.shafts.get(body)!.held))].sort();
  const meshes = loop.length === 1 ? `the mesh ${pairs}` : `the meshes ${pairs}`;
  const cause =
    held.length > 0
      ? `with ${listOf(held)} keyed to the ground, nothing in ${meshes} can turn. ` +
        "Free a held body, or remove a mesh."
      : `${meshes} form a loop that asks two different speeds of one shaft, so none can turn. ` +
        "Remove one of them, or change the loop so that its ratios and senses agree.";
  return new LinkworkError(
    `the train is locked: ${cause}`,
    Math.max(...loop.map(({ line }) => line)),
  );
}

/**
 * Refuses a train in which nothing can move, or a driver cannot. One gear may rightly stand still
 * while the rest turn, as in Ferguson's paradox.
 */
export function checkFree(axes: Axes, meshes: readonly SizedMesh[]): void {
  const rows = new Map(meshes.map((mesh) => [mesh, rowOf(axes, mesh)]));
  const stopped = (some: readonly SizedMesh[]): Set<Shaft> =>
    stoppedBy(some.map((mesh) => rows.get(mesh)!));
  const still = stopped(meshes);
  if (still.size === 0) return;

  const ties = [...rows.values()].map((row) => [...row.keys()]);
  const driven = axes.scene.drivers.map(({ body }) => axes.shafts.get(body)!);
  const locked = groupsOf([...new Set(ties.flat())], ties)
    .map((train) =>
      train.every((shaft) => still.has(shaft))
        ? train
        : train.filter((shaft) => still.has(shaft) && driven.includes(shaft)),
    )
    .find((shafts) => shafts.length > 0);
  if (!locked) return;
  const locks = (some: readonly SizedMesh[]): boolean =>
    [...stopped(some)].some((shaft) => locked.includes(shaft));
  throw refusal(axes, leastLocking(meshes, locks));
}
