import type { Pointer } from "../../analysis/construction/step";
import { Overview } from "../../analysis/overview";
import { roundUp } from "../../math/numbers";
import { subtract, type Vector } from "../../math/vector";
import { Mechanism } from "../../mechanism/mechanism";
import { Pose } from "../../mechanism/pose";
import { plain } from "../../units/format";
import { shifted } from "../centres/shift";
import { pointerShapes } from "../construction/pointer";
import type { Figure, Size } from "../figure";
import { Lettering } from "../lettering";
import { MechanismView } from "../mechanism-view";
import { FOOT, scaleBar } from "../scale-bar";
import { DriverMarks, roomForCranks } from "./driver-marks";

/** CSS pixels in a printed metre. */
const METRE = 96 / 0.0254;

/** The strip that is kept for the scale bar. */
const RAISED: Vector = [0, FOOT + 4];

export interface SpaceOptions extends Size {
  /** Whether to draw it at a draughtsman's scale, which is true when a pixel is 1/96 in. */
  readonly trueScale?: boolean;
  /** Whether it only shows the arrangement, with no speeds and no scale. */
  readonly illustration?: boolean;
}

/** A pose in which only a driving wheel seems to turn, so that no arrow tells another's sense. */
class UntoldPose extends Pose {
  override omega(body: number): number {
    const { drives, bodies } = this.skeleton.chain;
    const isWheel = bodies[body].points.length < 2;
    return isWheel && drives.some((drive) => drive.body === body) ? super.omega(body) : 0;
  }
}

class RestingPose extends Pose {
  override omega(): number {
    return 0;
  }
}

/** A belt's tensions and creep are drawn on it, and are answers. */
function unstrained(mechanism: Mechanism): Mechanism {
  const { scene } = mechanism;
  if (scene.belts.every((belt) => belt.initialTension === undefined)) return mechanism;
  const belts = scene.belts.map((belt) => ({ ...belt, initialTension: undefined }));
  return new Mechanism({ ...scene, belts });
}

const draughtsmanScale = (fitted: number): number =>
  METRE / roundUp(METRE / fitted, [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8]);

/** The mechanism standing still in the file's pose, with nothing on it that is asked for. */
export class SpaceDiagram {
  private readonly mechanism: Mechanism;
  private readonly view: MechanismView;
  private readonly pose: Pose;

  constructor(
    mechanism: Mechanism,
    private readonly options: SpaceOptions,
  ) {
    this.mechanism = unstrained(mechanism);
    const { motion } = this.mechanism;
    const Standing = options.illustration ? RestingPose : UntoldPose;
    this.pose = new Standing(motion.skeleton, motion.posesAt([0]));
    this.view = new MechanismView(new Overview(this.mechanism), {
      width: options.width,
      height: options.height - RAISED[1],
      detail: "sketch",
      framed: [this.pose],
      room: (scale) =>
        options.illustration ? [] : roomForCranks(this.mechanism, this.pose, scale),
      ...(options.trueScale && { roundScale: draughtsmanScale }),
    });
  }

  /** "1:2.5", or "2:1" when it is enlarged. */
  get scale(): string {
    const reduction = METRE / this.view.viewport.scale;
    return reduction >= 1 ? `1:${plain(reduction)}` : `${plain(1 / reduction)}:1`;
  }

  /** `pointer` shows the direction that a step of the construction takes from the mechanism. */
  figure(highlighted?: number, pointer?: Pointer): Figure {
    const { mechanism, view, pose } = this;
    const { width, height, illustration } = this.options;
    if (illustration) return { ...shifted(view.figure(pose), [0, RAISED[1] / 2]), width, height };
    const drawn = view.figure(pose, {
      ...(highlighted !== undefined && { highlighted }),
      remark: (lettering) => [
        { shapes: new DriverMarks(mechanism, pose, view.viewport, lettering).shapes() },
        { shapes: pointer ? pointerShapes(pointer, view.viewport, lettering) : [] },
      ],
    });
    const { parts, labels } = shifted(drawn, RAISED);
    const foot = new Lettering({ left: 0, bottom: 0, right: width, top: height });
    const bar = scaleBar([20, FOOT], view.viewport.scale, mechanism.scene.units, foot);
    return { width, height, parts: [...parts, bar], labels: [...labels, ...foot.labels] };
  }

  /** The link or slider under a place in the figure. */
  bodyAt(place: Vector): number | undefined {
    return this.view.bodyAt(this.pose, subtract(place, RAISED), 12, this.mechanism.linkage);
  }
}
