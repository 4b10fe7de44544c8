import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { DriveScene } from "../../problems/scene";
import { listOf } from "../../text/words";
import { LinkworkSim } from "../sim/sim";

/** A scene takes longer to draw than a problem to solve, so it waits for a gap in the typing. */
const DELAY = 180;

/** The drive that the answers fix, running. */
export class Drive {
  private readonly sim = new LinkworkSim();
  private scene: DriveScene | undefined;
  private isRefused = false;
  private timer: number | undefined;

  constructor(host: ReactiveControllerHost) {
    this.sim.show = "controls";
    // The simulation's events are not the problem's, and a drive that cannot be drawn is left out.
    for (const type of ["linkwork-ready", "linkwork-error", "linkwork-change"]) {
      this.sim.addEventListener(type, (event) => {
        event.stopPropagation();
        if (type === "linkwork-change" || this.isRefused === (type === "linkwork-error")) return;
        this.isRefused = !this.isRefused;
        host.requestUpdate();
      });
    }
  }

  get isShown(): boolean {
    return this.scene !== undefined && !this.isRefused;
  }

  show(scene: DriveScene | undefined, atOnce: boolean): void {
    const isFirst = this.scene === undefined;
    this.scene = scene;
    clearTimeout(this.timer);
    if (!scene || scene.text === this.sim.source) return;
    if (atOnce || isFirst) this.sim.source = scene.text;
    else this.timer = window.setTimeout(() => this.sim.revise(scene.text), DELAY);
  }

  view(): TemplateResult | typeof nothing {
    if (!this.scene) return nothing;
    const { invented } = this.scene;
    const note = `The problem does not fix the ${listOf(invented, "or")} shown here.`;
    return html`${this.sim}${invented.length > 0 ? html`<p class="note">${note}</p>` : nothing}`;
  }
}
