import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { DisplayUnits } from "../../analysis/display-units";
import type { PolygonKind } from "../../analysis/polygon";
import type { Diagram, DiagramExtras, DiagramView } from "../../figure/diagram";
import { polygonKindOf } from "../../figure/diagrams";
import { MechanismView } from "../../figure/mechanism-view";
import { PolygonView } from "../../figure/polygon-view";
import { Ruler } from "../../render/ruler";
import { Surface } from "../../render/surface";
import { ThemeProbe } from "../../render/theme-probe";
import type { Study } from "../studies/study";
import { isStudy, type Switch, type Tab } from "./show";
import type { Simulation } from "./simulation";

export interface Picture {
  readonly simulation: Simulation;
  readonly switches: ReadonlySet<Switch>;
  /** The tab in front, if there is one, and its element if it is a study. */
  readonly tab: Tab | undefined;
  readonly study: Study | "loading" | "failed" | undefined;
  /** Which of a diagram's subjects is shown. */
  readonly subject: number;
  /** The polygon that is laid over the mechanism, if one is. */
  readonly overlay: PolygonKind | undefined;
  readonly units: DisplayUnits;
  readonly extras: DiagramExtras;
  readonly exaggeration: number | undefined;
}

/** Keeps one value until any of the things that it was made from changes. */
export class Remembered<Value> {
  value: Value | undefined;
  private keys: readonly unknown[] = [];

  for(keys: readonly unknown[], make: () => Value): Value {
    if (this.value === undefined || keys.some((key, index) => key !== this.keys[index])) {
      [this.value, this.keys] = [make(), keys];
    }
    return this.value;
  }
}

/** A simulation's two canvases, and the views that are fitted to them. */
export class Figures implements ReactiveController {
  readonly stage: Surface;
  readonly side: Surface;
  readonly theme: ThemeProbe;
  /** The width inside the card beside the mechanism. */
  readonly ruler: Ruler;
  /** Settles once both canvases can be drawn on. */
  opened: Promise<unknown> = Promise.resolve();

  private readonly mechanismViews = new Remembered<MechanismView>();
  private readonly diagramViews = new Remembered<DiagramView>();
  private readonly overlayViews = new Remembered<PolygonView>();

  constructor(private readonly host: ReactiveControllerHost & Element) {
    const redraw = (): void => {
      host.requestUpdate();
    };
    this.stage = new Surface(redraw);
    this.side = new Surface(redraw);
    this.theme = new ThemeProbe(redraw);
    this.ruler = new Ruler(redraw);
    host.addController(this);
  }

  get mechanismView(): MechanismView | undefined {
    return this.mechanismViews.value;
  }

  get diagramView(): DiagramView | undefined {
    return this.diagramViews.value;
  }

  hostConnected(): void {
    this.theme.forget();
    this.opened = Promise.all([this.stage.open(), this.side.open()]);
  }

  hostDisconnected(): void {
    // An element that is only being moved is back in the page by then, and keeps its canvases.
    queueMicrotask(() => {
      if (this.host.isConnected) return;
      this.stage.close();
      this.side.close();
    });
  }

  measure(): void {
    this.stage.measure();
    this.side.measure();
  }

  draw(picture: Picture): void {
    if (!this.stage.usable) {
      // A theme can change unnoticed while the element is hidden.
      this.theme.forget();
      return;
    }
    const { tab, study, overlay } = picture;
    const diagram = tab && !isStudy(tab) ? tab : undefined;
    this.drawMechanism(picture, (diagram && polygonKindOf(diagram)) ?? "velocity");
    if (diagram && !overlay && this.side.usable) this.drawDiagram(picture, diagram);
    if (typeof study === "object") study.requestUpdate();
  }

  private drawMechanism(picture: Picture, arrowKind: PolygonKind): void {
    const { simulation, switches, study, overlay: kind, units, extras, exaggeration } = picture;
    const { overview, pose } = simulation;
    const { size } = this.stage;
    const keys = [overview, size, Object.values(units).join()];
    const view = this.mechanismViews.for(
      keys,
      () => new MechanismView(overview, { ...size, detail: "plate", units }),
    );
    const polygon =
      kind &&
      this.overlayViews.for(
        [...keys, kind],
        () => new PolygonView(overview, { ...size, kind, unit: units[kind], overlaid: true }),
      );
    const figure = view.figure(pose, {
      traces: switches.has("traces"),
      arrows: switches.has("arrows") ? arrowKind : undefined,
      highlighted: extras.highlighted,
      concealed: extras.concealed,
      exaggeration,
      overlay: polygon && ((lettering) => polygon.parts(pose, extras, lettering)),
      decorate: typeof study === "object" ? study.decorate?.bind(study) : undefined,
    });
    this.stage.draw(figure, this.theme.palette);
  }

  private drawDiagram({ simulation, subject, units, extras }: Picture, diagram: Diagram): void {
    const { overview, pose } = simulation;
    const { size } = this.side;
    const keys = [overview, size, Object.values(units).join(), diagram, subject];
    const view = this.diagramViews.for(keys, () =>
      diagram.view(overview, { ...size, units, subject }),
    );
    this.side.draw(view.figure(pose, extras), this.theme.palette);
  }
}
