import type { Overview } from "../../analysis/overview";
import type { PolygonKind } from "../../analysis/polygon";
import { quickReturnOf } from "../../analysis/quick-return";
import { boxAround, heightOf, widthOf } from "../../math/box";
import type { Capsule } from "../../math/capsule";
import { clamp } from "../../math/numbers";
import { add, type Vector } from "../../math/vector";
import { significant } from "../../units/format";
import { pointsOf, type Part } from "../figure";
import type { Frame, Layer, LayerKind, LayerSetting } from "../layer";
import type { Lettering } from "../lettering";
import { FOOT } from "../scale-bar";
import { capsuleOf, quiet, strong } from "../text";
import type { Viewport } from "../viewport";
import { Dial } from "./dial";
import { Drawing } from "./drawing";
import { DriveArrows } from "./drive-arrows";
import { Kit } from "./kit";
import { drawCrankPath, drawTraces } from "./paths";
import { arrowScale, pointArrows } from "./point-arrows";
import { strokeDimension, type Dimension } from "./stroke";

export const LINKAGE_LAYER: LayerKind = {
  spread: ({ mechanism }, poses) =>
    poses.flatMap((pose) => mechanism.points.map((_, point) => pose.position(point))),
  build: (setting) => new LinkageLayer(setting),
};

/** The links, sliders and frame, with the letters of their points. */
class LinkageLayer implements Layer {
  private readonly kit: Kit<Overview>;
  private readonly drawing: Drawing<Overview>;
  private readonly stroke: Dimension | undefined;
  private readonly arrowScales = new Map<PolygonKind, number>();
  private paths: { crank: Part; traces: Part; dial: Dial | undefined } | undefined;
  private driveArrows: DriveArrows | undefined;

  constructor(private readonly setting: LayerSetting) {
    const { overview, poses, scale, extent } = setting;
    // In a larger machine, links are as thick as suits the linkage alone.
    const own = boxAround(LINKAGE_LAYER.spread(overview, poses));
    const side = 1.15 * scale * Math.max(widthOf(own), heightOf(own));
    this.kit = new Kit(overview, scale, clamp(side, 0.5 * extent, extent));
    this.drawing = new Drawing(this.kit);
    this.stroke =
      setting.detail === "plate" ? strokeDimension(this.drawing, setting.units.length) : undefined;
  }

  *reach(): Generator<Vector> {
    yield* this.drawing.reach(this.setting.poses);
    if (!this.stroke) return;
    const { from, to } = capsuleOf(this.stroke.label);
    yield* [...this.stroke.shapes.flatMap(pointsOf), from, to];
  }

  backdrop(frame: Frame): Part[] {
    const { viewport, overlaid } = frame;
    const stroke = this.stroke && !overlaid ? [this.stroke.shapes] : [];
    const fixed = [this.drawing.groundShapes, ...stroke].map((shapes) => viewport.fix(shapes));
    return [...fixed, ...this.drawing.parts(frame, "behind")];
  }

  parts(frame: Frame): Part[] {
    const bodies = this.drawing.parts(frame, "in front");
    if (!frame.traces) return bodies;
    const paths = this.pathsIn(frame.viewport);
    return [...(frame.overlaid ? [] : [paths.crank]), ...bodies, paths.traces];
  }

  capsules({ pose, viewport }: Frame): (Capsule & { body: number })[] {
    return this.drawing.capsules(pose, viewport);
  }

  claim(frames: readonly Frame[], cycle: Lettering): void {
    cycle.avoid(frames.flatMap((frame) => this.capsules(frame)));
    if (this.stroke) this.noteStroke(this.stroke, frames[0], cycle);
  }

  annotate(frame: Frame, lettering: Lettering): Part[] {
    const { pose, viewport, arrows } = frame;
    const { kit, drawing } = this;
    this.driveArrows ??= new DriveArrows(drawing, viewport, this.setting.poses);
    const shapes = [...drawing.centres(pose, viewport), ...this.driveArrows.draw(pose, lettering)];
    if (arrows) {
      const longest = 0.2 * Math.min(widthOf(lettering.frame), heightOf(lettering.frame));
      const pixelsPerUnit = this.arrowScales.get(arrows) ?? arrowScale(kit, arrows, longest);
      this.arrowScales.set(arrows, pixelsPerUnit);
      shapes.push(...pointArrows(kit, pose, { viewport, kind: arrows, pixelsPerUnit }, lettering));
    }
    if (this.stroke && !frame.overlaid && !frame.concealed)
      this.noteStroke(this.stroke, frame, lettering);

    letterPoints(kit, frame, lettering);
    if (frame.traces && !frame.overlaid && !frame.concealed)
      this.pathsIn(viewport).dial?.annotate(lettering);
    return [{ shapes }];
  }

  /** A quick return's dial takes the place of its crank's plain circle. */
  private pathsIn(viewport: Viewport): NonNullable<typeof this.paths> {
    if (this.paths) return this.paths;
    const { kit, drawing, setting } = this;
    const { linkage, movingBodies } = kit.mechanism;
    // Among gears and belts it would be clutter.
    const quickReturn =
      linkage.length === movingBodies.length ? quickReturnOf(kit.mechanism) : undefined;
    const dial = quickReturn && new Dial(drawing, viewport, setting.poses, quickReturn);
    const crank = dial ? { shapes: dial.shapes } : viewport.fix(drawCrankPath(kit));
    return (this.paths = { crank, dial, traces: viewport.fix(drawTraces(kit)) });
  }

  /** The stroke, and a quick return's time ratio. */
  private noteStroke(stroke: Dimension, { viewport }: Frame, lettering: Lettering): void {
    const [from, to] = stroke.ends.map((end) => add(end, viewport.origin));
    lettering.avoid([{ from, to, radius: 3 }]);
    lettering.pin({ ...stroke.label, at: add(stroke.label.at, viewport.origin) });
    const { timeRatio } = this.kit.mechanism.extremes(stroke.slider);
    if (timeRatio === null || timeRatio < 1.0005) return;
    const { right } = lettering.frame;
    const runs = [quiet("time ratio "), strong(significant(timeRatio))];
    lettering.pin({ runs, size: right < 480 ? 13 : 15, at: [right - 20, FOOT], align: "end" });
  }
}

export function letterPoints(kit: Kit, { pose, viewport }: Frame, lettering: Lettering): void {
  const size = widthOf(lettering.frame) < 480 ? 15 : 17;
  kit.mechanism.points.forEach(({ name }, point) => {
    const clearance = (kit.carriers[point].length > 1 ? 0.72 : 0.5) * kit.bar + 3;
    lettering.near(`point ${name}`, viewport.toFigure(pose.position(point)), clearance, {
      runs: [strong(name)],
      size,
    });
  });
}
