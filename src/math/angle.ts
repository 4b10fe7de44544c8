export const TURN = 2 * Math.PI;

export const DEGREE = Math.PI / 180;

/** The same direction, in [0, 2π). Rounding just short of a whole turn reads as 0. */
export function withinTurn(angle: number): number {
  const wrapped = angle - TURN * Math.floor(angle / TURN);
  return wrapped > TURN - 1e-13 ? 0 : wrapped;
}

/** The same direction as `angle`, by whole turns as near to `reference` as it can be. */
export const unwrap = (angle: number, reference: number): number =>
  angle + TURN * Math.round((reference - angle) / TURN);
