/** A repeatable stream of numbers in (0, 1), by Lehmer's generator. */
export function seededRandom(seed: number): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = (Math.abs(Math.trunc(seed)) % (MODULUS - 1)) + 1;
  const next = (): number => (state = (state * 48271) % MODULUS) / MODULUS;
  // Small seeds start with small numbers.
  next();
  next();
  return next;
}
