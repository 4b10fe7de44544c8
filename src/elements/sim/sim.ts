import { LitElement, html, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";

import type { DisplayUnits } from "../../analysis/display-units";
import type { State } from "../../mechanism/state";
import { LinkworkError } from "../../text/error";
import { define } from "../define";
import { fire } from "../lifecycle";
import { fetchFreeRunning } from "../free/fetch";
import type { FreeSimulation } from "../free/simulation";
import { fileNameOf } from "../source";
import { Figures } from "./figures";
import { Loader } from "./loader";
import { pageOf } from "./page";
import { Pictures } from "./pictures";
import { Player } from "./player";
import { listenToPointer } from "./pointer";
import { Presenter } from "./presenter";
import { Reader } from "./reader";
import type { Simulation } from "./simulation";
import { simStyles } from "./styles";
import { readUnits } from "./unit-choices";

/**
 * One animated scene, with its polygons and readouts.
 *
 * @fires linkwork-ready - A scene has been painted for the first time.
 * @fires linkwork-change - The pose, the params or the view has changed.
 * @fires linkwork-error - A file, a setting or a pose was refused: `detail` is `{ message, line }`.
 * @csspart mechanism - The card that holds the mechanism.
 * @csspart title - The scene's title.
 * @csspart controls - Play, step, scrub and speed.
 * @csspart params - The sliders.
 * @csspart readings - The card beside the mechanism.
 * @csspart polygon - The diagram in that card.
 * @csspart table - The tables in that card.
 * @csspart error - The message that refuses a file.
 * @cssprop --linkwork-height - The least height of the mechanism's figure.
 * @cssprop --linkwork-card - The colour behind the figures.
 * @cssprop --linkwork-text - The colour of text.
 * @cssprop --linkwork-link1 - The driver's colour. The other links have `link2` to `link8`.
 */
export class LinkworkSim extends LitElement {
  static override styles = simStyles;

  /** The address of a scene file. */
  @property() src: string | undefined;
  /** The name of a bundled scene. */
  @property() scene: string | undefined;
  /** The text of a scene. */
  @property({ attribute: false }) source: string | undefined;
  @property({ type: Boolean, reflect: true }) paused = matchMedia(
    "(prefers-reduced-motion: reduce)",
  ).matches;
  /** New values for params, such as "crank=45, rod=180". */
  @property() set: string | undefined;
  /** The parts to show, such as "velocity table controls". */
  @property() show: string | undefined;
  /** The diagram or study in front, such as "acceleration". */
  @property() tab: string | undefined;
  /** Units in place of the scene's own, such as "velocity=mm/s, angular-velocity=rpm". */
  @property() units: string | undefined;

  private readonly reader = new Reader(this);
  private readonly figures = new Figures(this);
  private readonly loader: Loader = new Loader(this, {
    loaded: (continued) => {
      this.begin(continued);
    },
    failed: (error) => {
      this.report(error);
    },
    freeRunning: () => {
      const { loader, reader, figures, presenter } = this;
      return fetchFreeRunning(this, { loader, reader, figures, presenter });
    },
  });
  private readonly player: Player = new Player(this, this.reader, {
    simulation: () => this.simulation,
    refused: (error) => {
      this.report(error);
    },
    moved: () => {
      if (!this.isUpdatePending) this.draw();
    },
    printing: () => {
      this.requestUpdate();
      this.performUpdate();
    },
  });
  private readonly pictures = new Pictures(this, this.reader, this.player, this.figures);
  private readonly presenter = new Presenter(this, this.reader, (way) => {
    this.pictures.turnPage(way);
  });
  private statedAt: string | undefined;
  /** A value of the driver that waits for its scene. */
  private wanted: string | number | undefined;
  /** What listeners were last told of. */
  private announced: readonly unknown[] = [];

  constructor() {
    super();
    listenToPointer(this.figures, {
      simulation: () => this.simulation,
      reader: this.reader,
      player: this.player,
    });
  }

  /** The driver's value to go to, such as "150" or "2 rad". Setting it again goes there again. */
  @property()
  set at(value: string | undefined) {
    this.statedAt = value;
    this.wanted = value === "" ? undefined : (value ?? undefined);
    this.requestUpdate();
  }

  get at(): string | undefined {
    return this.statedAt;
  }

  /** Settles after the first paint of the present file, or of the message that refuses it. */
  get ready(): Promise<void> {
    return this.painted();
  }

  /** What `linkwork solve --json` prints, for the pose on screen. */
  get state(): State | undefined {
    return this.moving?.state;
  }

  /** The driver's present value, in the form that `at` and `seek` take. */
  get currentAt(): string | undefined {
    const value = this.moving?.driverValue;
    return value === undefined ? undefined : String(Number(value.toPrecision(12)));
  }

  /** The scene's own title and description. */
  get about(): { title: string | undefined; description: string | undefined } | undefined {
    const scene = this.loader.busy ? undefined : this.moving?.scene;
    return scene && { title: scene.title, description: scene.description };
  }

  /** The text of the inversion that runs in the scene's place, if one does. */
  get inversion(): string | undefined {
    return this.pictures.studies.sourceInPlaceOf(this.loader.simulation);
  }

  /** The units that the reader has chosen in place of the scene's own. */
  get chosenUnits(): Partial<DisplayUnits> {
    return this.reader.now.units;
  }

  play(): void {
    this.player.play();
  }

  /** Stops a moving mechanism at the nearest round value of its driver. */
  pause(): void {
    this.player.pause();
  }

  /** Moves the driver to a value such as 150 or "2 rad": at once, or when the scene has loaded. */
  seek(at: string | number): void {
    this.wanted = at;
    this.catchUp();
  }

  /** Shows a new draft of the same scene, with the sizes that it states, in the present pose. */
  revise(source: string): void {
    this.source = source;
    this.set = undefined;
    this.loader.load({ revised: true });
  }

  /** The pose on screen and its polygons, as an SVG document. */
  toSVG(): string {
    const { free, simulation } = this.loader;
    if (free?.simulation) return free.toSVG();
    if (simulation && !free) return this.pictures.sheetOf(simulation);
    throw new LinkworkError("there is no scene to draw yet. Await `ready` first.");
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("units")) this.reader.choose({ units: readUnits(this.units).units });
    this.catchUp();
    if (this.paused && this.simulation?.returning)
      this.simulation.moveTo(this.simulation.pose.travel);
  }

  protected override render(): TemplateResult {
    const { loader, figures, reader, player, presenter, pictures } = this;
    const page = pageOf(this, { loader, figures, reader, player, presenter, pictures });
    return html`${figures.theme.element}${page}`;
  }

  protected override updated(): void {
    this.draw();
  }

  private draw(): void {
    const { moving, announced, paused, set, show, tab } = this;
    if (!moving) return;
    if (this.loader.free) this.loader.free.draw();
    else this.figures.draw(this.pictures.latest!);
    this.announced = [moving, moving.pose.travel, paused, set, show, tab, this.chosenUnits];
    if (this.announced.some((each, index) => each !== announced[index]))
      fire(this, "linkwork-change");
  }

  private get simulation(): Simulation | undefined {
    const { simulation, free } = this.loader;
    return simulation && !free ? this.pictures.studies.inPlaceOf(simulation) : undefined;
  }

  /** What is on screen, whether it is driven or runs free. */
  private get moving(): Simulation | FreeSimulation | undefined {
    return this.simulation ?? this.loader.free?.simulation;
  }

  /** Acts on the file, the settings and the pose that have been asked for, in that order. */
  private catchUp(): void {
    this.loader.refresh();
    const { wanted } = this;
    if (this.loader.busy || wanted === undefined) return;
    this.wanted = undefined;
    (this.loader.free ?? this.player).seek(wanted);
  }

  private begin(continued: boolean): void {
    this.pictures.studies.restore();
    this.player.begin();
    this.reader.choose({ highlighted: undefined, held: false, announcement: undefined });
    if (!continued) this.reader.choose({ pace: undefined, exaggeration: undefined, subject: 0 });
    if (!continued && this.at) this.wanted ??= this.at;
    this.requestUpdate();
    if (!this.moving) return;
    const { loading } = this.loader;
    void this.painted().then(() => {
      if (loading === this.loader.loading) fire(this, "linkwork-ready");
    });
  }

  private async painted(): Promise<void> {
    do {
      await this.updateComplete;
      await Promise.all([this.loader.loading, this.figures.opened]);
    } while (this.loader.busy);
    // The canvases have their size only once the scene's layout is in the page.
    await this.updateComplete;
    this.figures.measure();
    await this.updateComplete;
  }

  private report(error: LinkworkError): void {
    this.requestUpdate();
    fire(this, "linkwork-error", { message: error.locatedIn(fileNameOf(this)), line: error.line });
  }
}

define("linkwork-sim", LinkworkSim);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-sim": LinkworkSim;
  }
}
