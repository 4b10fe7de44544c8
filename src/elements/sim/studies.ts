import type { ReactiveControllerHost } from "lit";
import { readScene } from "../../scene/read";
import { unlessRefused } from "../../text/error";
import type { StudyKind } from "../studies/catalogue";
import type { Study, Substitute } from "../studies/study";
import { Simulation } from "./simulation";

interface Substitution extends Substitute {
  readonly original: Simulation;
  readonly simulation: Simulation;
}

const substitutionOf = (original: Simulation, substitute: Substitute): Substitution => ({
  ...substitute,
  original,
  simulation: new Simulation(readScene(substitute.source)),
});

/** Loads a simulation's studies as they are opened, and keeps what one has put in its place. */
export class Studies {
  private readonly elements = new Map<StudyKind, Study | "loading" | "failed">();
  private substitution: Substitution | undefined;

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

  /** The simulation to run. */
  inPlaceOf(original: Simulation): Simulation {
    return this.following(original)?.simulation ?? original;
  }

  /** The text of the scene that runs in its place, if one does. */
  sourceInPlaceOf(original: Simulation | undefined): string | undefined {
    return original && this.following(original)?.source;
  }

  substitute(original: Simulation, substitute: Substitute | undefined): void {
    this.substitution = substitute && substitutionOf(original, substitute);
    this.host.requestUpdate();
  }

  /** A new file starts as itself. */
  restore(): void {
    this.substitution = undefined;
  }

  /** A substitute takes the original's new sizes, and lasts for as long as it can be made of them. */
  private following(original: Simulation): Substitution | undefined {
    const earlier = this.substitution;
    if (!earlier || earlier.original === original) return earlier;
    this.substitution = unlessRefused(() =>
      substitutionOf(original, { ...earlier, source: earlier.sourceFor(original.mechanism) }),
    );
    this.substitution?.simulation.takeUp(earlier.simulation);
    return this.substitution;
  }
}
