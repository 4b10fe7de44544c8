import { plainText } from "../../src/analysis/construction/phrase";
import { readExercise } from "../../src/grading/exercise";

export const DEGREE = Math.PI / 180;

/** A four-bar with a coupler point, whose closed form is `fourBar`. */
export const FOUR_BAR = `
linkwork: 1
params: { crank: 40, angle: 60 }
ground: { A: [0, 0], D: [120, 0] }
points:
  B: [20, 35]
  C: [110, 78]
  E: { link: BC, along: 50, offset: 30 }
links:
  AB: { points: [A, B], length: crank }
  BC: { points: [B, C], length: 100 }
  CD: { points: [D, C], length: 80 }
pins: { B: { radius: 10 }, C: { radius: 10 } }
drivers: [{ body: AB, angle: angle, speed: 10 rad/s cw }]
`;

const turned = (omega, [x, y]) => [-omega * y, omega * x];
export const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
export const times = (a, k) => [a[0] * k, a[1] * k];
export const minus = (a, b) => plus(a, times(b, -1));
export const size = (a) => Math.hypot(a[0], a[1]);
const polar = (r, angle) => [r * Math.cos(angle), r * Math.sin(angle)];

/** The loop equation of FOUR_BAR, solved by hand. `side` is −1 for the other assembly. */
export function fourBar({ side = 1, w2 = -10 } = {}) {
  const t2 = 60 * DEGREE;
  const [B, D] = [polar(0.04, t2), [0.12, 0]];
  const BD = minus(D, B);
  const spread = Math.acos((0.1 ** 2 + size(BD) ** 2 - 0.08 ** 2) / (2 * 0.1 * size(BD)));
  const t3 = Math.atan2(BD[1], BD[0]) + side * spread;
  const DC = minus(plus(B, polar(0.1, t3)), D);
  const t4 = Math.atan2(DC[1], DC[0]);
  const w3 = (0.04 * w2 * Math.sin(t4 - t2)) / (0.1 * Math.sin(t3 - t4));
  const w4 = (0.04 * w2 * Math.sin(t2 - t3)) / (0.08 * Math.sin(t4 - t3));
  const b = turned(w2, B);
  const onCoupler = (offset) =>
    plus(b, turned(w3, plus(polar(0.05, t3), polar(offset, t3 + Math.PI / 2))));
  return { w2, w3, w4, b, c: turned(w4, DC), e: onCoupler(0.03), mirrored: onCoupler(-0.03) };
}

/** A block on a crank of 100 mm at 0°, sliding in a lever whose pivot is 200 mm below. */
export const SLOTTED_LEVER = `
linkwork: 1
ground: { A: [0, 0], C: [0, 200] }
points: { B: [100, 200], P: [180, 360] }
links:
  crank: { points: [C, B], length: 100 }
  lever: { points: [A, P], length: 400 }
sliders: { block: { point: B, guide: lever } }
drivers: [{ body: crank, angle: 0, speed: 10 rad/s ccw }]
`;

export const asking = (file, exercise) => readExercise(`${file}\nexercise: ${exercise}\n`);

export const rotation = (value, unit = "rad/s") =>
  `${Math.abs(value).toPrecision(4)} ${unit} ${value < 0 ? "cw" : "ccw"}`;

/** Each item's verdict, diagnosis and feedback, by name. */
export function marked(exercise, typed = {}, drawings = {}) {
  const drawn = Object.fromEntries(
    Object.entries(drawings).map(([kind, { scale, ...vertices }]) => [
      kind,
      { scale, vertices: new Map(Object.entries(vertices)) },
    ]),
  );
  const { score, marks } = exercise.stated.mark({ typed: new Map(Object.entries(typed)), drawn });
  const entries = marks.map(({ item, verdict, diagnosis, feedback }) => [
    item.name,
    { verdict, diagnosis, feedback: plainText(feedback) },
  ]);
  return { score, ...Object.fromEntries(entries) };
}

/** "correct", or "wrong: wrong-sense". */
export function outcome(file, name, written) {
  const { verdict, diagnosis } = marked(asking(file, `{ ask: ["${name}"] }`), { [name]: written })[
    name
  ];
  return diagnosis ? `${verdict}: ${diagnosis}` : verdict;
}
