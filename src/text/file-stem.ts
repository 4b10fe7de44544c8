/** A title as the start of a file's name: "Watt's engine" gives "watts-engine". */
export function fileStem(title: string | undefined, otherwise: string): string {
  const words = title?.replace(/['’]/g, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return Array.from(words.join("-").toLowerCase()).slice(0, 60).join("") || otherwise;
}
