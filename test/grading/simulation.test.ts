import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { readExercise } from "../../src/grading/exercise";
import { seededRandom } from "../../src/math/random";
import { asShown } from "../../src/mechanism/as-shown";
import { drawByHand } from "./simulation/draughtsman";
import { drawingPlants, readingPlants } from "./simulation/plants";
import { drawnFrom, typedFrom } from "./simulation/student";
import { DEGREE, FOUR_BAR, minus, size, times } from "./support";

const FOLDER = new URL("../../exercises/", import.meta.url);
const [POSES, HONEST_SCRIPTS, PLANTED_SCRIPTS] = [24, 20, 3];

const bundled = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".yaml"))
  .map((name) => parse(readFileSync(new URL(name, FOLDER), "utf8")))
  .filter(({ links }) => links);

// In an engine, a wrong sign in a rubbing velocity is also what the other assembly gives.
const rubbing = { ...parse(FOUR_BAR), exercise: { ask: ["rubbing(B)", "rubbing(C)"] } };
const linkages = [...bundled, rubbing];

/** An exercise in each of its poses whose transmission angles are from 30° to 150°. */
function* posesOf(data) {
  const text = stringify({ ...data, exercise: { ...data.exercise, vary: undefined } });
  const { mechanism } = readExercise(text).stated.linkage;
  for (let k = 0; k < POSES; k++) {
    const pose = mechanism.poseAt(mechanism.cycle.travelAt((k + 0.37) / POSES));
    const angles = mechanism.transmissions.filter(({ inDyad }) => inDyad).map((t) => t.angle(pose));
    if (angles.every((angle) => Math.abs(angle / DEGREE - 90) <= 60))
      yield readExercise(asShown(text, { at: `${pose.at} rad` })).stated;
  }
}

const random = seededRandom(2024);
const steady = () => 0.5;
const honest = { poses: 0, answers: 0, accepted: 0, scripts: 0, whole: 0 };
const planted = new Map();

function sitHonestly(question) {
  const scheme = question.linkage;
  const drawing = drawByHand(scheme.construction, random);
  const asked = question.items.filter(({ vertex }) => !vertex);
  const typed = new Map(asked.map((item) => [item.name, typedFrom(drawing, scheme, item).text]));
  const { marks, score } = question.mark({ typed, drawn: drawnFrom(drawing, scheme) });
  honest.answers += marks.length;
  honest.accepted += marks.filter(({ verdict }) => /correct|follow/.test(verdict)).length;
  honest.scripts += 1;
  honest.whole += Number(score === 1);
}

/** What a plant makes of one item: its value, and an answer that holds it. */
function answerWith(scheme, item, plant, source) {
  const drawing = drawByHand(plant.construction ?? scheme.construction, source, plant.alter);
  if (item.vertex) {
    const { diagram, point } = item.vertex;
    const at = drawing[diagram].get(scheme.construction.vertexOf[point]);
    const answer = { typed: new Map(), drawn: drawnFrom(drawing, scheme, plant) };
    return { vector: times(at, plant.misstated ?? 1), answer };
  }
  const { value, text } = typedFrom(drawing, scheme, item, plant);
  return { value, answer: { typed: new Map([[item.name, text]]), drawn: {} } };
}

const gapBetween = (own, other) =>
  own.vector ? size(minus(own.vector, other.vector)) : Math.abs(own.value - other.value);

function plantIn(question, item, plant) {
  const own = answerWith(question.linkage, item, plant, steady);
  const others = question.mistakesOf(item).filter(({ name }) => name !== plant.name);
  const right = { value: item.exact, vector: item.vector };
  if (![right, ...others].every((other) => gapBetween(own, other) > 2 * item.allowance)) return;
  const tally = planted.get(plant.name) ?? { planted: 0, rightly: 0, wrongly: 0 };
  planted.set(plant.name, tally);
  for (let k = 0; k < PLANTED_SCRIPTS; k++) {
    const { marks } = question.mark(answerWith(question.linkage, item, plant, random).answer);
    const { diagnosis } = marks.find((mark) => mark.item === item);
    tally.planted += 1;
    tally.rightly += Number(diagnosis === plant.name);
    tally.wrongly += Number(diagnosis !== plant.name && diagnosis !== null);
  }
}

function plantAll(question) {
  const scheme = question.linkage;
  const asked = question.items.filter(({ vertex }) => !vertex);
  const vertices = question.items
    .filter(({ vertex }) => vertex)
    .sort((a, b) => scheme.rankOf(a) - scheme.rankOf(b));
  for (const item of asked)
    for (const plant of readingPlants(scheme, item)) plantIn(question, item, plant);
  for (const plant of drawingPlants(scheme)) {
    const moves = (item) =>
      gapBetween(answerWith(scheme, item, plant, steady), item) > 1e-6 * item.allowance;
    const first = vertices.find(moves);
    for (const item of [...(plant.drawnOnly ? [] : asked), ...(first ? [first] : [])])
      plantIn(question, item, plant);
  }
}

beforeAll(() => {
  for (const data of linkages) {
    for (const question of posesOf(data)) {
      honest.poses += 1;
      for (let k = 0; k < HONEST_SCRIPTS; k++) sitHonestly(question);
      plantAll(question);
    }
  }
  if (process.env.FIGURES) console.table({ honest, ...Object.fromEntries(planted) });
}, 300_000);

test("at least 99% of honest answers drawn on A4 are accepted", () => {
  expect(honest.poses).toBeGreaterThan(15 * linkages.length);
  expect(honest.accepted / honest.answers).toBeGreaterThanOrEqual(0.99);
});

test("of planted mistakes, at least 95% are diagnosed rightly and under 1% wrongly", () => {
  const total = (key) => [...planted.values()].reduce((sum, tally) => sum + tally[key], 0);
  expect(planted.size).toBe(10);
  expect(total("rightly") / total("planted")).toBeGreaterThanOrEqual(0.95);
  expect(total("wrongly") / total("planted")).toBeLessThan(0.01);
});
