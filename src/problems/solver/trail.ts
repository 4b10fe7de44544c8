import { symbolsIn } from "../algebra/term";
import { inputsOf, relationsOf, type Move } from "./plan";

/** Only the moves that some symbols rest on, each just before it is first needed. */
export function trailTo(
  wanted: readonly string[],
  moves: readonly Move[],
  withReasons = false,
): Move[] {
  const finder = new Map(moves.flatMap((move) => move.finds.map((name) => [name, move] as const)));
  const trail = new Set<Move>();
  const visit = (name: string): void => {
    const move = finder.get(name);
    if (!move || trail.has(move)) return;
    inputsOf(move).forEach(visit);
    if (withReasons) reasonsFor(move, moves).forEach(visit);
    trail.add(move);
  };
  wanted.forEach(visit);
  return [...trail];
}

/** The symbols of the comparison that chose a move's relation, unless they rest on such a choice. */
function reasonsFor(move: Move, moves: readonly Move[]): string[] {
  const compared = (each: Move): string[] =>
    relationsOf(each).flatMap(({ because }) => (because ? symbolsIn(because.sides) : []));
  const names = compared(move);
  if (names.length === 0) return names;
  return trailTo(names, moves).some((each) => compared(each).length > 0) ? [] : names;
}
