/** The last x from `inside` towards `outside` at which `holds` is true, to the last digit. */
export function boundary(holds: (x: number) => boolean, inside: number, outside: number): number {
  for (let halvings = 0; halvings < 100; halvings++) {
    const middle = (inside + outside) / 2;
    if (middle === inside || middle === outside) break;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** A root of f between a and b, where f has opposite signs, by Ridders' method. */
export function root(f: (x: number) => number, a: number, b: number): number {
  let fa = f(a);
  let fb = f(b);
  for (let round = 0; round < 80 && fa * fb < 0; round++) {
    const middle = (a + b) / 2;
    if (middle === a || middle === b) break;
    const fMiddle = f(middle);
    const shift = (Math.sign(fa - fb) * fMiddle) / Math.sqrt(fMiddle * fMiddle - fa * fb);
    const x = middle + (middle - a) * shift;
    const fx = f(x);
    if (fx * fMiddle < 0) [a, fa, b, fb] = [middle, fMiddle, x, fx];
    else if (fx * fa < 0) [b, fb] = [x, fx];
    else [a, fa] = [x, fx];
  }
  return Math.abs(fb) < Math.abs(fa) ? b : a;
}

/** Where f is least between a and b, by golden-section search. f must dip only once there. */
export function minimum(f: (x: number) => number, a: number, b: number): number {
  const GOLDEN = (3 - Math.sqrt(5)) / 2;
  let best = a + GOLDEN * (b - a);
  let least = f(best);
  for (let round = 0; round < 60; round++) {
    if (Math.abs(best - a) > Math.abs(b - best)) [a, b] = [b, a];
    const trial = best + GOLDEN * (b - best);
    const value = f(trial);
    if (value < least) [a, best, least] = [best, trial, value];
    else b = trial;
  }
  return best;
}
