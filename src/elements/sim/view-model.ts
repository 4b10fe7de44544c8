import { html, type TemplateResult } from "lit";
import type { Param } from "../../scene/scene";
import type { Figures, Picture } from "./figures";
import type { Presenter } from "./presenter";
import type { Reader } from "./reader";
import type { Switch, Tab } from "./show";
import type { Transport } from "./transport";

/** All that a simulation's page is drawn from, and what its controls may do. */
export interface View extends Picture {
  readonly figures: Figures;
  readonly reader: Reader;
  readonly presenter: Presenter;
  readonly transport: Transport;
  readonly tabs: readonly Tab[];
  readonly params: readonly Param[];
  /** Why the last thing asked for could not be done. */
  readonly alert: string | undefined;
  readonly notes: readonly string[];
  readonly toggle: (name: Switch) => void;
  readonly chooseTab: (name: string) => void;
  readonly changeParam: (name: string, value: number) => void;
  /** Goes back to the file's own scene, when a study has put another in its place. */
  readonly restore: (() => void) | undefined;
  /** Lets go of the drivers, so that the linkage runs under physics. */
  readonly release: () => void;
}

export const switchButton = (label: string, on: boolean, flip: () => void): TemplateResult =>
  html`<button class="switch" role="switch" aria-checked=${on} @click=${flip}>${label}</button>`;

export const RELEASE = "Run free";

export const switchFor = (
  { switches, toggle }: Pick<View, "switches" | "toggle">,
  name: Switch,
  label: string,
): TemplateResult =>
  switchButton(label, switches.has(name), () => {
    toggle(name);
  });
