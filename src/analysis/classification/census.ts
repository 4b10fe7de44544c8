import type { Mechanism } from "../../mechanism/mechanism";
import { bodiesByPoint } from "../../mechanism/mobility";
import { shaftsOf } from "../../scene/shafts";
import { GROUND_BODY } from "../../solver/chain";
import { listOf } from "../../text/words";
import { captionsOf } from "../captions";
import { numberLinks } from "../centres/numbering";

/** One rigid piece: a body, or several that are keyed together. The frame is number 1. */
export interface CountedLink {
  readonly number: number;
  readonly bodies: readonly number[];
  readonly text: string;
  /** The places at which it is paired with others. A pin is one, however many links share it. */
  readonly nodes: number;
}

/** The pairs at one place. A pin that joins k links is k − 1 of them. */
export interface Joint {
  readonly kind: "turning" | "sliding" | "teeth" | "belt";
  /** The numbers of the links that it joins, rising. */
  readonly links: readonly number[];
  readonly pairs: number;
  /** "Pin B". */
  readonly text: string;
  /** Its pin, or else the body on which it is found. */
  readonly point?: number;
  readonly body: number;
}

/** A chain's links and pairs as they are counted by hand, with Kutzbach's n, j and h. */
export interface Census {
  readonly links: readonly CountedLink[];
  readonly joints: readonly Joint[];
  readonly lower: number;
  readonly higher: number;
  /** 3(n − 1) − 2j − h. */
  readonly freedom: number;
}

const ORDERS = ["unpaired", "singular", "binary", "ternary", "quaternary"];

export const orderOf = ({ nodes }: CountedLink): string => ORDERS[nodes] ?? `${nodes} nodes`;

export const isLower = ({ kind }: Joint): boolean => kind === "turning" || kind === "sliding";

export function censusOf(mechanism: Mechanism): Census {
  const captions = captionsOf(mechanism);
  const pieces = piecesOf(mechanism);
  const joints = jointsOf(mechanism, pieces);
  const links = pieces.map((bodies, index): CountedLink => {
    const names = bodies.map((body) => (body === GROUND_BODY ? "Frame" : captions[body].text));
    const nodes = joints.filter((joint) => joint.links.includes(index + 1)).length;
    return { number: index + 1, bodies, text: listOf(names), nodes };
  });
  const [lower, higher] = [true, false].map((wanted) =>
    joints.reduce((sum, joint) => sum + (isLower(joint) === wanted ? joint.pairs : 0), 0),
  );
  return { links, joints, lower, higher, freedom: 3 * (links.length - 1) - 2 * lower - higher };
}

/** Bodies on one shaft are one link, and a shaft that is held is part of the frame. */
function piecesOf(mechanism: Mechanism): number[][] {
  const frame = [GROUND_BODY];
  const moving: number[][] = [];
  for (const { members, held } of new Set(shaftsOf(mechanism.scene).values())) {
    const bodies = members.map((name) => mechanism.bodyNamed(name)).sort((a, b) => a - b);
    if (held.length > 0) frame.push(...bodies);
    else moving.push(bodies);
  }
  // They are numbered as for instant centres, with mere wheels last.
  const order = [...numberLinks(mechanism.chain), ...mechanism.movingBodies];
  const rank = (bodies: number[]): number => Math.min(...bodies.map((body) => order.indexOf(body)));
  return [frame, ...moving.sort((a, b) => rank(a) - rank(b))];
}

function jointsOf(mechanism: Mechanism, pieces: readonly (readonly number[])[]): Joint[] {
  const { chain, train, belts } = mechanism;
  const captions = captionsOf(mechanism);
  const named = (name: string): number => mechanism.bodyNamed(name);
  const join = (kind: Joint["kind"], bodies: number[], text: string, point?: number): Joint => {
    const numbers = bodies.map((body) => 1 + pieces.findIndex((each) => each.includes(body)));
    const links = [...new Set(numbers)].sort((a, b) => a - b);
    return { kind, links, pairs: links.length - 1, text, point, body: bodies[bodies.length - 1] };
  };

  const pins = bodiesByPoint(chain).map((bodies, point) => {
    const { name, hidden } = chain.points[point];
    return join("turning", bodies, hidden ? `Axle of ${name}` : `Pin ${name}`, point);
  });
  // A wheel that only spins has no points. It turns on an axle in whatever carries it.
  const axles = pieces
    .slice(1)
    .filter((bodies) => bodies.every((body) => chain.bodies[body].points.length === 0))
    .map(([body]) => {
      const { carrier } = train.mounts.get(chain.bodies[body].name)!;
      return join("turning", [named(carrier), body], `Axle of ${captions[body].noun}`);
    });
  const guides = pieces.flatMap((bodies) => {
    const body = bodies.find((each) => chain.bodies[each].slide);
    if (body === undefined) return [];
    const { noun, letters } = captions[body];
    const text = `Guide of ${noun} ${mechanism.linkage.includes(body) ? letters : ""}`.trim();
    return join("sliding", [chain.bodies[body].slide!.guide, body], text);
  });
  const meshes = train.meshes.map(({ gears }) => {
    const bodies = gears.map(({ name }) => named(name));
    return join("teeth", bodies, `Mesh of ${listOf(bodies.map((body) => captions[body].noun))}`);
  });
  const wraps = belts.map(({ path }) =>
    join(
      "belt",
      path.turned.map(({ pulley }) => named(pulley)),
      `Belt ${path.belt.name}`,
    ),
  );
  return [...pins, ...axles, ...guides, ...meshes, ...wraps].filter(({ pairs }) => pairs > 0);
}
