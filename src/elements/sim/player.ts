import type { ReactiveController, ReactiveControllerHost } from "lit";
import { createRef } from "lit/directives/ref.js";
import { LinkworkError } from "../../text/error";
import { Clock } from "../clock";
import type { Reader } from "./reader";
import type { Simulation } from "./simulation";
import { slideTo } from "./slider";
import type { Transport } from "./transport";

type Host = ReactiveControllerHost & Element & { paused: boolean };

export interface PlayerLinks {
  simulation(): Simulation | undefined;
  refused(error: LinkworkError): void;
  /** The clock has moved it, and the figures are to follow. */
  moved(): void;
  /** The numbers are to catch up with the figures at once. */
  readonly printing: () => void;
}

/** In motion, the numbers are written once in so many frames. Nobody could read them any faster. */
const FRAMES_PER_WRITING = 8;
const FRAMES_PER_SLIDE = 2;

let playerCount = 0;

/** Moves a simulation: by the clock, by hand, or to a stated value of its driver. */
export class Player implements ReactiveController {
  /** Why the last pose asked for was refused. */
  unreached: LinkworkError | undefined;

  private usualPace = 1;
  /** Whether it was the clock that chose the present pose. */
  private drifted = false;
  /** It starts differently for each player in a page, so that they write in turn. */
  private frame = playerCount++;
  private readonly scrubber = createRef<HTMLInputElement>();

  constructor(
    private readonly host: Host,
    private readonly reader: Reader,
    private readonly links: PlayerLinks,
  ) {
    new Clock(
      host,
      () => !host.paused && links.simulation() !== undefined,
      (seconds) => this.tick(seconds),
    );
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener("beforeprint", this.links.printing);
  }

  hostDisconnected(): void {
    removeEventListener("beforeprint", this.links.printing);
  }

  /** Takes up a new file. Its pace then stays, so that a change of the driver's speed shows. */
  begin(): void {
    this.unreached = undefined;
    this.drifted = false;
    this.usualPace = this.links.simulation()?.timeline.watchablePace ?? 1;
  }

  play(): void {
    this.unreached = undefined;
    this.host.paused = false;
  }

  /** The clock is stopped at a round value of the driver, so that the value shown is exact. */
  pause(): void {
    const simulation = this.links.simulation();
    if (simulation && this.drifted) this.moveTo(simulation.timeline.snap(simulation.pose.travel));
    this.host.paused = true;
  }

  seek(at: string | number): void {
    this.attempt(({ mechanism }) => mechanism.travelFor({ at }));
  }

  /** Pauses at a travel. While `held`, more will follow. */
  goTo(travel: number, held = false): void {
    this.moveTo(travel);
    this.host.paused = true;
    this.reader.choose({ held });
  }

  transport(simulation: Simulation): Transport {
    const { reader, pace, usualPace } = this;
    return {
      simulation,
      paused: this.host.paused,
      pace,
      usualPace,
      draft: reader.now.draft,
      scrubber: this.scrubber,
      setPaused: (wanted) => {
        if (wanted) this.pause();
        else this.play();
      },
      setPace: (chosen) => {
        reader.choose({ pace: chosen });
      },
      setDraft: (draft) => {
        reader.choose({ draft });
      },
      goTo: (travel, held) => {
        this.goTo(travel, held);
      },
      release: () => {
        reader.choose({ held: false });
      },
      enter: () => {
        const text = reader.now.draft?.trim();
        reader.choose({ draft: undefined });
        if (text) this.attempt(({ timeline }) => timeline.travelTyped(text));
      },
    };
  }

  private get pace(): number {
    return this.reader.now.pace ?? this.usualPace;
  }

  private tick(seconds: number): void {
    const simulation = this.links.simulation();
    if (!simulation) return;
    simulation.advance(seconds * this.pace);
    this.drifted = true;
    if (++this.frame % FRAMES_PER_WRITING === 0) {
      this.host.requestUpdate();
    } else if (this.frame % FRAMES_PER_SLIDE === 0 && this.scrubber.value) {
      slideTo(this.scrubber.value, simulation.timeline.shareAt(simulation.pose.travel));
    }
    this.links.moved();
  }

  private attempt(travelIn: (simulation: Simulation) => number): void {
    const simulation = this.links.simulation();
    try {
      if (simulation) this.moveTo(travelIn(simulation));
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.unreached = error;
      this.host.requestUpdate();
      this.links.refused(error);
    }
  }

  private moveTo(travel: number): void {
    this.links.simulation()?.moveTo(travel);
    this.unreached = undefined;
    this.drifted = false;
    this.host.requestUpdate();
  }
}
