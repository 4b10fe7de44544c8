/** From the least to the greatest that real drives have, in SI. */
export type Range = readonly [least: number, greatest: number];

/** Generous, so that a value outside one is far more likely a slip of the pen than a design. */
export const USUAL = {
  friction: [0.05, 1],
  /** Half the angle of a usual groove falls below this. */
  groove: [(25 * Math.PI) / 180, Math.PI],
  slip: [0, 0.2],
  speed: [0, 100],
  /** From light fabric to a steel band, as is the modulus. */
  density: [300, 9000],
  modulus: [1e6, 250e9],
  massPerLength: [0.001, 50],
} as const satisfies Record<string, Range>;

export const isWithin = ([least, greatest]: Range, value: number): boolean =>
  value >= least * (1 - 1e-9) && value <= greatest * (1 + 1e-9);

/** "0.05 to 1", or "under 20%". */
export const rangeText = ([least, greatest]: Range, show: (value: number) => string): string =>
  least === 0 ? `under ${show(greatest)}` : `${show(least)} to ${show(greatest)}`;
