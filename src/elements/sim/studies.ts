import type { ReactiveControllerHost } from "lit";
import { readScene } from "../../scene/read";
import type { StudyKind } from "../studies/catalogue";
import type { Study } from "../studies/study";
import { Simulation } from "./simulation";

/** Loads a simulation's studies as they are opened, and keeps what one has put in its place. */
export class Studies {
  private readonly elements = new Map<StudyKind, Study | "loading" | "failed">();
  private substitution:
    { original: Simulation; simulation: Simulation; source: string } | undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** Each keeps its state while another tab is in front. */
  open(kind: StudyKind): Study | "loading" | "failed" {
    const known = this.elements.get(kind);
    if (known) return known;
    this.elements.set(kind, "loading");
    void kind
      .load()
      .then(({ default: Loaded }) => new Loaded())
      .catch(() => "failed" as const)
      .then((result) => {
        this.elements.set(kind, result);
        this.host.requestUpdate();
      });
    return "loading";
  }

  /** The simulation to run. A substitute lasts only as long as the original that it came from. */
  inPlaceOf(original: Simulation): Simulation {
    return this.substitution?.original === original ? this.substitution.simulation : original;
  }

  /** The text of the scene that runs in its place, if one does. */
  sourceInPlaceOf(original: Simulation | undefined): string | undefined {
    return this.substitution?.original === original ? this.substitution?.source : undefined;
  }

  substitute(original: Simulation, source: string | undefined): void {
    this.substitution =
      source === undefined
        ? undefined
        : { original, source, simulation: new Simulation(readScene(source)) };
    this.host.requestUpdate();
  }
}
