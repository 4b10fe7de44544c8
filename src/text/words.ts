/** "A", "A and B", "A, B and C". A long list is cut short with a count. */
export function listOf(names: readonly string[], conjunction: "and" | "or" = "and"): string {
  const MOST = 8;
  if (names.length > MOST) {
    return `${names.slice(0, MOST - 1).join(", ")} ${conjunction} ${names.length - MOST + 1} more`;
  }
  if (names.length < 2) return names.join("");
  return `${names.slice(0, -1).join(", ")} ${conjunction} ${names[names.length - 1]}`;
}

/** "1 driver", "2 drivers". */
export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
