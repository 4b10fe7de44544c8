import { parseScene, resolveScene, type SceneFile } from "../../scene/read";
import type { Param, Scene } from "../../scene/scene";
import { readSettings } from "../../scene/settings";
import { LinkworkError } from "../../text/error";
import type { FreeRunning } from "../free/running";
import { textFor, type Sourced } from "../source";
import { Simulation } from "./simulation";

type Host = Sourced & { readonly set: string | undefined };

const STALE = "Until then, the figure and its numbers keep the last sizes that worked.";

export interface LoaderEvents {
  /** A new file has been read, whether or not it gave a mechanism. A revision is `continued`. */
  loaded(continued: boolean): void;
  failed(error: LinkworkError): void;
  /** Fetches the code that runs a chain under physics. */
  freeRunning(): Promise<FreeRunning>;
}

/** Turns an element's file and settings into a simulation, whenever either changes. */
export class Loader {
  /** The last one that could be assembled from this file. */
  simulation: Simulation | undefined;
  /** What takes its place while the file is `free`, or its drivers have been let go. */
  free: FreeRunning | undefined;
  /** Why the present file and settings give none. */
  error: LinkworkError | undefined;
  params: readonly Param[] = [];
  loading: Promise<void> = Promise.resolve();

  private file: SceneFile | undefined;
  private request: AbortController | undefined;
  /** The host's `source`, `src` and `scene`, and its `set`, as they were last acted on. */
  private origin: readonly unknown[] | undefined;
  private settings: string | undefined;
  /** The names that the settings last gave values to. */
  private altered: readonly string[] = [];
  /** The simulation whose pose the next one takes up. It outlasts a bad draft of its file. */
  private latest: Simulation | undefined;

  constructor(
    private readonly host: Host,
    readonly events: LoaderEvents,
  ) {
    const children = new MutationObserver(() => {
      if (this.origin && typeof host.source !== "string" && !host.src && !host.scene) this.load();
    });
    children.observe(host, { childList: true, characterData: true, subtree: true });
  }

  /** Whether a file is still on its way. */
  get busy(): boolean {
    return this.request !== undefined;
  }

  /** The error, as it is told beside a mechanism that is still shown. */
  get alert(): string | undefined {
    return this.error && `${this.error.message} ${STALE}`;
  }

  /** Loads or assembles again if the host's file or settings have changed. */
  refresh(): void {
    const { source, src, scene, set } = this.host;
    if (!this.origin?.every((each, index) => each === [source, src, scene][index])) this.load();
    else if (!this.busy && set !== this.settings) this.assemble();
  }

  load({ revised = false } = {}): void {
    const { source, src, scene } = this.host;
    this.origin = [source, src, scene];
    if (!revised) this.latest = undefined;
    this.request?.abort();
    this.request = new AbortController();
    this.loading = this.read(this.request.signal);
  }

  /** The settings that move one slider and leave the others as they stand. */
  settingsWith(moved: string, to: number): string {
    return this.params
      .filter(({ name }) => name === moved || this.altered.includes(name))
      .map(({ name, value }) => `${name}=${name === moved ? to : value}`)
      .join(", ");
  }

  /** Lets go of the drivers, in the present pose. */
  async release(): Promise<void> {
    const { file, simulation } = this;
    const free = await this.events.freeRunning().catch((error: unknown) => this.fail(error));
    if (!free || this.busy || this.file !== file) return;
    this.free = free.begin(simulation);
    this.assemble();
    if (!free.simulation) this.free = undefined;
  }

  /** Gives a released chain back to its drivers. */
  retake(): void {
    const { free } = this;
    this.free = undefined;
    this.assemble();
    free?.handBack(this.simulation!);
  }

  /** Assembles the file with the host's settings. If that fails, the last mechanism stays. */
  private assemble(): void {
    const { file, latest, free } = this;
    this.settings = this.host.set;
    if (!file) return;
    this.error = undefined;
    try {
      const settings = readSettings(this.settings ?? "");
      const adopt = (scene: Scene): void => {
        this.params = scene.params;
        this.altered = [...settings.keys()];
      };
      if (free) {
        free.assemble(file, settings, adopt);
        return;
      }
      const scene = resolveScene(file, settings);
      adopt(scene);
      this.simulation = new Simulation(scene);
      if (latest) this.simulation.continueFrom(latest);
    } catch (error) {
      if (!free) this.simulation ??= asWritten(file);
      const scene = (free ?? this).simulation?.scene;
      if (this.params.length === 0) this.params = scene?.params ?? [];
      this.fail(error);
    }
    this.latest = this.simulation ?? latest;
  }

  private async read(signal: AbortSignal): Promise<void> {
    let file: SceneFile | undefined;
    let free: FreeRunning | undefined;
    let fault: unknown;
    try {
      const text = await textFor(this.host, signal);
      const parsed = text === undefined ? undefined : parseScene(text);
      free = parsed?.data.free ? await this.events.freeRunning() : undefined;
      file = parsed;
    } catch (error) {
      fault = error;
    }
    if (signal.aborted) return;
    this.request = this.simulation = this.error = undefined;
    this.params = this.altered = [];
    this.file = file;
    this.free?.end();
    this.free = free?.begin();
    const continued = this.latest !== undefined;
    if (fault) this.fail(fault);
    this.assemble();
    this.events.loaded(continued);
  }

  private fail(error: unknown): void {
    if (!(error instanceof LinkworkError)) throw error;
    this.error = error;
    this.events.failed(error);
  }
}

/** The file with its own sizes, so that bad settings still leave sliders to put them right with. */
function asWritten(file: SceneFile): Simulation | undefined {
  try {
    return new Simulation(resolveScene(file));
  } catch (error) {
    if (error instanceof LinkworkError) return undefined;
    throw error;
  }
}
