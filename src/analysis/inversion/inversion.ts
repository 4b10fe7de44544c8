import { distance, toWorld, type Placement } from "../../math/vector";
import { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { readScene } from "../../scene/read";
import { GROUND_BODY } from "../../solver/chain";
import { LinkworkError } from "../../text/error";
import { captionsOf } from "../captions";
import { MOST_LINKS } from "../centres/centres";
import { inputChoices } from "./inputs";
import { machineOf, type NamedMachine } from "./machines";
import { membersOf } from "./members";
import { carried, postureOf, seated, seenFrom, type Posture } from "./posture";
import { writeInversion, type Draft } from "./write";

/** Why a mechanism cannot be inverted, if it cannot. */
export function refusalOf({ scene, chain }: Mechanism): string | undefined {
  if (scene.pulleys.length + scene.gears.length + scene.arms.length + chain.couplings.length > 0) {
    return (
      "This scene cannot be inverted, because it has belts, gears or keyed shafts. " +
      "Only a chain of links and sliders can be."
    );
  }
  if (chain.bodies.length > MOST_LINKS)
    return `A chain of more than ${MOST_LINKS} links has too many inversions to show.`;
  return undefined;
}

/** "Crank OA fixed". */
export const fixedCaption = (mechanism: Mechanism, fixed: number): string =>
  `${fixed === GROUND_BODY ? "Frame" : captionsOf(mechanism)[fixed].text} fixed`;

/** The same chain with one of its bodies as the frame, held where the file's pose has it. */
export class Inversion {
  readonly machine: NamedMachine | undefined;
  /** The inverted scene in the file's pose. With the ground fixed it is the original. */
  readonly mechanism: Mechanism;
  /** For each body of the original, its index in `mechanism`. */
  readonly bodies: readonly number[];

  private readonly draft: Draft | undefined;
  private readonly seat: Placement;
  /** Each body's new frame, in its old one. */
  private readonly frames: readonly Placement[];

  /** Throws a `LinkworkError` when there is no such inversion. */
  constructor(
    readonly original: Mechanism,
    readonly fixed: number,
  ) {
    const refusal = refusalOf(original);
    if (refusal) throw new LinkworkError(refusal);
    const start = postureOf(original.poseAt(0));
    this.machine = machineOf(original, fixed);
    this.seat = start[fixed];
    const found = fixed === GROUND_BODY ? undefined : this.drive(start);
    this.draft = found?.draft;
    this.mechanism = found?.mechanism ?? original;
    const members = this.draft?.members;
    this.bodies = start.map((_, body) =>
      members ? this.mechanism.bodyNamed(members[body].name) : body,
    );
    this.frames = members?.map(({ frame }) => frame) ?? start.map((each) => seenFrom(each, each));
  }

  /**
   * Its scene's text, with the chain in a posture. Where its driver cannot start from there, as at
   * a dead centre, it is in the file's pose. With the ground fixed there is none.
   */
  source(posture?: Posture): string | undefined {
    const { original, draft } = this;
    if (!draft) return undefined;
    const there = posture && seated(posture, this.fixed, this.seat);
    const usable = there && assemble(original, draft, there) !== undefined;
    return writeInversion(original, draft, usable ? there : postureOf(original.poseAt(0)));
  }

  /** The chain's posture, read from a pose of this inversion. */
  postureIn(pose: Pose): Posture {
    return this.frames.map((frame, body) =>
      carried(pose.placement(this.bodies[body]), seenFrom(frame, { origin: [0, 0], angle: 0 })),
    );
  }

  /**
   * This inversion with the chain in a posture, whether or not its own driver could bring it there.
   * The pose is only for drawing: it has places and angles, and no rates.
   */
  poseFor(posture: Posture, pose = this.mechanism.poseAt(0)): Pose {
    const { skeleton, poses } = pose;
    seated(posture, this.fixed, this.seat).forEach((old, body) => {
      if (body === this.fixed) return;
      const frame = carried(old, this.frames[body]);
      const { coordinate, offset } = skeleton.angleOf(this.bodies[body]);
      poses.coordinates[coordinate].value[0] = frame.angle - offset;
      for (const { point, local } of skeleton.chain.bodies[this.bodies[body]].points) {
        [poses.points[point].x[0], poses.points[point].y[0]] = toWorld(frame, local);
      }
    });
    return pose;
  }

  /** Takes the first driver that turns right round, or failing that the first that works at all. */
  private drive(start: Posture): { draft: Draft; mechanism: Mechanism } {
    const { original, fixed, machine } = this;
    const members = membersOf(original, fixed, machine);
    const caption = fixedCaption(original, fixed);
    const source = original.scene.title ? `“${original.scene.title}”` : "the scene";
    const heading = {
      title: machine?.name ?? caption,
      description: `An inversion of ${source}. ${caption}; every length and pair is as it was.`,
    };
    let fallback: { draft: Draft; mechanism: Mechanism } | undefined;
    for (const { inputs, mayRevolve } of inputChoices(original, fixed, members)) {
      if (fallback && !mayRevolve) continue;
      const draft = { ...heading, fixed, members, inputs };
      const mechanism = assemble(original, draft, start);
      if (!mechanism) continue;
      if (!mechanism.cycle.limits || inputs.length > 1) return { draft, mechanism };
      fallback ??= { draft, mechanism };
    }
    if (fallback) return fallback;
    throw new LinkworkError(`${caption}: no link can drive the chain from the file's pose.`);
  }
}

/** The drafted scene, if it runs and opens in the posture that it was written for. */
function assemble(original: Mechanism, draft: Draft, posture: Posture): Mechanism | undefined {
  try {
    const mechanism = new Mechanism(readScene(writeInversion(original, draft, posture)));
    const pose = mechanism.poseAt(0);
    const faithful = draft.members.every(({ name, points }, body) => {
      const own = mechanism.chain.bodies[mechanism.bodyNamed(name)].points;
      return points.every((each) => {
        const same = own.find(({ point }) => mechanism.chain.points[point].name === each.name);
        const wanted = toWorld(posture[body], each.local);
        return same && distance(pose.position(same.point), wanted) < 1e-6 * original.chain.size;
      });
    });
    return faithful && !pose.deadCentre ? mechanism : undefined;
  } catch (error) {
    if (error instanceof LinkworkError) return undefined;
    throw error;
  }
}

/** Which body of the original is the frame of a mechanism: the one whose name has gone. */
export function fixedIn(original: Mechanism, { chain }: Mechanism): number {
  const gone = original.chain.bodies.findIndex(({ name }) =>
    chain.bodies.every((body) => body.name !== name),
  );
  return Math.max(gone, GROUND_BODY);
}
