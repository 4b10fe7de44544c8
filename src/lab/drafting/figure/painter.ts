import { Remembered } from "../../../elements/sim/figures";
import type { Figure, Part, Shape } from "../../../figure/figure";
import { Lettering, type Habits } from "../../../figure/lettering";
import { FOOT, scaleBar } from "../../../figure/scale-bar";
import type { Vector } from "../../../math/vector";
import {
  carriersOf,
  entriesOfKind,
  named,
  type Part as ScenePart,
} from "../../../scene/edit/parts";
import { sizeOf } from "../../../units/units";
import type { Hand, Seen } from "../model/hand";
import type { Workbench } from "../model/workbench";
import { dimensionsOf, writeDimensions, type Dimension } from "./dimensions";
import { beltHalo, crosshair, ghostOf, gridOf, jointRing, lonePivot, placeDot } from "./marks";

import { RoughView } from "./rough-view";
import { beltLoop } from "./rough-wheels";
import { RunningView } from "./running-view";
import type { View } from "./view";

/** A label may stand on a face this broad, in pixels. */
const BROAD = 45;

const bodyOf = (part: ScenePart | undefined): string | undefined =>
  part && part.kind !== "point" && part.kind !== "belt" ? part.name : undefined;

/** Makes the figure of a workbench, and remembers where things fell in it. */
export class Painter {
  private readonly views = new Remembered<View>();
  private readonly grids = new Remembered<Shape[]>();
  private readonly dimensions = new Remembered<Dimension[]>();
  private readonly habits: Habits = new Map();
  private tags: Seen["tags"] = [];

  constructor(private readonly bench: Workbench) {}

  get seen(): Seen {
    const { viewport, pixel } = this.bench.camera;
    const rooms = this.view.capsules().flatMap(({ body, from, to, radius }) =>
      body === undefined
        ? []
        : {
            body,
            from: viewport.fromFigure(from),
            to: viewport.fromFigure(to),
            radius: radius * pixel,
          },
    );
    return { rooms, tags: this.tags };
  }

  /** `cursor` is where the keyboard points, in metres, while it is in use. */
  figure(hand: Hand, cursor: Vector | undefined): Figure {
    const { sheet, camera, selected, anchors } = this.bench;
    const { viewport, frame, size } = camera;
    const { view } = this;
    // Labels keep their sides while the parts move. At rest, one sheet has one lettering.
    const lettering = new Lettering(frame, this.bench.running ? this.habits : undefined);
    lettering.avoid(view.capsules().filter(({ radius }) => radius < BROAD));
    const bar = scaleBar([16, FOOT], viewport.scale, sheet.scene.units, lettering);
    const notes = view.annotate(lettering);
    const written = writeDimensions(this.shownDimensions, this.bench, view, lettering);
    this.tags = written.tags;

    const { ghost, next, over } = hand;
    const places = [...anchors, ...(next ? [next] : [])];
    const marks = [
      ...this.marksOn(over, false),
      ...this.marksOn(selected, true),
      ...(ghost ? ghostOf(ghost, viewport, lettering) : []),
      ...places.map(({ at }) => placeDot(viewport.toFigure(at))),
      ...(cursor ? [crosshair(viewport.toFigure(cursor))] : []),
    ];
    const parts: Part[] = [
      { shapes: this.grid },
      { shapes: [...written.behind, ...this.lonePivots] },
      ...view.parts(bodyOf(over) ?? bodyOf(selected)),
      ...notes,
      { shapes: [...written.shapes, ...marks] },
      bar,
    ];
    return { ...size, parts, labels: lettering.labels };
  }

  private get view(): View {
    const { sheet, camera } = this.bench;
    const { viewport, size } = camera;
    return this.views.for([sheet, viewport], () => {
      const extent = 0.75 * Math.min(size.width, size.height);
      return sheet.simulation
        ? new RunningView(sheet.simulation, viewport, extent)
        : new RoughView(sheet, viewport, extent);
    });
  }

  private get grid(): Shape[] {
    const { camera, sheet, snaps } = this.bench;
    const pitch = camera.grid(sizeOf(sheet.scene.units));
    return this.grids.for([camera.viewport, pitch, snaps], () =>
      snaps ? gridOf(camera.frame, camera.viewport, pitch) : [],
    );
  }

  private get shownDimensions(): Dimension[] {
    const { sheet, selected, running, camera } = this.bench;
    const { width, height } = camera.size;
    if (running) return [];
    return this.dimensions.for([sheet, selected, camera.size], () =>
      dimensionsOf(sheet, selected, width * height),
    );
  }

  private get lonePivots(): Shape[] {
    const { sheet, camera } = this.bench;
    const { scene } = sheet;
    if (sheet.simulation) return [];
    return scene.ground
      .filter(({ name }) => carriersOf(scene, name).length === 1)
      .flatMap(({ at }) => lonePivot(camera.viewport.toFigure(at)));
  }

  private marksOn(part: ScenePart | undefined, chosen: boolean): Shape[] {
    const { sheet, camera } = this.bench;
    if (!part || !named(entriesOfKind(sheet.scene, part.kind), part.name)) return [];
    if (part.kind === "belt") return [beltHalo(beltLoop(sheet, part.name, camera.viewport))];
    if (part.kind !== "point") return [];
    return jointRing(camera.viewport.toFigure(sheet.shown.place(part.name)), chosen);
  }
}
