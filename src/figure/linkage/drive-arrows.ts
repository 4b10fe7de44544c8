import { TURN } from "../../math/angle";

import { range } from "../../math/numbers";
import { add, heading, polar, subtract, type Vector } from "../../math/vector";
import type { Pose } from "../../mechanism/pose";
import { GROUND_BODY, type Freedom } from "../../solver/chain";
import { arrow } from "../arrows";
import type { Shape } from "../figure";
import type { Lettering } from "../lettering";
import { arc } from "../outlines";
import type { Viewport } from "../viewport";
import type { Drawing } from "./drawing";

/** An arrow's path in a pose, for a driver that is going forwards or counter-clockwise. */
type Course = (pose: Pose) => Vector[];

/** The length of an arrow, in bars. */
const LENGTH = 2.4;

/** A small arrow by each driver, the way it is going. */
export class DriveArrows {
  protected readonly drives: Freedom[];
  protected readonly courses: Course[];

  constructor(
    protected readonly drawing: Drawing,
    private readonly viewport: Viewport,
    poses: readonly Pose[],
    drives: readonly Freedom[] = drawing.kit.mechanism.chain.drives,
  ) {
    const { linkage } = drawing.kit.mechanism;
    // A wheel has an arrow of its own.
    this.drives = drives.filter(
      ({ body }) => linkage.includes(body) && !drawing.kit.isGeared(body),
    );
    this.courses = this.drives.map((drive) => this.courseOf(drive, poses));
  }

  draw(pose: Pose, lettering: Lettering): Shape[] {
    const { kit } = this.drawing;
    return this.drives.flatMap(({ body, moves }, index) => {
      const way = Math.sign(moves === "angle" ? pose.omega(body) : pose.sliding(body).velocity);
      if (!way) return [];
      const path = this.courses[index](pose);
      lettering.avoid([{ from: path[0], to: path[path.length - 1], radius: 6 }]);
      const style = { ink: kit.colours[body], width: kit.outline, head: 5 + 0.22 * kit.bar };
      return arrow(way > 0 ? path : path.toReversed(), style);
    });
  }

  private courseOf({ body, moves }: Freedom, poses: readonly Pose[]): Course {
    const { kit, ground } = this.drawing;
    const spots = kit.spots(body);
    const fixed = spots.find(({ point }) => kit.carriers[point].includes(GROUND_BODY));
    const centreIn = (pose: Pose): Vector =>
      this.viewport.toFigure(pose.position((fixed ?? spots[0]).point));
    if (moves === "position") {
      const aside = ground.halfWidthOf(body) + 7;
      return (pose) => {
        const middle = add(centreIn(pose), polar(aside, pose.angle(body) + TURN / 4));
        return [-0.5, 0.5].map((share) =>
          add(middle, polar(share * LENGTH * kit.bar, pose.angle(body))),
        );
      };
    }

    const radius = kit.look(body) === "wheel" ? kit.radiusOf(body) + 9 : 2.1 * kit.bar;
    const half = (LENGTH * kit.bar) / radius / 2;
    const around = (centre: Vector, middle: number): Vector[] =>
      arc(centre, radius, middle - half, middle + half);
    if (fixed) {
      const centre = centreIn(poses[0]);
      const paths = range(12).map((k) => around(centre, TURN / 4 + (k * TURN) / 12));
      const clearest = this.drawing.clearestOf(paths, (path) => path, poses, this.viewport);
      return () => clearest;
    }
    // A floating link carries its arrow round with it, behind its first point.
    return (pose) => {
      const far =
        spots.length > 1 ? this.viewport.toFigure(pose.position(spots[1].point)) : undefined;
      return around(
        centreIn(pose),
        far ? heading(subtract(centreIn(pose), far)) : pose.angle(body),
      );
    };
  }
}
