import { describe, expect, it } from "vitest";
import { Polygon, sizeOfSide, type PolygonKind, type Side } from "../../src/analysis/polygon";
import {
  add,
  cross,
  distance,
  dot,
  magnitude,
  perpendicular,
  polar,
  scale,
  subtract,
  type Vector,
} from "../../src/math/vector";
import type { Mechanism } from "../../src/mechanism/mechanism";
import type { Pose } from "../../src/mechanism/pose";
import { LINKAGE_NAMES, mechanismOf, posesOf } from "../scenes/bundled";

const KINDS: PolygonKind[] = ["velocity", "acceleration"];

const vectorOf = ({ from, to }: Side, pose: Pose): Vector => subtract(to(pose), from(pose));

/** What counts as nothing, beside the pose's largest rate. */
const slackIn = ({ chain }: Mechanism, pose: Pose, kind: PolygonKind): number =>
  1e-7 * Math.max(...chain.points.map((_, point) => magnitude(pose[kind](point))));

/** The line between the two points that a note such as "⊥ BC" names. */
function armIn(note: string, { chain }: Mechanism, pose: Pose): Vector {
  const letters = note.slice(2);
  for (const [from, first] of chain.points.entries()) {
    const to = chain.points.findIndex(({ name }) =>
      [first.name + name, `${first.name}–${name}`].includes(letters),
    );
    if (to >= 0) return subtract(pose.position(to), pose.position(from));
  }
  throw new Error(`"${note}" names no two points.`);
}

/** Visits each side that has one of some roles, in poses over the whole cycle. */
function eachSide(
  mechanism: Mechanism,
  kind: PolygonKind,
  roles: Side["role"][],
  check: (side: Side, pose: Pose, slack: number) => void,
): void {
  const sides = new Polygon(mechanism, kind).sides.filter(({ role }) => roles.includes(role));
  expect(sides.length).toBeGreaterThan(0);
  for (const pose of posesOf(mechanism, 24)) {
    for (const side of sides) check(side, pose, slackIn(mechanism, pose, kind));
  }
}

const SLIDING = LINKAGE_NAMES.filter((name) => mechanismOf(name).scene.sliders.length > 0);

describe.each(LINKAGE_NAMES)("%s", (name) => {
  const mechanism = mechanismOf(name);

  it("has velocity sides of ω × the link, square to it", () => {
    eachSide(mechanism, "velocity", ["whole"], (side, pose, slack) => {
      const expected = scale(
        perpendicular(armIn(side.note, mechanism, pose)),
        pose.omega(side.body),
      );
      expect(distance(vectorOf(side, pose), expected), side.name).toBeLessThan(slack);
    });
  });

  it("has radial parts of ω²r towards the centre, and tangential parts of αr", () => {
    eachSide(mechanism, "acceleration", ["radial", "tangential"], (side, pose, slack) => {
      const arm = armIn(side.note, mechanism, pose);
      const expected =
        side.role === "radial"
          ? scale(arm, -(pose.omega(side.body) ** 2))
          : scale(perpendicular(arm), pose.alpha(side.body));
      expect(distance(vectorOf(side, pose), expected), side.note).toBeLessThan(slack);
    });
  });

  it.each(KINDS)("has a %s polygon that closes", (kind) => {
    const { sides, vertices } = new Polygon(mechanism, kind);
    for (const pose of posesOf(mechanism, 24)) {
      const slack = slackIn(mechanism, pose, kind);
      const isVertex = (place: Vector): boolean =>
        vertices.some(({ at }) => distance(at(pose), place) < slack);
      // A radial or Coriolis part is followed by the part that finishes the side.
      sides.forEach((side, index) => {
        if (side.role === "radial" || side.role === "coriolis") {
          const both = add(vectorOf(side, pose), vectorOf(sides[index + 1], pose));
          expect(isVertex(side.from(pose)) && isVertex(add(side.from(pose), both))).toBe(true);
        } else {
          expect(isVertex(side.to(pose))).toBe(true);
        }
      });
    }
  });
});

it.each(SLIDING)(
  "%s has sliding sides that run along their guides at the sliders' rates",
  (name) => {
    for (const kind of KINDS) {
      eachSide(mechanismOf(name), kind, ["sliding"], (side, pose, slack) => {
        const expected = polar(pose.sliding(side.body)[kind], pose.angle(side.body));
        expect(distance(vectorOf(side, pose), expected), kind).toBeLessThan(slack);
      });
    }
  },
);

it.each(["slotted-lever", "whitworth", "rotary-engine", "oscillating-cylinder", "oldham-coupling"])(
  "%s has Coriolis parts of 2ωv, turned from the sliding in the sense of ω",
  (name) => {
    eachSide(mechanismOf(name), "acceleration", ["coriolis"], (side, pose, slack) => {
      const sliding = polar(pose.sliding(side.body).velocity, pose.angle(side.body));
      const expected = scale(perpendicular(sliding), 2 * pose.omega(side.body));
      expect(distance(vectorOf(side, pose), expected)).toBeLessThan(slack);
    });
  },
);

it("matches the hand construction of a slotted lever", () => {
  const mechanism = mechanismOf("slotted-lever");
  const { sides, vertices } = new Polygon(mechanism, "velocity");
  const sizeOf = (name: string): number =>
    sizeOfSide(
      sides.find((side) => side.name === name)!,
      mechanism.poseAt(0),
    );
  // The crank stands at 30°, and B's velocity is resolved along and across the lever.
  const speed = 2 * Math.PI * 0.12;
  const between = Math.atan2(0.3 + 0.06, 0.12 * Math.cos(Math.PI / 6)) - Math.PI / 6;
  expect(vertices.map(({ label }) => label)).toEqual(["o, a, c", "b", "p", "r", "b′"]);
  expect(sizeOf("ob")).toBeCloseTo(speed, 12);
  expect(sizeOf("ob′")).toBeCloseTo(speed * Math.cos(between), 12);
  expect(sizeOf("b′b")).toBeCloseTo(speed * Math.sin(between), 12);
});

describe.each(["crank-rocker", "triple-rocker", "stephenson-six-bar", "jansen-leg"])(
  "%s",
  (name) => {
    it.each(KINDS)("has %s images that are like their links and never mirrored", (kind) => {
      const mechanism = mechanismOf(name);
      const { images } = new Polygon(mechanism, kind);
      expect(images.length).toBeGreaterThan(0);
      for (const pose of posesOf(mechanism, 24)) {
        for (const { body, corners, flat } of images) {
          const image = corners.map((corner) => corner(pose));
          const link = image.map((place) => {
            const { point } = mechanism.chain.bodies[body].points.find(
              (each) => distance(pose[kind](each.point), place) === 0,
            )!;
            return pose.position(point);
          });
          const [omega, alpha] = [pose.omega(body), pose.alpha(body)];
          const ratio = kind === "velocity" ? omega ** 2 : omega ** 4 + alpha ** 2;
          expect(flat).toBe(false);
          // A mirror would keep the dot product of two sides, but reverse their cross product.
          for (const product of [dot, cross]) {
            const [drawn, real] = [image, link].map(([a, b, c]) =>
              product(subtract(b, a), subtract(c, a)),
            );
            expect(drawn / (ratio * real)).toBeCloseTo(1, 5);
          }
        }
      }
    });
  },
);
