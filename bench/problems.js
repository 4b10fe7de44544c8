import { readdirSync, readFileSync } from "node:fs";
import { load } from "../dist/library/index.js";

const FOLDER = new URL("../problems/", import.meta.url);

/** What the page does at each keystroke. */
export function problems() {
  const cases = readdirSync(FOLDER).map((file) => {
    const text = readFileSync(new URL(file, FOLDER), "utf8");
    return [file.replace(/\.yaml$/, ""), () => load(text).solve()];
  });
  return { title: "Bundled problems, from text to working", goal: 20, cases: new Map(cases) };
}
