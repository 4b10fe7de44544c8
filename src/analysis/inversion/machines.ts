import { cross, distance, polar, subtract } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Link, Slider } from "../../scene/scene";
import { jointBetween, numberLinks, type Joint } from "../centres/numbering";

/** What a body does in a machine that the course names. */
export interface Role {
  readonly label: string;
  readonly shape?: Link["shape"] | Slider["shape"];
  /** Whether it is written as the link that guides, where either side of a slide could be. */
  readonly guides?: boolean;
  /**
   * How far along its slide it reaches, given the nearest and the farthest that
   * its partner's pin comes.
   */
  readonly reach?: (near: number, far: number) => number;
}

export interface NamedMachine {
  readonly name: string;
  /** The chain of which it is an inversion. */
  readonly chain: string;
  readonly roles: ReadonlyMap<number, Role>;
}

/** Four bodies in one loop, starting with the fixed one. Joint k joins body k to the next. */
interface Loop {
  readonly bodies: readonly number[];
  readonly joints: readonly Joint[];
}

type Naming = readonly [name: string, first: Role, second: Role, third: Role];

const CRANK: Role = { label: "Crank" };
const ROCKER: Role = { label: "Rocker" };
const COUPLER: Role = { label: "Coupler" };
const BLOCK: Role = { label: "Block" };

/** What the chain is with one body fixed, where it is one of the three chains of four links. */
export function machineOf(mechanism: Mechanism, fixed: number): NamedMachine | undefined {
  for (const loop of loopsFrom(mechanism, fixed)) {
    const slides = loop.joints.filter(({ pin }) => pin === undefined).length;
    const naming = [fourBar, sliderCrank, doubleSlider].at(slides)?.(loop, mechanism);
    if (!naming) continue;
    const [name, ...roles] = naming;
    return {
      name,
      chain: ["four-bar chain", "slider-crank chain", "double-slider chain"][slides],
      roles: new Map(roles.map((role, k) => [loop.bodies[k + 1], role])),
    };
  }
  return undefined;
}

/** The loop, read each way round, so that a pattern need be written only one way. */
function loopsFrom({ chain }: Mechanism, fixed: number): Loop[] {
  if (chain.bodies.length !== 4) return [];
  const ring = numberLinks(chain);
  return [1, 3].flatMap((stride) => {
    const bodies = ring.map((_, k) => ring[(ring.indexOf(fixed) + stride * k) % 4]);
    const joints = bodies.flatMap(
      (body, k) => jointBetween(chain, body, bodies[(k + 1) % 4]) ?? [],
    );
    const braced = [0, 1].some((k) => jointBetween(chain, bodies[k], bodies[k + 2]));
    return joints.length === 4 && !braced ? [{ bodies, joints }] : [];
  });
}

/** R for a pin and P for a slide, from the fixed body round. */
const patternOf = ({ joints }: Loop): string =>
  joints.map(({ pin }) => (pin === undefined ? "P" : "R")).join("");

/** The length of body k of the loop, between its two pins. */
function lengthOf({ joints }: Loop, mechanism: Mechanism, k: number): number {
  const pose = mechanism.poseAt(0);
  return distance(pose.position(joints.at(k - 1)!.pin!), pose.position(joints[k].pin!));
}

function fourBar(loop: Loop, mechanism: Mechanism): Naming | undefined {
  const [frame, first, coupler, second] = [0, 1, 2, 3].map((k) => lengthOf(loop, mechanism, k));
  const slack = 1e-12 * mechanism.chain.size;
  // A side link is a crank when the other two reach it both stretched out and folded on the frame.
  const isCrank = (side: number, other: number): boolean =>
    frame + side <= coupler + other + slack &&
    Math.abs(frame - side) >= Math.abs(coupler - other) - slack;
  if (isCrank(first, second)) {
    return isCrank(second, first)
      ? ["Double crank", CRANK, COUPLER, CRANK]
      : ["Crank-rocker", CRANK, COUPLER, ROCKER];
  }
  if (isCrank(second, first)) return undefined;
  const grashof = mechanism.fourBar?.grashof !== "non-grashof";
  return [grashof ? "Double rocker" : "Triple rocker", ROCKER, COUPLER, ROCKER];
}

function sliderCrank(loop: Loop, mechanism: Mechanism): Naming | undefined {
  const pose = mechanism.poseAt(0);
  const slide = loop.joints.findIndex(({ pin }) => pin === undefined);
  const [before, after] = [3, 1].map((k) => pose.position(loop.joints[(slide + k) % 4].pin!));
  const axis = polar(1, pose.angle(loop.joints[slide].slider!));
  const offset = Math.abs(cross(axis, subtract(after, before)));
  const slack = 1e-12 * mechanism.chain.size;
  // Grashof's rule for this chain: the shorter link turns right round if r + offset ≤ l.
  const turnsIn = (shorter: number, longer: number): boolean =>
    lengthOf(loop, mechanism, shorter) + offset <= lengthOf(loop, mechanism, longer) + slack;

  if (patternOf(loop) === "RRRP") {
    const piston: Role = { label: "Piston", shape: "piston" };
    if (turnsIn(1, 2)) return ["Reciprocating engine", CRANK, { label: "Rod" }, piston];
    // The head lies beyond the sweep of the crank, whose throw is half the stroke.
    const plunger: Role = { ...piston, reach: (near, far) => 1.85 * (near - far) };
    if (turnsIn(2, 1)) return ["Pendulum pump", { label: "Pendulum" }, CRANK, plunger];
  }
  if (patternOf(loop) !== "RRPR") return undefined;
  const slotted: Role = { label: "Slotted link", guides: true };
  if (turnsIn(0, 1)) return ["Whitworth or rotary engine", CRANK, BLOCK, slotted];
  if (!turnsIn(1, 0)) return undefined;
  const name = "Oscillating cylinder or slotted lever";
  if (offset > slack) return [name, CRANK, BLOCK, { ...slotted, label: "Slotted lever" }];
  const rod: Role = {
    label: "Piston rod",
    shape: "piston",
    guides: true,
    reach: (near, far) => 0.25 * near + 0.75 * far,
  };
  return [name, CRANK, rod, { label: "Cylinder", shape: "cylinder" }];
}

function doubleSlider(loop: Loop): Naming | undefined {
  const pattern = patternOf(loop);
  if (pattern === "PRRP") return ["Elliptic trammel", BLOCK, { label: "Bar" }, BLOCK];
  if (pattern === "RRPP") return ["Scotch yoke", CRANK, BLOCK, { label: "Yoke" }];
  if (pattern !== "RPPR") return undefined;
  const flange: Role = {
    label: "Flange",
    shape: "wheel",
    guides: true,
    reach: (_, far) => 3 * far,
  };
  return [
    "Oldham coupling",
    flange,
    { label: "Disc", shape: "disc" },
    { label: "Flange", shape: "disc" },
  ];
}
