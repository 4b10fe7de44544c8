import type { LitElement, TemplateResult } from "lit";
import { defaultUnits } from "../../analysis/display-units";
import { drawFreeSheet } from "../../figure/free/sheet";
import { unwrap } from "../../math/angle";
import { freedomOf } from "../../mechanism/couplings";
import { newPose, stilled } from "../../mechanism/free/closer";
import { restingAt } from "../../mechanism/free/start";
import type { Pose } from "../../mechanism/pose";
import { resolveFreeScene } from "../../scene/physics";
import type { SceneFile } from "../../scene/read";
import type { Scene } from "../../scene/scene";
import type { Settings } from "../../scene/settings";
import { LinkworkError } from "../../text/error";
import { Clock } from "../clock";
import type { Figures } from "../sim/figures";
import type { Loader } from "../sim/loader";
import type { Presenter } from "../sim/presenter";
import type { Reader } from "../sim/reader";
import { faultsIn, switchesIn, toggled } from "../sim/show";
import type { Simulation } from "../sim/simulation";
import { RELEASE } from "../sim/view-model";
import { FreeFigures, tabsOf, type FreePicture } from "./figures";
import { listenForHand } from "./pointer";
import { FreeSimulation } from "./simulation";
import { freeStyles } from "./styles";
import { freeView } from "./view";

const TORN =
  "The forces were too much for the simulated joints, so it has stopped. Start again, with gentler " +
  "efforts or with masses that are more alike.";

export type FreeHost = LitElement & { paused: boolean } & Record<
    "set" | "show" | "tab",
    string | undefined
  >;

export interface FreeLinks {
  readonly loader: Loader;
  readonly reader: Reader;
  readonly figures: Figures;
  readonly presenter: Presenter;
}

/** Runs a `<linkwork-sim>` under physics, in its own canvases. It is fetched when first needed. */
export class FreeRunning {
  /** The last one that could be assembled from the present file. */
  simulation: FreeSimulation | undefined;

  private readonly figures: FreeFigures;
  /** Where the drivers let go, unless it is the file that is free. */
  private releasedIn: Pose | undefined;
  /** The body that the buttons push and the plot follows, once the reader has chosen. */
  private chosen: number | undefined;
  private pace: number | undefined;
  private unreached: LinkworkError | undefined;

  constructor(
    private readonly host: FreeHost,
    private readonly links: FreeLinks,
  ) {
    this.figures = new FreeFigures(links.figures);
    host.shadowRoot!.adoptedStyleSheets.push(freeStyles.styleSheet!);
    new Clock(
      host,
      () => !host.paused && this.simulation?.run.resting === false,
      (seconds) => {
        this.simulation?.advance(seconds * (this.pace ?? this.simulation.usualPace));
        host.requestUpdate();
      },
    );
    listenForHand(this.figures, {
      simulation: () => this.simulation,
      reader: links.reader,
      play: () => this.play(),
    });
  }

  /** Makes ready for a free file, or for a driven one. That keeps its speed, unless it is paused. */
  begin(driven?: Simulation): this {
    this.end();
    if (!driven) return this;
    const { pose } = driven;
    this.releasedIn = this.host.paused ? stilled(pose) : newPose(pose.skeleton, pose);
    this.keepFocus();
    this.play();
    return this;
  }

  end(): void {
    this.simulation = this.releasedIn = this.chosen = this.pace = this.unreached = undefined;
  }

  /** The drivers take up the angle that the chain has reached, or the nearest that they can. */
  handBack(driven: Simulation): void {
    const { mechanism, timeline } = driven;
    const { at } = this.simulation!.pose;
    const [{ start, moves }] = mechanism.chain.drives;
    const middle = start + timeline.overview.travelAt(0.5);
    const value = moves === "angle" && timeline.limited ? unwrap(at, middle) : at;
    driven.moveTo(timeline.snap(timeline.confine(value - start)));
    this.end();
    this.keepFocus();
  }

  /** If that fails, the last chain stays, or else the file's own sizes are tried. */
  assemble(file: SceneFile, settings: Settings, adopt: (scene: Scene) => void): void {
    const earlier = this.simulation;
    try {
      const scene = resolveFreeScene(file, settings);
      adopt(scene);
      this.simulation = new FreeSimulation(scene, this.releasedIn);
      if (earlier) this.simulation.continueFrom(earlier);
    } catch (error) {
      this.simulation ??= this.releasedIn ? undefined : asWritten(file);
      throw error;
    }
  }

  /** Lets go from rest, at a value of the first driver. */
  seek(at: string | number): void {
    try {
      this.simulation?.startFrom(restingAt(this.simulation.chain, at));
      this.unreached = undefined;
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.unreached = error;
      this.links.loader.events.failed(error);
    }
    this.host.requestUpdate();
  }

  view(): TemplateResult {
    const { host, links, picture } = this;
    const { simulation, watched } = picture;
    const { loader, reader, presenter, figures } = links;
    const changing =
      <Values extends unknown[]>(change: (...values: Values) => unknown) =>
      (...values: Values): void => {
        this.unreached = undefined;
        change(...values);
        host.requestUpdate();
      };
    return freeView({
      ...picture,
      ...{ reader, presenter, figures, params: loader.params },
      pace: this.pace ?? simulation.usualPace,
      usualPace: simulation.usualPace,
      alert: loader.alert ?? this.unreached?.message ?? (simulation.run.torn ? TORN : undefined),
      notes: faultsIn(host.show),
      setPaused: changing((paused) => (host.paused = paused)),
      setPace: changing((pace) => (this.pace = pace)),
      restart: changing(() => simulation.startFrom(this.releasedIn)),
      watch: changing((body) => (this.chosen = body)),
      push: (way) => {
        simulation.push(watched, way);
        this.play();
      },
      alter: changing((conditions) => simulation.alter(conditions)),
      changeParam: changing((name, value) => (host.set = loader.settingsWith(name, value))),
      toggle: (name) => (host.show = toggled(host.show, name)),
      chooseTab: (name) => (host.tab = name),
      retake: this.releasedIn && changing(() => loader.retake()),
    });
  }

  draw(): void {
    this.figures.draw(this.picture);
  }

  toSVG(): string {
    const { simulation, switches } = this.picture;
    const { chain, pose, run } = simulation;
    return drawFreeSheet(chain, pose, run.time, simulation.marks(switches.has("traces")));
  }

  private get picture(): FreePicture {
    const { host, chosen } = this;
    const simulation = this.simulation!;
    const { chain } = simulation.chain;
    const { units, highlighted, concealed } = this.links.reader.now;
    const tabs = tabsOf(host.show, simulation.chain);
    return {
      simulation,
      switches: switchesIn(host.show),
      tabs,
      tab: tabs.find(({ name }) => name === host.tab) ?? tabs.at(0),
      watched: chosen ? freedomOf(chain, chain.bodies[chosen].name) : simulation.model.motorised,
      units: { ...defaultUnits(simulation.scene), ...units },
      paused: host.paused,
      highlighted,
      concealed,
    };
  }

  private play(): void {
    this.unreached = undefined;
    this.host.paused = false;
    this.host.requestUpdate();
  }

  /** The switch that was thrown is drawn anew with the rest, and its twin takes the focus. */
  private keepFocus(): void {
    const root = this.host.shadowRoot!;
    const isSwitch = (element: Element | null): boolean => element?.textContent === RELEASE;
    if (!isSwitch(root.activeElement)) return;
    this.host.requestUpdate();
    void this.host.updateComplete.then(() => {
      // Of the wide layout's and the narrow one's, only that which is shown can take it.
      for (const twin of root.querySelectorAll<HTMLElement>(".switch"))
        if (isSwitch(twin)) twin.focus();
    });
  }
}

/** The file with its own sizes, so that bad settings still leave sliders to put them right with. */
function asWritten(file: SceneFile): FreeSimulation | undefined {
  try {
    return new FreeSimulation(resolveFreeScene(file));
  } catch (error) {
    if (error instanceof LinkworkError) return undefined;
    throw error;
  }
}
