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
  private inView = false;
  private readonly observer = new IntersectionObserver((entries) => {
    this.inView = entries[entries.length - 1].isIntersecting;
    this.hostUpdated();
  });

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly wanted: () => boolean,
    readonly tick: (seconds: number) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
    this.inView = false;
    running.delete(this);
  }

  hostUpdated(): void {
    if (this.inView && this.wanted()) {
      running.add(this);
      request ??= requestAnimationFrame(frame);
    } else {
      running.delete(this);
    }
  }
}
