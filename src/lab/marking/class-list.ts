import { html, nothing, type TemplateResult } from "lit";
import { creditOf, type Result } from "../../formats/answers/mark-class";
import { labelOf } from "../../formats/answers/script";
import { percent } from "../../formats/answers/summary";
import type { Item, Mark } from "../../grading/item";
import { capitalised } from "../../text/words";
import { ICONS } from "../../elements/icons";
import type { MarkedClass } from "./marked-class";
import { optionsOf, signOf, valueOf } from "./parts";

/** Passes the students who have a mark of which something holds. */
export interface Filter {
  readonly title: string;
  holds(result: Result, mark: Mark): boolean;
}

const ROWS_A_PAGE = 50;

const COLLATOR = new Intl.Collator(undefined, { numeric: true });

const ORDERS: ReadonlyMap<string, (a: Result, b: Result) => number> = new Map([
  ["As in the file", () => 0],
  ["By id", (a, b) => COLLATOR.compare(a.script.student.id, b.script.student.id)],
  ["Lowest first", (a, b) => a.score - b.score],
  ["Highest first", (a: Result, b: Result) => b.score - a.score],
]);

function markCell(result: Result, mark: Mark): TemplateResult {
  const { tone, sign } = signOf(result, mark);
  const overruled = result.overruled?.has(mark.item.name);
  const words = overruled ? `Overruled: ${percent(creditOf(result, mark))}` : mark.summary;
  return html`<td class="mark ${tone}" title=${words}>
    <span class="sign ${overruled ? "overruled" : ""}">${sign}</span
    ><span class="unseen">${words}</span>
  </td>`;
}

/** A vertex is headed by its letter, under the name of its diagram. */
function headView(items: readonly Item[]): TemplateResult {
  const vertices = items.flatMap(({ vertex }) => vertex ?? []);
  const diagrams = [...new Set(vertices.map(({ diagram }) => diagram))];
  const depth = vertices.length > 0 ? 2 : 1;
  const heading = (text: string, kind = ""): TemplateResult =>
    html`<th scope="col" class=${kind} rowspan=${depth}>${text}</th>`;
  return html`<thead>
    <tr>
      ${heading("Student", "who")} ${heading("Score", "number")}
      ${items.filter(({ vertex }) => !vertex).map(({ name }) => heading(name))}
      ${diagrams.map((kind) => {
        const { length } = vertices.filter(({ diagram }) => diagram === kind);
        return html`<th scope="colgroup" colspan=${length}>${capitalised(kind)}</th>`;
      })}
    </tr>
    <tr ?hidden=${depth === 1}>
      ${vertices.map(({ letter }) => html`<th scope="col"><var>${letter}</var></th>`)}
    </tr>
  </thead>`;
}

/** The table of the class, a page at a time, with its search and order. */
export class ClassList {
  /** Which of the results is open. */
  open: number | undefined;
  private search = "";
  private order = "As in the file";
  private only: Filter | undefined;
  private page = 0;
  private marked: MarkedClass | undefined;
  /** The results that pass the search, in order. It holds still while marks are overruled. */
  private listed: readonly number[] = [];

  constructor(private readonly changed: (opened: boolean) => void) {}

  show(marked: MarkedClass | undefined): void {
    const isOther = marked?.answers !== this.marked?.answers;
    this.marked = marked;
    if (!isOther) return;
    [this.open, this.only, this.search] = [undefined, undefined, ""];
    this.arrange();
  }

  /** Lists only some, or everyone again. */
  filter(only: Filter | undefined): void {
    this.only = only;
    this.rearrange();
  }

  choose(index: number): void {
    this.open = index;
    const place = this.listed.indexOf(index);
    if (place >= 0) this.page = Math.floor(place / ROWS_A_PAGE);
    this.changed(true);
  }

  /** The result so many places down the list from the open one. */
  neighbour(places: number): number | undefined {
    const place = this.listed.indexOf(this.open ?? -1) + places;
    return place < 0 ? undefined : this.listed.at(place);
  }

  view(): TemplateResult {
    const { listed, only, marked } = this;
    const first = this.page * ROWS_A_PAGE;
    const shown = listed.slice(first, first + ROWS_A_PAGE);
    const searched = (event: Event): void => {
      this.search = valueOf(event);
      this.rearrange();
    };
    const ordered = (event: Event): void => {
      this.order = valueOf(event);
      this.rearrange();
    };
    const orders = [...ORDERS.keys()].map((name) => [name, name] as const);
    const [from, to, all] = [first + 1, first + shown.length, listed.length].map((count) =>
      count.toLocaleString("en"),
    );
    return html`<div class="row bar">
        <input
          type="search"
          aria-label="Find a student"
          placeholder="Find a student"
          .value=${this.search}
          @input=${searched}
        />
        <select aria-label="Order" @change=${ordered}>
          ${optionsOf(orders, this.order)}
        </select>
        <button class="chip" ?hidden=${!only} @click=${() => this.filter(undefined)}>
          Only: ${only?.title}${ICONS.close}<span class="unseen">Show everyone</span>
        </button>
      </div>
      <div class="scroller" role="region" aria-label="Marks" tabindex="0">
        <table class="class">
          ${headView(marked!.exercise.stated.items)}
          <tbody>
            ${shown.map((index) => this.rowView(index))}
          </tbody>
        </table>
      </div>
      <div class="row bar foot">
        <span class="quiet" aria-live="polite"
          >${shown.length > 0 ? `${from} to ${to} of ${all}` : "Nobody matches."}</span
        >
        ${listed.length > ROWS_A_PAGE ? [this.turner("Previous", -1), this.turner("Next", 1)] : nothing}
      </div>`;
  }

  private turner(label: string, pages: number): TemplateResult {
    const page = this.page + pages;
    const exists = page >= 0 && page * ROWS_A_PAGE < this.listed.length;
    const turn = (): void => {
      if (exists) this.page = page;
      this.changed(false);
    };
    return html`<button aria-disabled=${!exists} @click=${turn}>${label} page</button>`;
  }

  private rowView(index: number): TemplateResult {
    const result = this.marked!.results[index];
    const { script, marking, score, counts } = result;
    const { id, name } = script.student;
    return html`<tr class=${index === this.open ? "open" : ""} @click=${() => this.choose(index)}>
      <th scope="row" class="who">
        <button class="link" aria-current=${index === this.open}>${labelOf(script)}</button>
        ${name === id ? nothing : html`<small>${name}</small>`}
        ${counts ? nothing : html`<small class="tag">not counted</small>`}
      </th>
      <td class="number score">${percent(score)}</td>
      ${marking.marks.map((mark) => markCell(result, mark))}
    </tr>`;
  }

  private rearrange(): void {
    this.arrange();
    this.changed(false);
  }

  private arrange(): void {
    const results = this.marked?.results ?? [];
    const words = this.search.toLowerCase().split(/\s+/);
    const isFound = ({ script: { student } }: Result): boolean => {
      const known = [student.id, student.name, ...student.aliases].join(" ").toLowerCase();
      return words.every((word) => known.includes(word));
    };
    const { only } = this;
    const passes = (result: Result): boolean =>
      !only || (result.counts && result.marking.marks.some((mark) => only.holds(result, mark)));
    const compare = ORDERS.get(this.order)!;
    this.listed = [...results.keys()]
      .filter((index) => isFound(results[index]) && passes(results[index]))
      .sort((a, b) => compare(results[a], results[b]));
    this.page = 0;
  }
}
