import { html, type TemplateResult } from "lit";
import { ICONS } from "../../elements/icons";
import { save } from "../../elements/save";
import type { Dialog } from "../dialog";

/** Tells how much is done, from 0 to 1, and lets the page breathe. It throws once cancelled. */
export type Report = (share: number) => Promise<void>;

/** A file that can be made. */
export interface Product {
  readonly name: string;
  readonly type: string;
  make(report: Report): BlobPart[] | Promise<BlobPart[]>;
}

/** The milliseconds of work between chances to repaint and to cancel. */
const SPELL = 40;

/** Unlike a timer, a message is not slowed to one a second in a hidden tab. */
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });

/** The button that makes a file. While it works it shows a progress bar, and cancels. */
export class Job {
  private running: AbortController | undefined;
  private share = 0;

  constructor(private readonly host: Dialog) {}

  get busy(): boolean {
    return this.running !== undefined;
  }

  cancel(): void {
    this.running?.abort();
    this.running = undefined;
    this.host.requestUpdate();
  }

  view(label: string, product: () => Product): TemplateResult {
    const { busy, host } = this;
    const press = ({ detail: clicks }: MouseEvent): void => {
      // The second half of a double click would cancel what the first began.
      if (clicks > 1) return;
      if (!busy) return void host.attempt(() => this.run(product()));
      this.cancel();
      host.say("Cancelled. Nothing was saved.");
    };
    return html`<div class="row last">
      <button class="primary" @click=${press}>
        ${busy ? html`${ICONS.close}Cancel` : html`${ICONS.download}${label}`}
      </button>
      <progress aria-label="Progress" .value=${this.share} ?hidden=${!busy}></progress>
    </div>`;
  }

  private async run(product: Product): Promise<void> {
    const { signal } = (this.running = new AbortController());
    let rested = -Infinity;
    const report: Report = async (share) => {
      signal.throwIfAborted();
      if (performance.now() - rested < SPELL) return;
      this.share = share;
      this.host.requestUpdate();
      await nextTask();
      rested = performance.now();
      signal.throwIfAborted();
    };
    try {
      await report(0);
      const pieces = await product.make(report);
      await report(1);
      save(product.name, product.type, new Blob(pieces));
      this.host.say(`${product.name} is in your downloads.`);
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      if (!signal.aborted) this.running = undefined;
    }
  }
}
