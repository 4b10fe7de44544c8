import { distance } from "../math/vector";
import { GROUND_BODY, type Chain } from "../solver/chain";
import { bodiesByPoint } from "./mobility";

export interface FourBar {
  readonly grashof: "grashof" | "non-grashof" | "change-point";
  readonly type: "crank-rocker" | "double-crank" | "double-rocker" | "triple-rocker";
}

/** Grashof's class, when the chain is four links on four pins. */
export function classifyFourBar(chain: Chain): FourBar | undefined {
  const lengths = fourBarLoop(chain)?.map(({ length }) => length);
  if (!lengths) return undefined;
  const [frame, first, coupler, second] = lengths;
  const [shortest, p, q, longest] = lengths.toSorted((a, b) => a - b);
  const tolerance = 1e-13 * longest;
  const excess = shortest + longest - p - q;
  const grashof =
    excess > tolerance ? "non-grashof" : excess < -tolerance ? "grashof" : "change-point";
  if (grashof === "non-grashof") return { grashof, type: "triple-rocker" };

  // A side link is a crank when the other two reach it both stretched out and folded on the frame.
  const isCrank = (side: number, other: number): boolean =>
    frame + side <= coupler + other + tolerance &&
    Math.abs(frame - side) >= Math.abs(coupler - other) - tolerance;
  const cranks = Number(isCrank(first, second)) + Number(isCrank(second, first));
  return { grashof, type: (["double-rocker", "crank-rocker", "double-crank"] as const)[cranks] };
}

/** A link of a four-bar, with its length from pin to pin. */
export interface Bar {
  readonly body: number;
  readonly length: number;
}

/** The links in order round the loop, starting with the frame. */
export function fourBarLoop(chain: Chain): Bar[] | undefined {
  if (chain.bodies.some((body) => body.slide)) return undefined;
  const carriers = bodiesByPoint(chain);
  // A link drawn between two fixed points is only a part of the frame.
  const inFrame = (body: number): boolean =>
    body !== GROUND_BODY &&
    chain.bodies[body].points.filter(({ point }) => carriers[point].includes(GROUND_BODY)).length >
      1;
  const pins = carriers.map((bodies) => bodies.filter((body) => !inFrame(body)));
  if (chain.bodies.filter(({ points }, body) => points.length > 0 && !inFrame(body)).length !== 4)
    return undefined;

  const bars: Bar[] = [];
  let body = GROUND_BODY;
  let entry: number | undefined;
  do {
    const joints = chain.bodies[body].points.filter(({ point }) => pins[point].length > 1);
    if (joints.length !== 2 || joints.some(({ point }) => pins[point].length > 2)) return undefined;
    bars.push({ body, length: distance(joints[0].local, joints[1].local) });
    entry = joints.find(({ point }) => point !== entry)!.point;
    body = pins[entry].find((other) => other !== body)!;
  } while (body !== GROUND_BODY);
  return bars.length === 4 ? bars : undefined;
}
