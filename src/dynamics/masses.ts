import { convexHull } from "../math/hull";
import { largest } from "../math/numbers";
import {
  ORIGIN,
  add,
  between,
  cross,
  distance,
  magnitude,
  scale,
  type Vector,
} from "../math/vector";
import type { Anatomy } from "../mechanism/anatomy";
import { bodiesByPoint } from "../mechanism/mobility";
import type { BodyPhysics } from "../scene/physics";
import { LinkworkError } from "../text/error";
import { quoted } from "../text/nearest";
import { listOf } from "../text/words";

export interface Mass {
  readonly mass: number;
  /** In the body's own frame. */
  readonly centre: Vector;
  /** About the centre. */
  readonly inertia: number;
}

const STEEL = 7850;
/** A bar's width and every part's thickness, as shares of the chain's size. */
const [WIDTH, THICKNESS] = [0.06, 0.03];

/** Parts cut from one sheet, each with its area standing for its mass. */
function rod(from: Vector, to: Vector, width: number): Mass {
  const length = distance(from, to);
  const mass = length * width;
  return { mass, centre: between(from, to, 0.5), inertia: (mass * length ** 2) / 12 };
}

function rectangle(length: number, width: number): Mass {
  const mass = length * width;
  return { mass, centre: ORIGIN, inertia: (mass * (length ** 2 + width ** 2)) / 12 };
}

function ring(outer: number, inner = 0): Mass {
  const mass = Math.PI * (outer ** 2 - inner ** 2);
  return { mass, centre: ORIGIN, inertia: (mass * (outer ** 2 + inner ** 2)) / 2 };
}

/** About its centroid, a triangle has I = m (a² + b² + c²) / 36. */
function triangle(a: Vector, b: Vector, c: Vector): Mass {
  const mass = Math.abs(cross(a, b) + cross(b, c) + cross(c, a)) / 2;
  const sides = distance(a, b) ** 2 + distance(b, c) ** 2 + distance(c, a) ** 2;
  return { mass, centre: scale(add(add(a, b), c), 1 / 3), inertia: (mass * sides) / 36 };
}

/** By the theorem of parallel axes. */
function combined(parts: readonly Mass[]): Mass {
  const mass = parts.reduce((sum, part) => sum + part.mass, 0);
  const centre = parts.reduce(
    (sum, part) => add(sum, scale(part.centre, part.mass / mass)),
    ORIGIN,
  );
  const inertia = parts.reduce(
    (sum, part) => sum + part.inertia + part.mass * distance(part.centre, centre) ** 2,
    0,
  );
  return { mass, centre, inertia };
}

/** A slender bar through points in line, or else a plate with half a bar along each edge. */
function plate(places: readonly Vector[], width: number): Mass[] {
  const corners = convexHull(places, (place) => place);
  return [
    ...corners.map((corner, k) => rod(corner, corners.at(k - 1)!, width / 2)),
    ...corners.slice(2).map((corner, k) => triangle(corners[0], corners[k + 1], corner)),
  ];
}

function partsOf({ scene, chain, train }: Anatomy, body: number): Mass[] {
  const { name, points, slide } = chain.bodies[body];
  const width = WIDTH * chain.size;
  const places = points.map(({ local }) => local);
  const gear = train.gears.get(name);
  if (gear) {
    const radius = (gear.module * gear.teeth) / 2;
    if (slide) return [rectangle(2 * Math.PI * radius, 4 * gear.module)];
    return [gear.internal ? ring(radius + 4 * gear.module, radius) : ring(radius)];
  }
  const pulley = scene.pulleys.find((each) => each.name === name);
  if (pulley) return [ring((pulley.diameter ?? chain.size) / 2)];
  if (train.mounts.has(name)) {
    const planets = [...train.mounts.values()].filter(({ carrier }) => carrier === name);
    return [
      rectangle(
        2 *
          largest(
            planets.map(({ local }) => magnitude(local)),
            width,
          ),
        width,
      ),
    ];
  }
  if (slide) return [rectangle(3.4 * width, 1.6 * width), ...plate(places, width)];
  if (scene.links[body - 1].shape !== "wheel") return plate(places, width);
  // As it is drawn: a rim well outside its crank pin, or through a point that only marks it.
  const carriers = bodiesByPoint(chain);
  const reaches = points.map(
    ({ point, local }) => magnitude(local) * (carriers[point].length > 1 ? 1.55 : 1),
  );
  const radius = largest(reaches) + 0.6 * width;
  return [ring(radius, radius - 0.55 * width)];
}

/** A body's mass as the file states it, and otherwise as its shape in steel would have it. */
export function massOf(anatomy: Anatomy, body: number, stated?: BodyPhysics): Mass {
  const { chain, train } = anatomy;
  const shape = combined(partsOf(anatomy, body));
  const one = stated?.mass ?? shape.mass * THICKNESS * chain.size * STEEL;
  const inertia = stated?.inertia ?? (shape.inertia / shape.mass) * one;
  // One planet moves as all its copies do, so it stands for them.
  const count = train.gears.get(chain.bodies[body].name)?.count ?? 1;
  const centre = stated?.centre === undefined ? shape.centre : centreOf(anatomy, body, stated);
  return { mass: count * one, centre, inertia: count * inertia };
}

function centreOf({ chain }: Anatomy, body: number, { name, centre, line }: BodyPhysics): Vector {
  const own = chain.bodies[body].points.filter(({ point }) => !chain.points[point].hidden);
  const names = own.map(({ point }) => chain.points[point].name);
  const index = names.indexOf(centre!);
  if (index >= 0) return own[index].local;
  const choices = names.length > 0 ? `Choose ${listOf(names, "or")}, or attach` : "Attach";
  throw new LinkworkError(
    `the centre of ${quoted(name)} is ${centre!}, which it does not carry. ${choices} a point to it.`,
    line,
  );
}
