/** inv φ = tan φ − φ: how far round the base circle the involute has come where its pressure angle is φ. */
export const involute = (pressureAngle: number): number => Math.tan(pressureAngle) - pressureAngle;

/** The length of string unwound from the base circle to reach a radius. */
export const rollAt = (base: number, radius: number): number =>
  Math.sqrt(Math.max(0, radius * radius - base * base));

/** inv φ at a radius, where cos φ = base ÷ radius. Inside the base circle it is 0. */
export const involuteAt = (base: number, radius: number): number =>
  involute(Math.atan(rollAt(base, radius) / base));

/** The fewest full-depth teeth that a rack cuts without undercutting: T ≥ 2 ÷ sin²φ. */
export const leastTeeth = (pressureAngle: number): number =>
  Math.ceil(2 / Math.sin(pressureAngle) ** 2 - 1e-9);
