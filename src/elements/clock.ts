import type { ReactiveController, ReactiveControllerHost } from "lit";

/** After a stall, such as a hidden tab, the motion carries on rather than leaping. */
const LONGEST_FRAME = 0.1;

const running = new Set<Clock>();
let request: number | undefined;
let lastTime: number | undefined;

function frame(time: number): void {
  const elapsed = Math.min((time - (lastTime ?? time)) / 1000, LONGEST_FRAME);
  lastTime = running.size > 0 ? time : undefined;
  request = running.size > 0 ? requestAnimationFrame(frame) : undefined;
  for (const clock of running) clock.tick(elapsed);
}

/** Ticks every frame while its host wants it and is in view. All clocks share one loop. */
export class Clock implements ReactiveController {
  private watching = false;
  private readonly observer = new IntersectionObserver((entries) => {
    if (this.watching && entries.at(-1)!.isIntersecting) {
      running.add(this);
      request ??= requestAnimationFrame(frame);
    } else {
      running.delete(this);
    }
  });

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly wanted: () => boolean,
    readonly tick: (seconds: number) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostDisconnected(): void {
    this.stop();
  }

  /** It looks afresh each time that it is wanted: a host that had no scene had no size either. */
  hostUpdated(): void {
    if (!this.host.isConnected || !this.wanted()) {
      this.stop();
    } else if (!this.watching) {
      this.watching = true;
      this.observer.observe(this.host);
    }
  }

  private stop(): void {
    this.watching = false;
    this.observer.disconnect();
    running.delete(this);
  }
}
