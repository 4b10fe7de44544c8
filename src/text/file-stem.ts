/** Windows takes these for devices, whatever ending follows. */
const DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)\d)$/;

/** A title as the start of a file's name: "Watt's engine" gives "watts-engine". */
export function fileStem(title: string | undefined, otherwise: string): string {
  const words = title?.replace(/['’]/g, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const stem = Array.from(words.join("-").toLowerCase()).slice(0, 60).join("");
  return stem.replace(DEVICE, `$&-${otherwise}`) || otherwise;
}
