/** Prints a heading, and gives a function that prints a row under it. */
export function table(title, ...headings) {
  const row = (name, ...cells) =>
    console.log(name.padEnd(22) + cells.map((cell) => cell.padStart(12)).join(""));
  console.log(`\n${title}`);
  row("", ...headings);
  return row;
}

export const verdict = (met) => (met ? "ok" : "MISSED");

/** In ms. The least of many runs is the one that other work disturbed least. */
export function leastTimes(works, rounds) {
  const least = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    works.forEach((prepare, k) => {
      const work = prepare();
      const start = performance.now();
      work();
      least[k] = Math.min(least[k], performance.now() - start);
    });
  }
  return least;
}
