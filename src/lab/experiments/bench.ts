import { LinkworkSim } from "../../elements/sim/sim";
import { settingsText, type Setting } from "../../formats/experiments/apparatus";
import type { Experiment } from "../../formats/experiments/experiment";
import { asideFrom, isPosed } from "../../formats/experiments/table";

const USUAL_SHOW = "controls traces";

/** The simulation as an experiment's apparatus: it is set, and asked how it stands. */
export class Bench {
  readonly sim = new LinkworkSim();
  /** The params that are not at the file's values. */
  params: Setting["params"] = new Map();

  private settings: string | undefined;
  /** The driver's value as last asked for, and as the simulation then gave it. */
  private placed: { asked: number; given: string | undefined } | undefined;

  /** `changed` is called when a param is moved. */
  constructor(
    private readonly experiment: Experiment,
    changed: () => void,
  ) {
    const { sim } = this;
    sim.source = experiment.apparatus.source;
    sim.show = experiment.show ?? USUAL_SHOW;
    sim.addEventListener("linkwork-change", () => {
      if (sim.set === this.settings) return;
      this.settings = sim.set;
      this.params = experiment.apparatus.paramsIn(sim.set);
      changed();
    });
  }

  /** Whether a param that is not in the table has been moved. */
  get altered(): boolean {
    return asideFrom(this.experiment, this.params).length > 0;
  }

  async set(setting: Setting): Promise<void> {
    const { sim } = this;
    await sim.ready;
    sim.set = settingsText(setting) || undefined;
    if (setting.at === undefined) return;
    sim.pause();
    sim.seek(setting.at);
    this.placed = { asked: setting.at, given: sim.currentAt };
  }

  /** Puts back the params that are not in the table. */
  restore(): void {
    const aside = asideFrom(this.experiment, this.params);
    void this.set({ params: new Map([...this.params].filter(([name]) => !aside.includes(name))) });
  }

  /** How it stands. If that matters it is stopped first, at a round value of its driver. */
  async read(): Promise<Setting> {
    const { sim, experiment } = this;
    await sim.ready;
    const params = experiment.apparatus.paramsIn(sim.set);
    if (!isPosed(experiment)) return { params };
    sim.pause();
    // The simulation calls 360° and −30° by the names 0° and 330°.
    const { placed } = this;
    return {
      params,
      at: placed && placed.given === sim.currentAt ? placed.asked : Number(sim.currentAt),
    };
  }
}
