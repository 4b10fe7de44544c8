import { findSymbol, type Topic } from "./symbols";

export const GREEK = new Map(
  Object.entries({
    beta: "β",
    gamma: "γ",
    eta: "η",
    theta: "θ",
    mu: "μ",
    pi: "π",
    rho: "ρ",
    sigma: "σ",
    tau: "τ",
  }),
);

/** A symbol as the books print it: mu1 is μ with the subscript 1. Undefined if it is no symbol. */
export function lettersOf(
  topic: Topic,
  name: string,
): { base: string; subscript: string | undefined } | undefined {
  const letters = findSymbol(topic, name)
    ?.tex.replace(/\\(?:text|mathit)|[{}]/g, "")
    .replace(/\\([a-z]+)/, (_, word: string) => GREEK.get(word) ?? word)
    .split("_");
  return letters && { base: letters[0], subscript: letters.at(1) };
}
