// The random trials' own geometry. They share no code with the library that they judge.

export const TURN = 2 * Math.PI;

export const add = (a, b) => [a[0] + b[0], a[1] + b[1]];
export const subtract = (a, b) => [a[0] - b[0], a[1] - b[1]];
export const scale = (a, factor) => [a[0] * factor, a[1] * factor];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
export const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
export const magnitude = (a) => Math.sqrt(dot(a, a));
export const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const heading = (a) => Math.atan2(a[1], a[0]);
export const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];

export function rotate(a, angle) {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [a[0] * cos - a[1] * sin, a[0] * sin + a[1] * cos];
}

/** The same angle, from −π to π. */
export const wrapped = (angle) => angle - TURN * Math.round(angle / TURN);

/** The other side of a right triangle, or NaN. One that is flat but for rounding has none. */
export function otherSide(hypotenuse, side) {
  const square = (hypotenuse - side) * (hypotenuse + side);
  return square < 0 && square > -1e-13 ? 0 : Math.sqrt(square);
}
