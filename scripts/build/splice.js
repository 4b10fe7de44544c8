/** The code with each edit's text in place of its range. The ranges must not overlap. */
export const spliced = (code, edits) =>
  edits
    .toSorted((one, other) => other.start - one.start)
    .reduce(
      (edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end),
      code,
    );
