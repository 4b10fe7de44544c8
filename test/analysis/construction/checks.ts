import { plainText } from "../../../src/analysis/construction/phrase";
import { blankDrawing, perform } from "../../../src/analysis/construction/perform";
import type { Construction, Working } from "../../../src/analysis/construction/step";
import { DEGREE } from "../../../src/math/angle";
import { largest } from "../../../src/math/numbers";
import { distance, heading, magnitude, subtract, type Vector } from "../../../src/math/vector";
import type { Mechanism } from "../../../src/mechanism/mechanism";
import type { Pose } from "../../../src/mechanism/pose";
import { sizeOf } from "../../../src/units/units";
import { calculate } from "./calculate";

function assertNear(what: string, actual: number, expected: number, allowance: number): void {
  if (Math.abs(actual - expected) <= allowance) return;
  throw new Error(`${what} is ${actual}, and should be ${expected}`);
}

/** Whether any rate but a driver's was taken from the solver. */
export const borrows = ({ steps }: Construction): boolean =>
  steps.some(({ operation }) => operation.kind === "solved");

/** The operations alone, as plain data and with no pose at hand, land on the solver's values. */
export function checkLanding(mechanism: Mechanism, pose: Pose, made: Construction): void {
  const drawing = blankDrawing();
  for (const step of JSON.parse(JSON.stringify(made.steps))) perform(step, drawing);
  const { chain } = mechanism;
  const given = made.steps.filter(({ operation }) => operation.kind === "given");
  assertNear("the count of given rates", given.length, 2 * chain.drives.length, 0);
  for (const [kind, rate] of [
    ["velocity", "omega"],
    ["acceleration", "alpha"],
  ] as const) {
    // A ten-thousandth of a millimetre on the paper.
    const allowance = 1e-5 * made.scales[kind];
    mechanism.points.forEach(({ name }, point) => {
      const vertex = drawing[kind].get(made.vertexOf[point]) ?? [NaN, NaN];
      assertNear(`the miss in ${kind}(${name})`, distance(vertex, pose[kind](point)), 0, allowance);
    });
    for (const body of mechanism.linkage.filter((each) => !chain.bodies[each].slide)) {
      const name = `${rate}(${chain.bodies[body].name})`;
      const exact = pose[rate](body);
      const slack = (10 * allowance) / chain.size + 1e-7 * Math.abs(exact);
      assertNear(name, drawing.rates.get(name) ?? NaN, exact, slack);
    }
  }
  for (const { name, radius, pairs } of mechanism.pins) {
    for (const pair of pairs) {
      const rate = `rubbing(${pairs.length > 1 ? pair.name : name})`;
      const exact = pose.rubbing(radius, ...pair.bodies);
      assertNear(rate, drawing.rates.get(rate) ?? NaN, exact, 1e-5 * made.scales.velocity);
    }
  }
}

/** The vector that a quantity is the size of, where the pose gives it directly. */
function vectorOf(mechanism: Mechanism, pose: Pose, quantity: string): Vector | undefined {
  const [, measure, subject, base] = /^(\w+)\(([^/]*)\/?(.*)\)$/.exec(quantity)!;
  if (measure === "coriolis") return pose.coriolis(mechanism.bodyNamed(subject));
  const of = (name: string, kind: "position" | "velocity" | "acceleration"): Vector =>
    name ? pose[kind](mechanism.points.findIndex((each) => each.name === name)) : [0, 0];
  if (measure === "radial") return subtract(of(base, "position"), of(subject, "position"));
  if (measure !== "v" && measure !== "a") return undefined;
  const kind = measure === "v" ? "velocity" : "acceleration";
  return subtract(of(subject, kind), of(base, kind));
}

function valueOf(mechanism: Mechanism, pose: Pose, quantity: string): number {
  for (const { radius, pairs } of mechanism.pins) {
    const pair = pairs.find(({ name }) => quantity === `rubbing(${name})`);
    if (pair) return pose.rubbing(radius, ...pair.bodies);
  }
  return mechanism.quantity(quantity).read(pose);
}

function checkLine(mechanism: Mechanism, pose: Pose, line: Working, floor: number): void {
  const { figures, result, remark, quantity } = line;
  const what = `${plainText(line.symbol)} = ${figures} = ${result} ${remark}`;
  if (/NaN|undefined|—|∞/.test(`${figures ?? ""} ${result}`)) throw new Error(what);
  const printed = calculate(result);
  // Three factors and the result are each rounded to four figures.
  const rounding = 2e-3 * Math.abs(printed) + 1e-9;
  if (figures !== undefined) assertNear(what, calculate(figures), printed, rounding);
  if (quantity === undefined) return;

  const exact = valueOf(mechanism, pose, quantity);
  const size = printed * sizeOf(result.split(" ")[1]);
  assertNear(what, size, Math.abs(exact), 5.1e-4 * Math.abs(exact) + floor);
  if (Math.abs(exact) < 10 * floor) return;
  if (/^(omega|alpha)/.test(quantity)) {
    assertNear(`the sense of ${what}`, Number(remark === "clockwise"), Number(exact < 0), 0);
  }
  const vector = vectorOf(mechanism, pose, quantity);
  // At a dead centre the solver has no vector for the ends of a floating driver.
  if (!vector || !(magnitude(vector) > 0)) return;
  const miss = parseFloat(remark!.slice(3)) * DEGREE - heading(vector);
  assertNear(`the direction of ${what}`, Math.abs(Math.sin(miss / 2)), 0, 0.03 * DEGREE);
}

/** Every sum gives its printed result, and every named result is the solver's. */
export function checkArithmetic(mechanism: Mechanism, pose: Pose, made: Construction): void {
  for (const { diagram, working, sentence } of made.steps) {
    const text = plainText(sentence);
    if (/NaN|undefined|object| {2}|\. \p{Lu}/u.test(text) || !text.endsWith("."))
      throw new Error(text);
    const floor = 1e-5 * made.scales[diagram] * largest([1 / mechanism.chain.size], 1);
    for (const line of working) checkLine(mechanism, pose, line, floor);
  }
}
