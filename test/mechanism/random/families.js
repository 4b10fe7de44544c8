import { Designer } from "./designer.js";
import { Dice } from "./dice.js";
import * as parts from "./parts.js";
import { TURN, add, cross, magnitude, polar, subtract, wrapped } from "./plane.js";

/** A fine sweep is solved by other means than a coarse one: each pose from its neighbour. */
const [COARSE, FINE, FINE_SHARE] = [24, 2000, 0.01];

const TWO_WAY_DYADS = ["rrr", "rrr", "rrp", "rpr"];

/** A crank and one dyad, with a point on each of its bodies. */
const singleLoop = (kind) => (d) => {
  const { bodies } = d.dyad(kind, d.crank().pin, "ground", true);
  d.pointOn(bodies[0]);
};

/** A crank and dyads, each hung from the last. Any one of them is the critical one. */
const stack = (count) => (d) => {
  const { dice } = d;
  const critical = Math.floor(dice.between(0, count));
  const bases = ["ground", "ground"];
  let { pin: from, body: carrier } = d.crank();
  for (let k = 0; k < count; k++) {
    const kind = dice.choose(k === critical ? TWO_WAY_DYADS : [...TWO_WAY_DYADS, "rpp"]);
    const { bodies } = d.dyad(kind, from, dice.choose(bases), k === critical);
    bases.push(carrier);
    carrier = dice.choose(bodies);
    from = d.pointOn(carrier);
  }
};

/** Each draws one mechanism with a `Designer`. */
export const FAMILIES = {
  "four-bars": singleLoop("rrr"),
  "slider-cranks": singleLoop("rrp"),
  "slotted levers": singleLoop("rpr"),
  "six-bars": stack(2),
  "eight-bars": stack(3),

  "parallelograms and kites"(d) {
    const { dice, blueprint } = d;
    const { pin } = d.crank();
    const crank = magnitude(d.arm);
    const other = d.style === "grid" ? dice.choose([1, 2, 3]) : dice.between(0.3, 4);
    const miss = d.style === "near" ? d.miss : 0;
    const [frame, a, b] = dice.choose([
      [other, other, crank],
      [crank, other, other],
      [other, crank, other],
      [crank, crank, crank],
    ]);
    // The frame lies along the crank in the critical pose.
    const along = d.style === "grid" ? 0 : d.critical;
    const pivot = blueprint.attach("ground", add(d.centre, polar(frame, along)));
    const { bodies, group } = parts.rrr(blueprint, pin, pivot, {
      a,
      b: b + miss,
      side: dice.sign(),
    });
    group.miss = miss;
    // Its sizes do not say whether the miss opens a gap.
    d.foretold = false;
    if (dice.chance(0.5)) d.dyad(dice.choose(TWO_WAY_DYADS), d.pointOn(dice.choose(bodies)));
  },

  "twin dyads"(d) {
    const { pin } = d.crank();
    for (let k = 0; k < 2; k++) d.dyad(d.dice.choose(TWO_WAY_DYADS), pin, "ground", true);
  },

  "yokes and crossed slides"(d) {
    const { body, pin } = d.crank();
    const { bodies } = d.dice.chance(0.5)
      ? d.rpp(pin, "ground")
      : parts.prp(d.blueprint, [d.line(body), d.line("ground")]);
    d.dyad("rrr", d.pointOn(bodies[0]), "ground", true);
  },

  "slider drivers"(d) {
    d.dyad(d.dice.choose(["rrr", "rpr"]), d.ram().pin, "ground", true);
  },

  "geared five-bars"(d) {
    const first = d.crank();
    d.dyad("rrr", first.pin, d.gearedCrank(first).body, true);
  },

  "floating drivers"(d) {
    const crank = d.crank();
    const [rod, last] = d.dyad(d.dice.choose(["rrr", "rrp"]), crank.pin, "ground", true).bodies;
    driveBy(d, rod, (pose) => cross(...[crank.body, last].map((each) => thrust(d, pose, each))));
  },

  "swinging rams"(d) {
    const crank = d.crank();
    const [lever, block] = d.dyad("rpr", crank.pin, "ground", true).bodies;
    const pivot = d.blueprint.bodies[lever].first;
    driveBy(d, block, (pose) => {
      const span = subtract(pose.places[crank.pin], pose.places[pivot]);
      return cross(thrust(d, pose, crank.body), span) / 2;
    });
  },

  /** Stephenson's six-bar, built from its four-bar and driven from the other end. */
  triads(d) {
    const crank = d.crank();
    const first = d.dice.chance(0.3);
    const [plate, rocker] = d.dyad(
      d.dice.choose(["rrr", "rrp"]),
      crank.pin,
      "ground",
      first,
    ).bodies;
    const [rod, driver] = d.dyad("rrr", d.pointOn(plate), "ground", !first).bodies;
    // The plate is loose where the three lines that hold it meet in one point.
    driveBy(d, driver, (pose) => {
      const legs = [crank.body, rocker, rod];
      const lines = legs.map((leg) => thrust(d, pose, leg));
      const moments = legs.map((leg, k) =>
        cross(subtract(pose.places[d.blueprint.bodies[leg].first], d.centre), lines[k]),
      );
      const minor = (k) => cross(lines[(k + 1) % 3], lines[(k + 2) % 3]);
      return moments.reduce((sum, moment, k) => sum + moment * minor(k), 0) / 2;
    });
  },
};

/** The direction in which a body can pass on force: along a link, or square to a slider's guide. */
const thrust = ({ blueprint }, pose, body) =>
  polar(1, pose.angles[body] + (blueprint.bodies[body].line ? TURN / 4 : 0));

/** Moves the driver to another body. The whole chain is then one group, with the same change points. */
function driveBy(d, body, determinant) {
  const { blueprint } = d;
  const miss = blueprint.groups.find((group) => "miss" in group)?.miss;
  blueprint.driver = body;
  blueprint.groups = [{ name: "the chain", determinant, miss }];
  d.foretold = false;
}

/**
 * The mechanism of one seed. It is redrawn until its own construction closes in a regular first
 * pose, so the library has no reason to refuse it.
 */
export function specimenOf(seed) {
  const dice = new Dice(seed);
  const names = Object.keys(FAMILIES);
  const family = names[seed % names.length];
  const style = dice.choose(["plain", "grid", "near", "near"]);
  for (;;) {
    const designer = new Designer(dice, style);
    FAMILIES[family](designer);
    const { blueprint, miss, foretold } = designer;
    if (!isRegular(blueprint, blueprint.start, 0.02)) continue;
    const critical = style === "near" ? approach(designer) : undefined;
    if (Number.isNaN(critical)) continue;
    if (style === "grid") for (const group of blueprint.groups) group.miss = 0;
    // From a watch's 1 mm to a crane's 100 m.
    const zoom = dice.decades(-3, 2) / blueprint.size();
    const near = style === "near" ? { critical, miss, foretold } : undefined;
    const steps = dice.chance(FINE_SHARE) ? FINE : COARSE;
    return { seed, family, style, blueprint, zoom, near, steps, text: blueprint.text(zoom) };
  }
}

function isRegular(blueprint, number, least) {
  const pose = blueprint.poseAt(number);
  return (
    Object.values(pose.places).every((place) => magnitude(place) < 50) &&
    blueprint.groups.every(({ determinant }) => Math.abs(determinant(pose)) > least)
  );
}

/** The driver's value at about the critical pose, or NaN if the way there is not clear. */
function approach({ blueprint, critical }) {
  const STEPS = 12;
  let value = blueprint.driverIn(blueprint.poseAt(blueprint.start));
  for (let k = 1; k <= STEPS; k++) {
    const number = blueprint.start + ((critical - blueprint.start) * k) / STEPS;
    if (k < STEPS && !isRegular(blueprint, number, 1e-3)) return NaN;
    const change = blueprint.driverIn(blueprint.poseAt(number)) - value;
    // In a gap the critical pose does not close, and the one before it has to serve.
    if (!Number.isNaN(change)) value += blueprint.pushed ? change : wrapped(change);
  }
  return value;
}
