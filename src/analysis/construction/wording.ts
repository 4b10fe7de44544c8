import { DEGREE, TURN, withinTurn } from "../../math/angle";
import { heading, type Vector } from "../../math/vector";
import { GROUND_BODY } from "../../solver/chain";
import { spell } from "../captions";
import type { PolygonKind, Side } from "../polygon";
import { forwards, type Hop } from "./hops";
import type { Notation, Word } from "./phrase";
import type { Site, Space, Vertex } from "./space";
import { POLE } from "./step";

export type Role = Side["role"];

/** "b" for a vertex, "bc" for a side. */
export const letters = (...vertices: Vertex[]): Word => ({
  vertices: spell(vertices.map(({ letter }) => letter)),
});

/** "BC". */
export const capitals = (...sites: Site[]): string => spell(sites.map(({ name }) => name));

export const senseOf = (rate: number): string => (rate > 0 ? "counter-clockwise" : "clockwise");

/** Counter-clockwise from the x axis, to a tenth of a degree. */
export const degreesOf = (direction: Vector): number =>
  (Math.round((10 * withinTurn(heading(direction))) / DEGREE) % 3600) / 10;

export const degreesText = (degrees: number): string => `${Number(degrees.toFixed(1))}°`;

/** "up and to the left". Within 10° of an axis, the other part goes unsaid. */
export function wayOf(direction: Vector): string {
  const [x, y] = [Math.cos(heading(direction)), Math.sin(heading(direction))];
  const least = Math.sin(TURN / 36);
  const ways = [
    Math.abs(y) > least ? (y > 0 ? "up" : "down") : "",
    Math.abs(x) > least ? (x > 0 ? "to the right" : "to the left") : "",
  ];
  return ways.filter((way) => way !== "").join(" and ");
}

/** The part of a hop that its own rate sets. */
export const ownRole = (hop: Hop, kind: PolygonKind): Role =>
  hop.slides ? "sliding" : kind === "velocity" ? "whole" : "tangential";

/** A slide along the frame, or a link about a fixed pivot, is a point's whole motion. */
function subjectOf(hop: Hop, separator: string): string {
  const { from, to } = forwards(hop);
  return from.id === POLE ? to.name : `${to.name}${separator}${from.name}`;
}

/** Only on a turning guide is the sliding acceleration a mere part. */
function partOf(space: Space, hop: Hop, kind: PolygonKind, role: Role): Notation["part"] {
  const whole = kind === "velocity" || role === "whole" || !space.turns(hop.body);
  return whole ? undefined : role;
}

export function symbolOf(space: Space, hop: Hop, kind: PolygonKind, role: Role): Notation {
  const letter = kind === "velocity" ? "v" : "a";
  return { letter, of: subjectOf(hop, "/"), part: partOf(space, hop, kind, role) };
}

/** "radial acceleration of C relative to B". */
export function motionOf(space: Space, hop: Hop, kind: PolygonKind, role: Role): string {
  const part = partOf(space, hop, kind, role)?.replace("coriolis", "Coriolis");
  return `${part ? `${part} ` : ""}${kind} of ${subjectOf(hop, " relative to ")}`;
}

/** The name among the mechanism's quantities of a part of a hop, if it has one. */
export function quantityOf(
  space: Space,
  hop: Hop,
  kind: PolygonKind,
  role: Role,
): string | undefined {
  const { name } = space.chain.bodies[hop.body];
  if (role === "coriolis") return `coriolis(${name})`;
  if (hop.slides) return kind === "velocity" ? `sliding(${name})` : undefined;
  if (hop.from.under ?? hop.to.under) return undefined;
  const measure = role === "whole" ? (kind === "velocity" ? "v" : "a") : role;
  return `${measure}(${hop.to.name}/${hop.from.name})`;
}

/** "the path of block B along lever AP". */
export function pathOf(space: Space, slider: number): string {
  const { guide } = space.chain.bodies[slider].slide!;
  const along = guide === GROUND_BODY ? "" : ` along ${space.nameOf(guide)}`;
  return `the path of ${space.nameOf(slider)}${along}`;
}

/** "perpendicular to BC". */
export const bearingOf = (space: Space, hop: Hop): string =>
  hop.slides
    ? `parallel to ${pathOf(space, hop.body)}`
    : `perpendicular to ${capitals(hop.from, hop.to)}`;

/** What is written beside a side. */
export function noteOf(hop: Hop, role: Role): string {
  if (hop.slides) return role === "coriolis" ? "Coriolis" : "∥ guide";
  return `${role === "radial" ? "∥" : "⊥"} ${capitals(hop.from, hop.to)}`;
}
