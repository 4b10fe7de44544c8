// Files made from the format's grammar. Their parts fit together often enough to be solved.
import fc from "fast-check";
import { stringify } from "yaml";
import { factsOf, symbolNames, type Topic } from "../../../src/problems/symbols";
import { KINDS } from "../../../src/units/dimension";
import { edgeNumber, oneOf } from "./damage";

type Fields = Record<string, fc.Arbitrary<unknown>>;

const rarely = <Value>(rare: fc.Arbitrary<Value>, usual: fc.Arbitrary<Value>, odds = 30) =>
  fc.oneof({ weight: odds, arbitrary: usual }, { weight: 1, arbitrary: rare });

/** A map with every key of `needed`, and each of `optional` about one time in `odds`. */
const entry = (needed: Fields, optional: Fields = {}, odds = 6): fc.Arbitrary<object> =>
  fc.record({
    ...Object.fromEntries(
      Object.entries(optional).map(([key, value]) => [
        key,
        rarely(value, fc.constant(undefined), odds - 1),
      ]),
    ),
    ...needed,
  });

const is = fc.constant;
const list = <Value>(value: fc.Arbitrary<Value>, maxLength: number) =>
  fc.array(value, { minLength: 1, maxLength });

const between = (min: number, max: number, unit = "", step = 1): fc.Arbitrary<string> =>
  rarely(
    edgeNumber,
    fc.integer({ min: min / step, max: max / step }).map((count) => String(count * step)),
  ).map((number) => `${number} ${unit}`.trim());

/** On a coarse grid, points often coincide or fall in line. */
const coordinate = between(-60, 60, "", 20);
const place = fc.tuple(coordinate, coordinate);
const angle = between(-180, 360, "", 45);
const size = rarely(is("p"), between(20, 120, "", 20), 5);
const torque = between(-50, 50, "N m");
const fraction = rarely(edgeNumber, oneOf("0.1 0.3 0.5"));

const turning = (body: fc.Arbitrary<string>) =>
  entry(
    { body, speed: between(-200, 200, "rpm", 50) },
    { angle, acceleration: between(-9, 9, "rad/s^2") },
  );

const link = (...points: string[]) =>
  entry({ points: is(points) }, { length: size, load: torque, shape: oneOf("bar wheel") }, 8);

const slider = (point: string, guide: string) =>
  entry(
    { point: is(point), guide: is(guide) },
    { angle, through: fc.oneof(place, oneOf("A D")), load: between(-90, 90, "N") },
  );

const attached = fc.oneof(
  entry({ link: oneOf("a b"), along: coordinate }, { offset: coordinate }, 2),
  entry({ link: oneOf("a b"), distance: size, angle }),
  entry({ link: oneOf("a b"), distances: fc.tuple(size, size), side: oneOf("left right") }),
);

const linkageOf = (links: Fields, sliders: Fields = {}) =>
  entry(
    {
      ground: entry({ A: place, D: place }),
      points: entry({ B: place, C: place }, { P: attached }, 2),
      links: entry({ a: link("A", "B"), ...links }),
      sliders: entry(sliders),
      drivers: fc.tuple(
        rarely(
          entry({ body: is("c"), speed: between(-2, 2, "m/s") }, { position: coordinate }),
          turning(oneOf("a a a b")),
          6,
        ),
      ),
    },
    { pins: entry({ B: entry({ radius: between(1, 9) }) }), traces: list(oneOf("B C"), 2) },
    2,
  );

const linkage = fc.oneof(
  linkageOf({ b: link("B", "C"), c: link("D", "C") }),
  linkageOf({ b: link("B", "C") }, { c: slider("C", "ground") }),
  linkageOf({ b: link("D", "C") }, { c: slider("B", "b") }),
  linkageOf({}, { b: slider("C", "ground"), c: slider("B", "b") }),
);

const pulley = (x: number) =>
  entry(
    { at: fc.tuple(between(x - 100, x + 100, "", 100), coordinate), diameter: size },
    { friction: fraction, load: torque, face: size },
  );

const belt = (over: fc.Arbitrary<string[]>) =>
  entry(
    { over },
    {
      crossed: fc.boolean(),
      quarterTurn: fc.boolean(),
      outside: list(oneOf("b c"), 1),
      kind: oneOf("flat v rope chain toothed"),
      count: between(1, 5),
      groove: between(20, 60),
      slip: between(0, 9, "%"),
      pitch: between(5, 20),
    },
    14,
  );

const MATERIAL = fc.record(
  {
    width: size,
    thickness: between(1, 9),
    density: between(900, 1200, "kg/m^3"),
    modulus: between(50, 300, "MPa"),
    initialTension: between(0, 2000, "N", 250),
    friction: fraction,
  },
  { requiredKeys: [] },
);

const belts = (over: fc.Arbitrary<string[]>) =>
  fc.tuple(belt(over), MATERIAL).map(([lie, material]) => ({ flat: { ...lie, ...material } }));

const beltDrive = fc.oneof(
  entry({
    pulleys: entry({ a: pulley(0), b: pulley(300) }),
    belts: belts(is(["a", "b"])),
    drivers: fc.tuple(turning(oneOf("a b"))),
  }),
  entry({
    pulleys: entry({ a: pulley(0), b: pulley(300), c: pulley(600) }),
    belts: belts(fc.shuffledSubarray(["a", "b", "c"], { minLength: 3 })),
    drivers: fc.tuple(turning(oneOf("a b c"))),
  }),
);

const gear = (needed: Fields = {}) =>
  entry(
    { teeth: between(4, 60), ...needed },
    {
      kind: oneOf("spur helical bevel worm rack"),
      module: between(1, 4),
      pressureAngle: between(10, 35),
      internal: fc.boolean(),
      count: between(1, 6),
      at: place,
      keyed: oneOf("a b c ground"),
      coaxial: oneOf("a b c"),
      load: torque,
    },
    20,
  );

const MESHES = is([
  ["a", "b"],
  ["b", "c"],
]);

const gearTrain = fc.oneof(
  entry({
    gears: entry({ a: gear(), b: gear(), c: gear() }),
    meshes: MESHES,
    drivers: fc.tuple(turning(oneOf("a b c"))),
  }),
  entry({
    gears: entry({
      a: gear(),
      b: gear({ carrier: is("arm") }),
      c: entry({ internal: is(true), coaxial: is("a") }, { teeth: between(40, 120) }),
    }),
    arms: entry({ arm: entry({ coaxial: is("a") }, { load: torque }) }),
    meshes: MESHES,
    drivers: fc.tuple(turning(oneOf("a b")), turning(oneOf("c arm"))),
  }),
);

const exercise = (asked: fc.Arbitrary<string>, more: Fields = {}) =>
  entry(
    { ask: fc.uniqueArray(asked, { minLength: 1, maxLength: 2 }) },
    {
      tolerance: between(1, 10, "%"),
      vary: entry({ p: entry({ min: between(20, 40), max: between(40, 80) }, { step: fraction }) }),
      ...more,
    },
    3,
  );

const OF_LINKAGE = oneOf(
  "v(C) a(C) v(C/B) radial(B/A) tangential(C/B) omega(b) alpha(b) angle(c) rubbing(B) coriolis(c) sliding(c) stroke(c) timeRatio(c) transmission(C) effort(a)",
);
const OF_BELT = oneOf("omega(b) length(flat) wrap(a) tight(flat) power(flat) creep(flat)");
const DRAW = fc.subarray(["velocity", "acceleration"]);

function fileOf(body: fc.Arbitrary<object>, question: fc.Arbitrary<object>): fc.Arbitrary<string> {
  const top = entry(
    { linkwork: is(1), params: entry({ p: between(20, 80) }) },
    { units: oneOf("mm cm m in ft"), exercise: question },
    3,
  );
  return fc.tuple(top, body, fc.boolean()).map(([start, rest, asJson]) => {
    const json = JSON.stringify({ ...start, ...rest }, null, 1);
    return asJson ? json : stringify(JSON.parse(json));
  });
}

export const scenes = fc.oneof(
  { weight: 2, arbitrary: fileOf(linkage, exercise(OF_LINKAGE, { draw: DRAW })) },
  { weight: 1, arbitrary: fileOf(beltDrive, exercise(OF_BELT)) },
  { weight: 1, arbitrary: fileOf(gearTrain, exercise(oneOf("omega(b) omega(c) effort(a)"))) },
);

function problemsOn(topic: Topic, design: fc.Arbitrary<object>): fc.Arbitrary<string> {
  const symbol = fc.constantFrom(...symbolNames(topic, 4));
  const given = symbol.chain((name) => {
    const { typical, kind } = factsOf(topic, name);
    const usual = fc.constantFrom(0.5, 1, 1, 2).map((factor) => String(factor * typical));
    return rarely(edgeNumber, usual, 10).map((number) => [name, `${number} ${KINDS[kind].si}`]);
  });
  const equation = fc
    .tuple(symbol, oneOf("+ - * / ^"), fc.oneof(symbol, edgeNumber), fc.oneof(symbol, size))
    .map(([left, sign, right, result]) => `${left} ${sign} ${right} = ${result}`);
  const body = entry(
    { problem: is(topic), given: list(given, 12).map(Object.fromEntries) },
    {
      equations: list(equation, 2),
      find: list(symbol, 2),
      keyed: list(fc.tuple(between(1, 4), between(1, 4)), 2),
      neglect: list(oneOf("thickness centrifugal"), 2),
      design,
    },
    8,
  );
  return fileOf(body, exercise(symbol));
}

export const problems = fc.oneof(
  problemsOn("belt", entry({ speeds: list(between(50, 400, "rpm"), 4) })),
  problemsOn(
    "gears",
    entry(
      { train: oneOf("pair compound reverted") },
      { stages: between(1, 4), fewest: between(8, 30), most: between(30, 200) },
    ),
  ),
);
