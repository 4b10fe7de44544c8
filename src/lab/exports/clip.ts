import type { Diagram } from "../../figure/diagram";
import { polygonKindOf } from "../../figure/diagrams";
import type { Figure, Size } from "../../figure/figure";
import { MechanismView } from "../../figure/mechanism-view";
import { PAPER } from "../../figure/palette";
import { PolygonView } from "../../figure/polygon-view";
import { figureNodes, writeSvg } from "../../figure/svg";
import type { Pose } from "../../mechanism/pose";
import type { Subject } from "./subject";

const STAGE = { width: 520, height: 420 };
const SIDE = { width: 400, height: 420 };

/** One cycle of a mechanism, with a diagram beside it or over it, at scales that never change. */
export class Clip {
  readonly size: Size;

  private readonly panels: readonly ((pose: Pose) => Figure)[];

  constructor(
    private readonly subject: Subject,
    diagram: Diagram | undefined,
  ) {
    const { simulation, units, switches } = subject;
    const { overview } = simulation;
    const extras = { fit: "cycle" } as const;
    const kind = diagram && polygonKindOf(diagram);
    const overlay =
      kind && switches.has("overlay")
        ? new PolygonView(overview, { ...STAGE, kind, unit: units[kind], overlaid: true })
        : undefined;
    const view = new MechanismView(overview, { ...STAGE, detail: "plate", units });
    const stage = (pose: Pose): Figure =>
      view.figure(pose, {
        traces: switches.has("traces"),
        arrows: switches.has("arrows") ? (kind ?? "velocity") : undefined,
        overlay: overlay && ((lettering) => overlay.parts(pose, extras, lettering)),
      });
    if (!diagram || overlay) {
      [this.size, this.panels] = [STAGE, [stage]];
      return;
    }
    const side = diagram.view(overview, { ...SIDE, units, subject: 0 });
    this.size = { ...STAGE, width: STAGE.width + SIDE.width };
    this.panels = [stage, (pose) => side.figure(pose, extras)];
  }

  /** The seconds that a cycle takes on screen. */
  get watchableTime(): number {
    const { timeline } = this.subject.simulation;
    return this.length / Math.abs(timeline.speed * timeline.watchablePace);
  }

  /** The pose at a share of the cycle from the one on screen. It is solved again in place. */
  poseAt(share: number): Pose {
    const { simulation, travel } = this.subject;
    const { timeline, overview, mechanism } = simulation;
    const onward = travel + mechanism.cycle.way * share * this.length;
    if (timeline.limited) {
      // Out and back is a triangular wave. Its falling side is run against the driver's stated way.
      const phase = (overview.shareAt(onward) + 2) % 2;
      simulation.moveTo(overview.travelAt(phase > 1 ? 2 - phase : phase), phase > 1);
    } else simulation.moveTo(onward);
    return simulation.pose;
  }

  /** An SVG document. */
  frameAt(share: number): string {
    const pose = this.poseAt(share);
    const { width, height } = this.size;
    const panels = this.panels.map((panel, index) => ({
      // An inner <svg> cuts off what would run into the next panel.
      tag: "svg",
      attributes: { x: index * STAGE.width, ...(index === 0 ? STAGE : SIDE) },
      content: figureNodes(panel(pose), PAPER),
    }));
    const attributes = {
      xmlns: "http://www.w3.org/2000/svg",
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      "font-family": "Inter, system-ui, Helvetica, Arial, sans-serif",
    };
    const paper = { tag: "rect", attributes: { width, height, fill: PAPER("card") } };
    return writeSvg({ tag: "svg", attributes, content: [paper, ...panels] });
  }

  /** The driver's travel in a cycle. One that cannot turn right round goes out and back. */
  private get length(): number {
    const { timeline, mechanism } = this.subject.simulation;
    return timeline.limited ? 2 * timeline.span : mechanism.cycle.size;
  }
}
