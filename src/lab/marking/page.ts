import { LitElement, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../../elements/define";
import { store } from "../../elements/store";
import { textStyles } from "../../elements/studies/steps-text";
import { controls, theme } from "../../elements/styles";
import { decodeClassFile } from "../../formats/answers/decode";
import type { Oddity } from "../../formats/answers/oddity";
import { unlessRefused } from "../../text/error";
import { dropStyles, FileDrop } from "../file-drop";
import { bytesOf, exerciseOfFile } from "../files";
import { ClassList } from "./class-list";
import { slotFor, type Slot } from "./files";
import { GradebookPanel } from "./gradebook";
import type { MarkedClass } from "./marked-class";
import { isOverruleKey } from "./overrules";
import { panelStyles } from "./panel-styles";
import { odditiesView, type Shown } from "./parts";
import { Session } from "./session";
import {
  answersCard,
  columnsView,
  exerciseCard,
  marksCard,
  welcomeView,
  type SourceActions,
} from "./sources";
import { studentView } from "./student";
import { pageStyles } from "./styles";
import { summaryView } from "./summary";

const TABS = ["Summary", "Student", "Reported", "Columns", "Gradebook"] as const;

type Tab = (typeof TABS)[number];

/**
 * Marks a class's answers, lets the marker look through them and overrule, and hands the marks on.
 *
 * @fires page-held - `detail` is the name of the bundled exercise, or the text of any other.
 */
export class LinkworkMarking extends LitElement {
  static override styles = [theme, controls, textStyles, pageStyles, panelStyles, dropStyles];

  /** What the address holds for this page. */
  @property({ attribute: false }) held: string | undefined;

  @state() private tab: Tab = "Summary";
  @state() private panelWidth = 520;
  /** The titles of the lists of oddities that are shown whole. */
  @state() private unfolded: readonly string[] = [];

  private readonly session = new Session(() => this.requestUpdate());
  private readonly gradebook = new GradebookPanel(() => this.requestUpdate());
  private readonly list = new ClassList((opened) => {
    this.requestUpdate();
    if (opened) void this.showStudent();
  });
  private readonly drop = new FileDrop(this, (...files) => this.sort(files));
  private readonly resizes = new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width > 0) this.panelWidth = Math.floor(contentRect.width);
  });
  private readonly actions: SourceActions = {
    open: (slot, file) => void this.open(slot, file),
    choose: (name) => void this.session.attempt("exercise", name, () => this.hold(name)),
    showGradebook: () => void this.reveal("Gradebook", ".panel button"),
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("storage", this.recount);
    window.addEventListener("beforeunload", this.guardWork);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("storage", this.recount);
    window.removeEventListener("beforeunload", this.guardWork);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { session, held } = this;
    if (changed.has("held") && held !== session.held)
      void session.attempt("exercise", "exercise", () => session.openExercise(held));
    this.list.show(session.marked);
    // Once the first column has been chosen, the rest are still to do.
    if (!session.marked && session.headings.length > 0) this.tab = "Columns";
  }

  protected override updated(): void {
    const panel = this.renderRoot.querySelector(".panel");
    if (panel) this.resizes.observe(panel);
  }

  protected override render(): TemplateResult {
    const { session, actions } = this;
    const { marked, headings } = session;
    const unplaced = html`<section class="card unplaced">${columnsView(session)}</section>`;
    return html`<div class="desk">
      <div class="sources">
        ${exerciseCard(session, actions)} ${answersCard(session, actions)}
        ${marksCard(session, actions)}
      </div>
      ${marked ? this.classView(marked) : headings.length > 0 ? unplaced : welcomeView(session)}
      ${this.drop.view("Drop an exercise, answers or a gradebook")}
    </div>`;
  }

  private classView(marked: MarkedClass): TemplateResult {
    const reported = marked.oddities.length + marked.exercise.warnings.length;
    const count = html`<span class="count">${reported.toLocaleString("en")}</span>`;
    const tabView = (tab: Tab): TemplateResult =>
      html`<button aria-pressed=${tab === this.tab} @click=${() => (this.tab = tab)}>
        ${tab} ${tab === "Reported" && reported > 0 ? count : nothing}
      </button>`;
    return html`<div class="work">
      <section class="card list" aria-label="The class">${this.list.view()}</section>
      <section class="card side" aria-label="Details">
        <div class="bar"><div class="segmented tabs">${TABS.map(tabView)}</div></div>
        <div class="panel" role="region" aria-label=${this.tab} tabindex="0">
          ${this.panelView(marked)}
        </div>
      </section>
    </div>`;
  }

  private panelView(marked: MarkedClass): Shown {
    const { session, list } = this;
    switch (this.tab) {
      case "Summary":
        return summaryView(marked.summary, (only) => {
          list.filter(only);
          this.renderRoot.querySelector(".list")?.scrollIntoView({ block: "nearest" });
        });
      case "Student":
        return this.scriptView(marked);
      case "Reported":
        return this.reportedView(marked);
      case "Columns":
        return columnsView(session);
      case "Gradebook":
        return this.gradebook.view(marked, {
          fault: session.faults.get("gradebook"),
          open: (file) => void this.open("gradebook", file),
          list: (oddities) => this.odditiesView(marked, oddities),
        });
    }
  }

  private scriptView(marked: MarkedClass): TemplateResult {
    const { list, session } = this;
    const result = marked.results[(list.open ??= list.neighbour(1) ?? 0)];
    return studentView(marked, result, {
      width: this.panelWidth,
      overrule: ({ item }, credit) => session.overrule(result.script, item, credit),
      step: (places) => {
        const index = list.neighbour(places);
        return index === undefined ? undefined : () => list.choose(index);
      },
    });
  }

  private reportedView(marked: MarkedClass): TemplateResult {
    const { oddities, exercise } = marked;
    if (oddities.length + exercise.warnings.length === 0)
      return html`<p class="quiet">There is nothing odd about these answers.</p>`;
    return html`${this.odditiesView(marked, oddities)}
      <h3 ?hidden=${exercise.warnings.length === 0}>About the exercise</h3>
      ${exercise.warnings.map((warning) => html`<p>${warning}</p>`)}`;
  }

  private odditiesView({ indexOn }: MarkedClass, oddities: readonly Oddity[]): TemplateResult[] {
    return odditiesView(oddities, {
      unfolded: this.unfolded,
      unfold: (title) => (this.unfolded = [...this.unfolded, title]),
      opener: (line) => {
        const index = indexOn.get(line);
        return index === undefined ? undefined : () => this.list.choose(index);
      },
    });
  }

  /** Previous and Next keep the focus. From anywhere else it goes to the student's name. */
  private async showStudent(): Promise<void> {
    const isStepping = this.shadowRoot?.activeElement?.closest(".panel header");
    if (!isStepping) return this.reveal("Student", ".name");
    await this.updateComplete;
    this.renderRoot.querySelector("tr.open")?.scrollIntoView({ block: "nearest" });
    isStepping.scrollIntoView({ block: "nearest" });
  }

  private async reveal(tab: Tab, selector: string): Promise<void> {
    this.tab = tab;
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }

  private hold(held: string): void {
    this.session.openExercise(held);
    this.dispatchEvent(new CustomEvent("page-held", { detail: held, bubbles: true }));
  }

  private open(slot: Slot, file: File): Promise<void> {
    const { session } = this;
    return session.attempt(slot, file.name, async () => {
      if (slot === "exercise") this.hold(await exerciseOfFile(file));
      else if (slot === "answers")
        session.openAnswers(file.name, decodeClassFile(await bytesOf(file)));
      else {
        this.tab = "Gradebook";
        this.gradebook.open(file.name, await bytesOf(file), session.exercise?.title);
      }
    });
  }

  /** A table that does not say what it is goes to the panel that is asking for one. */
  private async sort(files: readonly File[]): Promise<void> {
    const otherwise = this.session.marked && this.tab === "Gradebook" ? "gradebook" : "answers";
    for (const file of files) {
      const bytes = await bytesOf(file).catch(() => new Uint8Array());
      await this.open(
        slotFor(unlessRefused(() => decodeClassFile(bytes)) ?? "") ?? otherwise,
        file,
      );
    }
  }

  /** Another tab may have overruled a mark. */
  private readonly recount = ({ key }: StorageEvent): void => {
    if (key === null || isOverruleKey(key)) this.session.recount();
  };

  /** Where the browser stores nothing, an overruled mark lasts only as long as the page. */
  private readonly guardWork = (event: Event): void => {
    const overruled = this.session.marked?.results.some((result) => result.overruled);
    if (overruled && store.atRisk) event.preventDefault();
  };
}

define("linkwork-marking", LinkworkMarking);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-marking": LinkworkMarking;
  }
}
