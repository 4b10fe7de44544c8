import type { Action } from "../../gears/teeth/action";
import { basePitch, circularPitch } from "../../gears/teeth/cutter";
import { halfWidthAt } from "../../gears/teeth/form";
import { TURN } from "../../math/angle";
import { modulo, range } from "../../math/numbers";
import { add, heading, polar, subtract, toLocal, type Placement } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import type { Pose } from "../../mechanism/pose";
import { assemblyOf, type Member } from "./assembly";

/** Which way the line of action rises: to the right, or to the left. */
export type Lean = 1 | -1;

/** A mesh as seen from its carrier: the pitch point is the origin, and the pinion lies below it. */
export class Contact {
  readonly pinion: Member;
  readonly mate: Member;
  private readonly pinionDrives: boolean;

  constructor(
    private readonly mechanism: Mechanism,
    readonly action: Action,
  ) {
    const { members } = assemblyOf(mechanism);
    this.pinion = members.find(({ form }) => form === action.pinion)!;
    this.mate = members.find(({ form }) => form === action.mate)!;
    const order = driveOrder(mechanism);
    const rank = ({ body }: Member): number => (order.includes(body) ? order.indexOf(body) : 1e9);
    this.pinionDrives = rank(this.pinion) <= rank(this.mate);
  }

  /** The frames of the pinion's teeth and of the mate's. */
  framesIn(pose: Pose): [Placement, Placement] {
    const [own, other] = [this.pinion.frameIn(pose), this.mate.frameIn(pose)];
    const apart = heading(subtract(other.origin, own.origin));
    const towards = { external: apart, internal: apart + TURN / 2, rack: other.angle - TURN / 4 }[
      this.action.pair.toothing
    ];
    const radius = this.action.rollingLevel(this.action.pinion);
    const view = { origin: add(own.origin, polar(radius, towards)), angle: towards - TURN / 4 };
    const seen = ({ origin, angle }: Placement): Placement => ({
      origin: toLocal(view, origin),
      angle: angle - view.angle,
    });
    return [seen(own), seen(other)];
  }

  /** 1 if the teeth pass from left to right, and −1 if from right to left. */
  flowIn(pose: Pose): Lean {
    const carrier = this.mechanism.bodyNamed(this.action.pair.mesh.carrier);
    return pose.omega(this.pinion.body) - pose.omega(carrier) > 0 ? -1 : 1;
  }

  /** Contact starts low on the driver's flank and ends at its tip. */
  leanFor(flow: Lean): Lean {
    return flow > 0 === this.pinionDrives ? 1 : -1;
  }

  /** Where flanks touch on the line of action: as far from the base tangent as each has unwound. */
  placesIn(pose: Pose, lean: Lean): number[] {
    const { pinion, mate, pressureAngle, path, contactRatio } = this.action;
    const [{ angle }, mateFrame] = this.framesIn(pose);
    const unwound = lean * (TURN / 4 - angle) + pressureAngle + halfWidthAt(pinion, pinion.base);
    const place = pinion.base * (unwound - Math.tan(pressureAngle));
    const pitch = basePitch(pinion.cutter);
    const first = path[0] + modulo(place - path[0], pitch);
    const onMate = (each: number): boolean =>
      mate.toothing !== "rack" ||
      Math.abs(lean * each * Math.cos(pressureAngle) - mateFrame.origin[0]) <
        (mate.gear.teeth * circularPitch(mate.cutter)) / 2;
    return range(Math.ceil(contactRatio))
      .map((k) => first + k * pitch)
      .filter((each) => each <= path[1] && onMate(each));
  }
}

/** The bodies in the order in which the drive reaches them, through keys, belts and meshes. */
function driveOrder({ chain }: Mechanism): number[] {
  const reached = new Set(chain.drives.map(({ body }) => body));
  for (const body of reached) {
    for (const { terms } of chain.couplings) {
      if (!terms.some((each) => each.body === body)) continue;
      for (const each of terms) if (each.body > 0) reached.add(each.body);
    }
  }
  return [...reached];
}
