import { html, type TemplateResult } from "lit";
import { plottedQuantity } from "../../analysis/plots/measures";
import { offersOf, type Offer } from "../../analysis/plots/menu";
import { presetsOf } from "../../analysis/plots/presets";
import { csvRow } from "../../formats/csv";
import { cycleTable, type CycleTable } from "../../formats/exports/cycle-table";
import type { Mechanism } from "../../mechanism/mechanism";
import { LinkworkError } from "../../text/error";
import { listOf } from "../../text/words";
import type { Dialog } from "../dialog";
import { picker } from "../picker";
import type { Job, Product, Report } from "./job";
import { tickBox } from "./parts";
import type { Subject } from "./subject";

const STEPS = [12, 24, 36, 72, 360, 720, 3600].map(
  (steps) => [steps, steps.toLocaleString("en")] as const,
);

const UNITS = [
  [false, "Everyday units and degrees"],
  [true, "SI and radians"],
] as const;

const TYPED = "Others";

/** What the plots open with, or for wheels alone the speed of each. */
function usualNames(mechanism: Mechanism, offers: readonly Offer[]): readonly string[] {
  const preset = mechanism.linkage.length > 0 ? presetsOf(mechanism, offers).at(0) : undefined;
  return preset?.names ?? offers.map(({ name }) => name).filter((name) => /^omega\(/.test(name));
}

async function written(table: CycleTable, steps: number, report: Report): Promise<string[]> {
  // With this mark, Excel reads a name such as "Kurbel ä" as UTF-8.
  const heading = csvRow(table.headings);
  const lines = [/\P{ASCII}/u.test(heading) ? `\uFEFF${heading}` : heading];
  for (const row of table.rows()) {
    await report(lines.length / steps);
    lines.push(csvRow(row));
  }
  return lines;
}

/** Any quantities over the cycle, as CSV. */
export class Spreadsheet {
  private offers: readonly Offer[];
  /** The columns, in the order in which they were ticked. */
  private chosen: readonly string[];
  private steps = 360;
  private inSI = false;

  constructor(
    private readonly host: Dialog,
    private readonly job: Job,
    private readonly subject: Subject,
  ) {
    this.offers = offersOf(this.mechanism);
    this.chosen = usualNames(this.mechanism, this.offers);
  }

  view(): TemplateResult {
    const { offers, chosen, host } = this;
    const subjects = [...new Set(offers.map(({ subject }) => subject))];
    const add = (): void => void host.attempt(() => this.addTyped());
    const everything = offers.map(({ name }) => name);
    return html`<div class="quantities">${subjects.map((subject) => this.group(subject))}</div>
      <div class="row last">
        <p class="count"><b>Columns:</b> ${listOf(["the driver", ...chosen])}</p>
        <button @click=${() => this.choose(everything)}>Tick all</button>
        <button @click=${() => this.choose([])}>Clear</button>
      </div>

      <div class="row">
        <label class="field long">
          <span>Any other, by its name</span>
          <input
            id="typed"
            placeholder="such as v(C/B)"
            autocapitalize="off"
            spellcheck="false"
            @keydown=${({ key }: KeyboardEvent) => key === "Enter" && add()}
          />
        </label>
        <button @click=${add}>Add</button>
        ${picker<number>("Rows", STEPS, this.steps, (steps) => (this.steps = steps))}
        ${picker<boolean>("Units", UNITS, this.inSI, (inSI) => (this.inSI = inSI))}
      </div>
      <p class="hint">
        Right, up and counter-clockwise are positive. A cell is empty where a dead centre leaves no
        finite value.
      </p>
      ${this.job.view("Download CSV", () => this.product())}`;
  }

  private get mechanism(): Mechanism {
    return this.subject.simulation.mechanism;
  }

  private group(subject: string): TemplateResult {
    const box = ({ name, measure }: Offer): TemplateResult =>
      tickBox(html`${measure} <small>${name}</small>`, name, this.chosen, (names) =>
        this.choose(names),
      );
    return html`<fieldset class="ticks">
      <legend>${subject}</legend>
      ${this.offers.filter((offer) => offer.subject === subject).map(box)}
    </fieldset>`;
  }

  private choose(names: readonly string[]): void {
    this.chosen = names;
    this.host.requestUpdate();
  }

  private addTyped(): void {
    const input = this.host.renderRoot.querySelector<HTMLInputElement>("#typed")!;
    const { name } = plottedQuantity(this.mechanism, input.value.trim());
    if (this.offers.every((offer) => offer.name !== name))
      this.offers = [{ name, subject: TYPED, measure: "" }, ...this.offers];
    this.choose([...new Set([...this.chosen, name])]);
    input.value = "";
    this.host.say(`Added ${name}.`);
  }

  private product(): Product {
    const { mechanism, chosen, steps, inSI, subject } = this;
    if (chosen.length === 0) throw new LinkworkError("no quantity is ticked. Tick one or more.");
    const quantities = chosen.map((name) => plottedQuantity(mechanism, name));
    const units = inSI ? undefined : subject.units;
    const table = cycleTable(mechanism, quantities, { steps, units });
    return {
      name: `${subject.name}.csv`,
      type: "text/csv",
      make: (report) => written(table, steps, report),
    };
  }
}
