import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";

/** Σ load × rate over the links and sliders, where `rateOf` gives a body's ω or sliding speed. */
export function overLoads(mechanism: Mechanism, rateOf: (body: number) => number): number {
  const { links, sliders } = mechanism.scene;
  return [...links, ...sliders].reduce(
    (sum, { name, load }) => sum + (load ? load * Math.abs(rateOf(mechanism.bodyNamed(name))) : 0),
    0,
  );
}

export const speedOf = ({ chain }: Mechanism, pose: Pose, body: number): number =>
  chain.bodies[body].slide ? pose.sliding(body).velocity : pose.omega(body);

/** By virtual work, the share of a driver's effort that goes to the linkage's own loads. */
export function effortAgainstLinkage(mechanism: Mechanism, pose: Pose, driver: number): number {
  const power = overLoads(mechanism, (body) => speedOf(mechanism, pose, body));
  return power / speedOf(mechanism, pose, driver);
}

/** Whether a body is a linkage's only driver, so that its effort can be read off the diagram. */
export const drivesAlone = ({ chain: { drives } }: Mechanism, body: number | undefined): boolean =>
  drives.length === 1 && drives[0].body === body && drives[0].speed !== 0;
