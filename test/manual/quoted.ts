/** Whether a value, rounded to as many decimals as the written number has, is that number. */
export function roundsTo(value: number, written: string): boolean {
  const decimals = written.split(".")[1]?.length ?? 0;
  return Math.abs(value - Number(written)) <= 0.5 * 10 ** -decimals;
}

/** What matches a command's output as it is shown, where `…` stands for anything. */
export function patternOf(shown: string): RegExp {
  const escaped = (part: string): string =>
    part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "\\s+");
  const parts = shown.split("…").map((part) => escaped(part.trim()));
  return new RegExp(`^\\s*${parts.join(".*?")}\\s*$`, "s");
}
