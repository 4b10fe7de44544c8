/** The end of a command's help: each command line, under a comment on what it does. */
export function examples(purposes: Readonly<Record<string, string>>): string {
  const entries = Object.entries(purposes).map(
    ([line, purpose]) => `  # ${purpose}\n  linkwork ${line}`,
  );
  return `\nExamples:\n${entries.join("\n\n")}`;
}
