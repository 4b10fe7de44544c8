import type { LitElement } from "lit";

/** An event that the page hears, through any shadow roots. */
export function fire(host: HTMLElement, type: string, detail?: unknown): void {
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** Settles when an element has loaded its latest file, even if another is asked for meanwhile. */
export async function loaded(host: LitElement, latest: () => Promise<void>): Promise<void> {
  let loading: Promise<void>;
  do {
    await host.updateComplete;
    loading = latest();
    await loading;
  } while (loading !== latest());
}
