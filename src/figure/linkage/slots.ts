import { clamp } from "../../math/numbers";
import { toLocal, toWorld, type Vector } from "../../math/vector";
import { polygon } from "../figure";
import { band, placed, slab, type Disc } from "../outlines";
import type { Kit, Track } from "./kit";
import type { Solid } from "./solid";

/** Half the length and half the width of a block in a slot, in bars. */
export const BLOCK = { length: 0.95, width: 0.56 };
const CHEEK = 0.42;
/** Half the width of a disc's tongue, in bars. */
export const TONGUE = 0.5;

/** Half the width of a slot, with and without the metal round it. */
export function slotWidths({ bar, outline }: Kit): { inner: number; outer: number } {
  const inner = BLOCK.width * bar + 1.5 * outline;
  return { inner, outer: inner + CHEEK * bar };
}

function ends({ frame, from, to }: Track, kit: Kit, radius: number): Disc[] {
  const overrun = 0.85 * BLOCK.length * kit.bar;
  return [from - overrun, to + overrun].map((x) => ({ at: toWorld(frame, [x, 0]), radius }));
}

/** A slot with its cheeks. Discs on the slot's own line are taken in, as a tapered lever's are. */
export function addSlot(solid: Solid, kit: Kit, track: Track, inLine: readonly Disc[] = []): void {
  const { inner, outer } = slotWidths(kit);
  const cheeks = ends(track, kit, outer);
  solid.pieces.push({ outline: band([...cheeks, ...inLine]), hole: band(ends(track, kit, inner)) });
  solid.capsules.push({ from: cheeks[0].at, to: cheeks[1].at, radius: outer });
}

export const isInLine = (kit: Kit, { frame }: Track, at: Vector): boolean =>
  Math.abs(toLocal(frame, at)[1]) < slotWidths(kit).outer;

/** Joins discs that lie beside a slot to its cheeks, without covering the slot. */
export function addStems(solid: Solid, kit: Kit, track: Track, discs: readonly Disc[]): void {
  const { outer } = slotWidths(kit);
  for (const side of [1, -1]) {
    const beside = discs.filter(({ at }) => side * toLocal(track.frame, at)[1] >= outer);
    if (beside.length === 0) continue;
    const middle =
      beside.reduce((sum, { at }) => sum + toLocal(track.frame, at)[0], 0) / beside.length;
    const foot = clamp(middle, track.from, track.to);
    const root = [-1, 1].map((along) => ({
      at: toWorld(track.frame, [foot + along * beside[0].radius, side * (outer - 1)]),
      radius: 0.1,
    }));
    solid.pieces.push({ outline: band([...beside, ...root]) });
    solid.capsules.push({ from: root[0].at, to: beside[0].at, radius: kit.bar / 2 });
  }
}

/** A groove right across the face of a disc. */
export function addGroove(solid: Solid, kit: Kit, body: number, { frame }: Track): void {
  const half = TONGUE * kit.bar + 1.5 * kit.outline;
  const [along, aside] = toLocal(frame, [0, 0]);
  const reach = Math.sqrt(Math.max(0, kit.radiusOf(body) ** 2 - (Math.abs(aside) + half) ** 2));
  const colour = kit.colours[body];
  const groove = placed(frame, slab(along - reach, along + reach, half, 0));
  solid.markings.push(
    polygon(groove, { fill: `${colour} wash`, stroke: colour, width: kit.outline }),
  );
}
