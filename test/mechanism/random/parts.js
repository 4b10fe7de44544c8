// Each function adds a part of stated sizes to a blueprint, with the steps that construct it.
// A dyad returns its `bodies` and its `group`. `side` is +1 or −1, and picks its assembly.
import { add, cross, dot, heading, magnitude, otherSide } from "./plane.js";
import { polar, rotate, scale, subtract } from "./plane.js";

/** A link on a fixed pivot, whose angle is `ratio` × the construction's number + `phase`. */
export function crank(blueprint, centre, length, ratio = 1, phase = 0) {
  const [pivot, pin] = [blueprint.attach("ground", centre), blueprint.newPoint()];
  const link = blueprint.link(pivot, pin, length);
  blueprint.construct(({ places, angles }, number) => {
    angles[link] = ratio * number + phase;
    places[pin] = add(centre, polar(length, angles[link]));
  });
  return { body: link, pin };
}

/** A slider whose position is the construction's number. */
export function ram(blueprint, line) {
  const pin = blueprint.newPoint();
  const slider = blueprint.slider(pin, line);
  blueprint.construct((pose, number) => slideTo(blueprint, pose, slider, number));
  return { body: slider, pin };
}

/** Two links, of lengths a and b, pinned together between two points. */
export function rrr(blueprint, from, to, { a, b, side }) {
  const pin = blueprint.newPoint();
  const bodies = [blueprint.link(from, pin, a), blueprint.link(to, pin, b)];
  blueprint.construct(({ places, angles }) => {
    const gap = subtract(places[to], places[from]);
    const span = magnitude(gap);
    const along = ((a - b) * (a + b)) / (2 * span) + span / 2;
    places[pin] = add(places[from], rotate([along, side * otherSide(a, along)], heading(gap)));
    angles[bodies[0]] = heading(subtract(places[pin], places[from]));
    angles[bodies[1]] = heading(subtract(places[pin], places[to]));
  });
  return dyad(blueprint, bodies, ({ angles }) => Math.sin(angles[bodies[1]] - angles[bodies[0]]));
}

/** A rod from a point to a slider on a line. */
export function rrp(blueprint, from, line, { length, side }) {
  const pin = blueprint.newPoint();
  const [rod, slider] = [blueprint.link(from, pin, length), blueprint.slider(pin, line)];
  blueprint.construct((pose) => {
    const { through, along } = blueprint.lineIn(pose, line);
    const gap = subtract(pose.places[from], through);
    slideTo(blueprint, pose, slider, dot(along, gap) + side * otherSide(length, cross(along, gap)));
    pose.angles[rod] = heading(subtract(pose.places[pin], pose.places[from]));
  });
  return dyad(blueprint, [rod, slider], ({ angles }) => Math.cos(angles[rod] - angles[slider]));
}

/** A block on a point, in a slot that passes `offset` to the left of its lever's pivot. */
export function rpr(blueprint, from, pivot, { offset, side }) {
  const tip = blueprint.newPoint();
  const lever = blueprint.link(pivot, tip, 2);
  const block = blueprint.slider(from, { guide: lever, through: [0, offset], angle: 0 });
  blueprint.construct(({ places, angles, positions }) => {
    const gap = subtract(places[from], places[pivot]);
    positions[block] = side * otherSide(magnitude(gap), offset);
    angles[lever] = angles[block] = heading(gap) - heading([positions[block], offset]);
    places[tip] = add(places[pivot], polar(2, angles[lever]));
  });
  return dyad(blueprint, [lever, block], ({ positions }) => positions[block] / 2);
}

/** A yoke on a line, with a block on a point in a slot at `angle` to that line. */
export function rpp(blueprint, from, line, angle) {
  const yoke = blueprint.slider(blueprint.newPoint(), line);
  const block = blueprint.slider(from, { guide: yoke, through: [0, 0], angle });
  blueprint.construct((pose) => {
    const rail = blueprint.lineIn(pose, line);
    const slot = polar(1, rail.angle + angle);
    const gap = subtract(pose.places[from], rail.through);
    slideTo(blueprint, pose, yoke, cross(gap, slot) / Math.sin(angle));
    pose.positions[block] = cross(rail.along, gap) / Math.sin(angle);
    pose.angles[block] = rail.angle + angle;
  });
  return dyad(blueprint, [yoke, block], ({ angles }) => Math.sin(angles[block] - angles[yoke]));
}

/** Two sliders on one pin, where two lines cross. */
export function prp(blueprint, lines) {
  const pin = blueprint.newPoint();
  const bodies = lines.map((line) => blueprint.slider(pin, line));
  blueprint.construct((pose) => {
    const [first, second] = lines.map((line) => blueprint.lineIn(pose, line));
    const gap = subtract(second.through, first.through);
    const sine = cross(first.along, second.along);
    slideTo(blueprint, pose, bodies[0], cross(gap, second.along) / sine);
    slideTo(blueprint, pose, bodies[1], cross(gap, first.along) / sine);
  });
  return dyad(blueprint, bodies, ({ angles }) => Math.sin(angles[bodies[1]] - angles[bodies[0]]));
}

function slideTo(blueprint, pose, slider, position) {
  const { first, line } = blueprint.bodies[slider];
  const { through, along, angle } = blueprint.lineIn(pose, line);
  pose.positions[slider] = position;
  pose.angles[slider] = angle;
  pose.places[first] = add(through, scale(along, position));
}

function dyad(blueprint, bodies, determinant) {
  const group = { name: bodies.join(" and "), determinant };
  blueprint.groups.push(group);
  return { bodies, group };
}
