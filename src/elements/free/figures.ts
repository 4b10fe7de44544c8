import type { DisplayUnits } from "../../analysis/display-units";
import { Overview } from "../../analysis/overview";
import type { PolygonKind } from "../../analysis/polygon";
import type { Figure } from "../../figure/figure";
import { FreePolygonView } from "../../figure/free/polygon";
import { speedPlot } from "../../figure/free/speed-plot";
import { FreeView } from "../../figure/free/view";
import type { FreeChain } from "../../mechanism/free/chain";
import type { Freedom } from "../../solver/chain";
import { Remembered, type Figures } from "../sim/figures";
import { wordsOf, type Switch } from "../sim/show";
import type { FreeSimulation } from "./simulation";

export interface FreeTab {
  /** Its word in the `show` attribute, and that of its group. */
  readonly name: PolygonKind | "plots";
  readonly group: string;
  readonly tab: string;
  readonly title: string;
}

const TABS: readonly FreeTab[] = [
  { name: "velocity", group: "diagrams", tab: "Velocity", title: "Velocity diagram" },
  { name: "acceleration", group: "diagrams", tab: "Acceleration", title: "Acceleration diagram" },
  { name: "plots", group: "studies", tab: "Speed plot", title: "Speed against time" },
];

/** The tabs that `show` asks for and the chain has. A structure has none. */
export function tabsOf(show: string | undefined, free: FreeChain): FreeTab[] {
  const words = wordsOf(show);
  const polygons = free.linkage.length > 0 && free.mechanism !== undefined;
  return TABS.filter(({ name }) => (name === "plots" ? free.mobility.actual > 0 : polygons)).filter(
    ({ name, group }) => words.includes(name) || words.includes(group),
  );
}

/** What one frame shows. */
export interface FreePicture {
  readonly simulation: FreeSimulation;
  readonly switches: ReadonlySet<Switch>;
  readonly tabs: readonly FreeTab[];
  readonly tab: FreeTab | undefined;
  /** What the buttons push and the plot follows. */
  readonly watched: Freedom;
  readonly units: DisplayUnits;
  readonly paused: boolean;
  readonly highlighted: number | undefined;
  readonly concealed: boolean;
}

/** The views of a free chain that are fitted to a simulation's two canvases. */
export class FreeFigures {
  readonly chainViews = new Remembered<FreeView>();
  readonly polygonViews = new Remembered<FreePolygonView>();

  constructor(readonly canvases: Figures) {}

  draw(picture: FreePicture): void {
    const { stage, side, theme } = this.canvases;
    const { simulation, switches, tab, units, highlighted } = picture;
    if (!stage.usable) {
      theme.forget();
      return;
    }
    const view = this.chainViews.for(
      [simulation, stage.size, Object.values(units).join()],
      () => new FreeView(simulation.chain, { ...stage.size, detail: "plate", units }),
    );
    const marks = { ...simulation.marks(switches.has("traces")), highlighted };
    stage.draw(view.marked(simulation.pose, marks), theme.palette);
    if (!tab || !side.usable) return;
    const figure = tab.name === "plots" ? this.plot(picture) : this.polygon(picture, tab.name);
    side.draw(figure, theme.palette);
  }

  private polygon(picture: FreePicture, kind: PolygonKind): Figure {
    const { simulation, units, paused, highlighted, concealed } = picture;
    const { size } = this.canvases.side;
    const unit = units[kind];
    const view = this.polygonViews.for(
      [simulation, size, kind, unit],
      () => new FreePolygonView(new Overview(simulation.chain.mechanism!), { ...size, kind, unit }),
    );
    const fit = paused ? "pose" : "cycle";
    return view.figure(simulation.pose, { fit, measured: paused && !concealed, highlighted });
  }

  private plot({ simulation, watched, units }: FreePicture): Figure {
    const { body, moves } = watched;
    const { captions, colours, past, memory } = simulation;
    this.polygonViews.value = undefined;
    return speedPlot({
      ...this.canvases.side.size,
      title: `${captions[body].text}, ${moves === "angle" ? "ω" : "v"}`,
      unit: moves === "angle" ? units.angularVelocity : units.velocity,
      colour: colours[body],
      moments: past.map(({ time, speeds }) => ({ time, speed: speeds[body] })),
      window: memory,
    });
  }
}
