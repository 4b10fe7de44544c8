import type { ReactiveController, ReactiveControllerHost } from "lit";
import { readAddress, writeAddress, type Address } from "./address";

/** Browsers ration changes to the address, so it is written at most once in this many ms. */
const RATION = 200;

const UNWRITTEN = "linkwork.address";

interface Lab {
  /** The address of what is on screen, or nothing if the present one should stay. */
  onScreen(): Address | undefined;
  /** A link, Back or Forward has led somewhere. */
  navigated(address: Address): void;
}

/** Keeps the browser's address in step with the lab, without adding to its history. */
export class AddressBar implements ReactiveController {
  /** The fragment as last read or written. Back changes it a little before saying so. */
  private hash: string;
  private timer: number | undefined;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly lab: Lab,
  ) {
    takeUpUnwritten();
    this.hash = location.hash;
    host.addController(this);
    // A link may be followed before the last change has reached the address.
    host.addEventListener("click", this.write, { capture: true });
  }

  hostConnected(): void {
    window.addEventListener("hashchange", this.moved);
    window.addEventListener("pagehide", this.leaving);
  }

  hostDisconnected(): void {
    window.removeEventListener("hashchange", this.moved);
    window.removeEventListener("pagehide", this.leaving);
    this.stopTimer();
  }

  /** What is on screen has changed. */
  update(): void {
    this.timer ??= window.setTimeout(this.write, RATION);
  }

  private stopTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** The fragment that is waiting to be written, if one is. */
  private takePending(): string | undefined {
    const address = this.timer !== undefined && location.hash === this.hash && this.lab.onScreen();
    this.stopTimer();
    const hash = address ? writeAddress(address) : undefined;
    return hash === (location.hash || "#") ? undefined : hash;
  }

  private readonly write = (): void => {
    const hash = this.takePending();
    if (hash === undefined) return;
    history.replaceState(history.state, "", hash);
    this.hash = location.hash;
    this.host.requestUpdate();
  };

  private readonly moved = (): void => {
    this.hash = location.hash;
    this.stopTimer();
    const address = readAddress(this.hash);
    if (address) this.lab.navigated(address);
  };

  /** A reload has chosen its address by now, so the next load is left a note. */
  private readonly leaving = (): void => {
    const hash = this.takePending();
    try {
      if (hash !== undefined) sessionStorage.setItem(UNWRITTEN, `${location.pathname}\n${hash}`);
    } catch {
      // With no storage, the address is a moment out of date.
    }
  };
}

/** Finishes the change of address that a reload cut short. */
function takeUpUnwritten(): void {
  try {
    const [path, hash] = sessionStorage.getItem(UNWRITTEN)?.split("\n") ?? [];
    sessionStorage.removeItem(UNWRITTEN);
    const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (path === location.pathname && arrival.type === "reload")
      history.replaceState(history.state, "", hash);
  } catch {
    // A sandboxed frame has no storage.
  }
}
