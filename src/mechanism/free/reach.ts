import { boxAround, heightOf, widthOf } from "../../math/box";
import { largest } from "../../math/numbers";
import { seededRandom } from "../../math/random";
import { setAngle } from "../../solver/poses";
import type { Pose } from "../pose";
import type { FreeChain } from "./chain";
import { Closer, newPose } from "./closer";

/** The least and greatest position of each slider whose guide has ends. */
export type Stops = ReadonlyMap<number, readonly [number, number]>;

/** Where a chain can be pushed: far more than one driver's cycle may show. */
export interface Reach {
  readonly poses: readonly Pose[];
  readonly stops: Stops;
}

const STRIDE = 0.1;
const POSES = 300;
/** In sizes of the whole chain: how far a slider goes to count as endless, and where it is stopped. */
const [ENDLESS, STOPPED] = [3, 0.6];

export function reachOf(free: FreeChain): Reach {
  const { chain, start, movingBodies } = free;
  const stops = new Map<number, readonly [number, number]>();
  chain.bodies.forEach(({ slide }, body) => slide?.range && stops.set(body, slide.range));
  if (free.geared || free.mobility.actual === 0) return { poses: [start], stops };

  const box = boxAround(chain.points.map((_, point) => start.position(point)));
  const extent = Math.max(chain.size, widthOf(box), heightOf(box));
  const poses = wander(free, stops);
  for (const body of movingBodies.filter((each) => chain.bodies[each].slide)) {
    const { position } = start.sliding(body);
    const furthest = largest(poses.map((pose) => Math.abs(pose.sliding(body).position - position)));
    if (furthest > ENDLESS * extent)
      stops.set(body, [position - STOPPED * extent, position + STOPPED * extent]);
  }
  return { poses: stops.size > 0 ? wander(free, stops) : poses, stops };
}

/** Follows the chain's own curve, through every dead centre. With freedoms to spare it meanders. */
function wander({ skeleton, start, mobility }: FreeChain, stops: Stops): Pose[] {
  const closer = new Closer(skeleton);
  const random = seededRandom(1);
  const pose = newPose(skeleton, start);
  const tracks = skeleton.unknowns.map((each) => ({
    ...pose.poses.coordinates[each],
    scale: skeleton.coordinates[each].scale,
  }));
  const poses = [start];
  const every = mobility.actual > 1 ? 4 : 1;
  for (const { rate } of tracks) rate[0] = 0;
  for (let stride = 0; stride < every * POSES; stride++) {
    if (stride % 8 === 0 && (stride === 0 || mobility.actual > 1))
      for (const { rate, scale } of tracks) rate[0] += scale * (random() - 0.5);
    if (!closer.close(pose)) break;
    if (stride % every === 0) poses.push(copyOf(pose));
    const leaving = [...stops].some(([body, [least, greatest]]) => {
      const { position, velocity } = pose.sliding(body);
      return velocity > 0 ? position > greatest : position < least;
    });
    const pace = largest(tracks.map(({ rate, scale }) => Math.abs(rate[0]) / scale)) || 1;
    for (const track of tracks) {
      track.rate[0] /= leaving ? -pace : pace;
      setAngle(track, 0, track.value[0] + STRIDE * track.rate[0]);
    }
  }
  return poses;
}

function copyOf(pose: Pose): Pose {
  const copy = newPose(pose.skeleton);
  copy.poses.columns.forEach(({ values }, index) => values.set(pose.poses.columns[index].values));
  return copy;
}
