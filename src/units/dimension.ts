/** Powers of the base quantities. Angle is one of them, so that rpm is never taken for a rate. */
export type Dimension = readonly [length: number, mass: number, time: number, angle: number];

export const NONE: Dimension = [0, 0, 0, 0];

/** The dimension of a × bᵖᵒʷᵉʳ. */
export const combine = (a: Dimension, b: Dimension, power: number): Dimension => [
  a[0] + b[0] * power,
  a[1] + b[1] * power,
  a[2] + b[2] * power,
  a[3] + b[3] * power,
];

export const sameDimension = (a: Dimension, b: Dimension): boolean =>
  a.every((power, i) => Math.abs(power - b[i]) < 1e-9);

export interface KindFacts {
  readonly dimension: Dimension;
  /** The symbol of its SI unit. */
  readonly si: string;
  /** What messages call it. */
  readonly noun: string;
  readonly examples: string;
}

const kind = (dimension: Dimension, si: string, noun: string, examples: string): KindFacts => ({
  dimension,
  si,
  noun,
  examples,
});

export const KINDS = {
  number: kind(NONE, "", "a plain number", "3 or 0.25"),
  ratio: kind(NONE, "", "a ratio", "0.03 or 3%"),
  length: kind([1, 0, 0, 0], "m", "a length", "40 mm or 1.5 in"),
  area: kind([2, 0, 0, 0], "m²", "an area", "600 mm² or 6 cm²"),
  mass: kind([0, 1, 0, 0], "kg", "a mass", "2 kg or 500 g"),
  time: kind([0, 0, 1, 0], "s", "a time", "2 s or 1 min"),
  angle: kind([0, 0, 0, 1], "rad", "an angle", "60 deg or 1.05 rad"),
  velocity: kind([1, 0, -1, 0], "m/s", "a linear speed", "0.3 m/s or 12 in/s"),
  acceleration: kind([1, 0, -2, 0], "m/s²", "a linear acceleration", "2 m/s² or 6 ft/s²"),
  angularVelocity: kind([0, 0, -1, 1], "rad/s", "an angular speed", "120 rpm cw or 10 rad/s ccw"),
  angularAcceleration: kind([0, 0, -2, 1], "rad/s²", "an angular acceleration", "30 rad/s² cw"),
  force: kind([1, 1, -2, 0], "N", "a force", "500 N or 100 lbf"),
  torque: kind([2, 1, -2, 0], "N·m", "a torque", "240 N m or 50 lbf ft"),
  power: kind([2, 1, -3, 0], "W", "a power", "7.5 kW or 10 hp"),
  stress: kind([-1, 1, -2, 0], "Pa", "a stress", "2 MPa or 300 psi"),
  density: kind([-3, 1, 0, 0], "kg/m³", "a density", "1000 kg/m³"),
  massPerLength: kind([-1, 1, 0, 0], "kg/m", "a mass per length", "0.9 kg/m"),
  forcePerLength: kind([0, 1, -2, 0], "N/m", "a force per length", "14 N/mm"),
  inertia: kind([2, 1, 0, 0], "kg·m²", "a moment of inertia", "0.02 kg m²"),
  perTime: kind([0, 0, -1, 0], "s⁻¹", "a number per time", "0.5 per s"),
  damping: kind([0, 1, -1, 0], "N·s/m", "a force per speed", "4 N s/m"),
  rotaryDamping: kind([2, 1, -1, -1], "N·m·s/rad", "a torque per speed", "0.1 N m s/rad"),
  perLength: kind([-1, 0, 0, 0], "m⁻¹", "a number per length", "8 per in or 0.25 per mm"),
} as const;

export type Kind = keyof typeof KINDS;

/** The first kind that has this dimension. */
export const kindOf = (dimension: Dimension): Kind | undefined =>
  (Object.keys(KINDS) as Kind[]).find((name) => sameDimension(KINDS[name].dimension, dimension));
