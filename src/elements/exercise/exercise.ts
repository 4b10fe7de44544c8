import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { isExercise, readExercise, type Exercise } from "../../grading/exercise";
import { practiceOn } from "../../grading/practice";
import { studentKey } from "../../grading/student";
import { LinkworkError } from "../../text/error";
import { define } from "../define";
import { fire, loaded } from "../lifecycle";
import { formulaStyles } from "../problem/formula-styles";
import { fileNameOf } from "../source";
import { textStyles } from "../studies/steps-text";
import { controls, theme } from "../styles";
import { answerStyles } from "./answer-styles";
import { Attempt, attemptFrom } from "./attempt";
import { exerciseTextFor } from "./bundled";
import type { Desk, Sight } from "./desk";
import { idLine, idPrompt } from "./identity";
import { Layout } from "./layout";
import { noteStyles } from "./note-styles";
import { savedId, savedWork, saveId, saveWork } from "./saved";
import { layoutStyles } from "./styles";
import { isBlank } from "./work";

/** After a check, on a small screen, this may lie out of sight. */
const FIRST_REMARK = ".note:not(.right), .field:is(.wrong, .nearly)";
const UNSHOWN = "This exercise cannot be shown.";

/**
 * A question to draw or type an answer to. In a form it submits its `value` under its `name`.
 *
 * @fires linkwork-ready - A file has been read and shown.
 * @fires linkwork-error - A file or a `value` was refused: `detail` is `{ message, line }`.
 * @fires linkwork-change - The student has changed the answer, and so `value`.
 * @fires linkwork-marked - The answer was checked or handed in: `detail` is `{ score }`, 0 to 1.
 */
export class LinkworkExercise extends LitElement {
  static readonly formAssociated = true;
  static override styles = [
    theme,
    controls,
    textStyles,
    formulaStyles,
    layoutStyles,
    answerStyles,
    noteStyles,
  ];

  /** The address of an exercise's file. */
  @property() src: string | undefined;
  /** The name of a bundled exercise. */
  @property() scene: string | undefined;
  /** The text of an exercise. A scene or a problem with no `exercise:` is free practice. */
  @property({ attribute: false }) source: string | undefined;
  /** The name under which a form submits the answer. */
  @property({ reflect: true }) name: string | undefined;
  /** The student's id, which decides their numbers. */
  @property() student: string | undefined;
  /** "practice", or "test", which shows no verdicts, hints or true values. */
  @property() mode: string | undefined;
  @property({ type: Boolean, reflect: true }) disabled = false;

  @state() private exercise: Exercise | undefined;
  @state() private attempt: Attempt | undefined;
  @state() private sight: Sight = { kind: undefined };
  @state() private refusal: { readonly heading: string; readonly message: string } | undefined;
  @state() private barred = false;

  private readonly internals = this.attachInternals();
  private readonly layout = new Layout(this, (body) => {
    this.renderRoot.querySelector("linkwork-board")?.chooseBody(body);
  });
  /** A value that has been set, and waits for its exercise. A browser's may be of another page. */
  private given: { readonly value: string; readonly byBrowser?: boolean } | undefined;
  private loading = Promise.resolve();
  private request: AbortController | undefined;

  constructor() {
    super();
    const children = new MutationObserver(() => {
      if (this.hasUpdated && typeof this.source !== "string" && !this.src && !this.scene)
        this.load();
    });
    children.observe(this, { childList: true, characterData: true, subtree: true });
  }

  /** The whole answer as one line of text, which `linkwork check` marks. Setting it restores it. */
  get value(): string {
    return this.given?.value ?? this.attempt?.value ?? "";
  }

  set value(value: string | null | undefined) {
    this.given = { value: value ?? "" };
    if (this.hasUpdated && !this.isUpdatePending) this.restore();
    this.requestUpdate();
  }

  /** What the answer earns as it stands, from 0 to 1. The page holds the key, so it is no proof. */
  get score(): number | undefined {
    return this.attempt?.mark().score;
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** Settles once the question, the request for an id, or a refusal is on screen. */
  get ready(): Promise<void> {
    return loaded(this, () => this.loading);
  }

  formDisabledCallback(disabled: boolean): void {
    this.barred = disabled;
  }

  formResetCallback(): void {
    this.value = "";
  }

  formStateRestoreCallback(value: unknown): void {
    if (typeof value !== "string" || value === "") return;
    this.given ??= { value, byBrowser: true };
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated || ["src", "scene", "source"].some((key) => changed.has(key))) this.load();
    else if (changed.has("exercise") || changed.has("student")) this.begin();
    if (changed.has("mode")) this.attempt?.uncheck();
    this.restore();
    this.internals.setFormValue(this.value);
  }

  protected override render(): TemplateResult {
    const { exercise, attempt, refusal, barred } = this;
    const alert = html`<p class="card refusal" part="error" role="alert">
      <b>${refusal?.heading}</b> ${refusal?.message}
    </p>`;
    const change = this.statedId || barred ? undefined : (): void => this.identify(undefined);
    const content = attempt
      ? this.layout.view(this.deskFor(attempt), idLine(attempt, change))
      : exercise?.varies && idPrompt(exercise, barred, (id) => this.identify(id));
    return html`${refusal ? alert : nothing}${content || nothing}`;
  }

  private get statedId(): string | undefined {
    return studentKey(this.student ?? "") === "" ? undefined : this.student?.trim();
  }

  private deskFor(attempt: Attempt): Desk {
    return {
      attempt,
      sight: this.sight,
      test: this.mode?.trim().toLowerCase() === "test",
      disabled: this.barred,
      look: (change, focus) => {
        this.sight = { ...this.sight, ...change };
        if (focus) this.focusOn(focus);
      },
      revise: (work) => {
        try {
          attempt.revise(work);
        } catch (error) {
          this.refuse("That change cannot be kept.", error, "value");
          return;
        }
        this.keep(attempt);
        fire(this, "linkwork-change");
      },
      check: () => {
        const { score } = attempt.check();
        this.sight = { ...this.sight, hint: undefined, verdict: {} };
        fire(this, "linkwork-marked", { score });
        void this.updateComplete.then(() => {
          this.renderRoot.querySelector(FIRST_REMARK)?.scrollIntoView({ block: "nearest" });
        });
      },
    };
  }

  private load(): void {
    this.request?.abort();
    this.request = new AbortController();
    [this.exercise, this.attempt, this.refusal] = [undefined, undefined, undefined];
    this.loading = this.read(this.request.signal);
  }

  private async read(signal: AbortSignal): Promise<void> {
    try {
      const text = await exerciseTextFor(this, signal);
      if (signal.aborted || text === undefined) return;
      this.exercise = isExercise(text) ? readExercise(text) : practiceOn(text);
    } catch (error) {
      if (!signal.aborted) this.refuse(UNSHOWN, error, this.fileName);
    }
    await this.updateComplete;
    if (this.exercise && this.request?.signal === signal) fire(this, "linkwork-ready");
  }

  private get fileName(): string {
    return this.src || this.scene ? fileNameOf(this) : "exercise";
  }

  /** Takes up the student's saved work, unless it is not yet known who they are. */
  private begin(): void {
    const { exercise } = this;
    if (!exercise) return;
    [this.attempt, this.refusal] = [undefined, undefined];
    const student = this.statedId ?? (exercise.varies ? savedId(exercise) : "");
    if (student === undefined) return;
    try {
      const question = exercise.questionFor(student);
      this.open(new Attempt(exercise, student, question, savedWork(exercise, student)));
    } catch (error) {
      this.refuse(UNSHOWN, error, this.fileName);
    }
  }

  private open(attempt: Attempt): void {
    this.attempt = attempt;
    this.sight = { kind: attempt.exercise.draw.at(0) };
  }

  private identify(student: string | undefined): void {
    saveId(this.exercise!, student);
    this.begin();
    this.focusOn(student === undefined ? "#id" : "h2");
    fire(this, "linkwork-change");
  }

  private restore(): void {
    const { exercise, given, attempt } = this;
    if (!exercise || !given) return;
    this.given = undefined;
    // The work that was saved is never older than the browser's memory of the form.
    if (given.value === attempt?.value || (given.byBrowser && attempt && !isBlank(attempt.work)))
      return;
    try {
      const restored = attemptFrom(exercise, given.value, attempt);
      if (!restored) return;
      const isAnothers = attempt && studentKey(restored.student) !== studentKey(attempt.student);
      if (given.byBrowser && isAnothers) return;
      this.open(restored);
      this.keep(restored);
    } catch (error) {
      if (!given.byBrowser) this.refuse("This answer cannot be restored.", error, "value");
    }
  }

  private keep(attempt: Attempt): void {
    this.refusal = undefined;
    saveWork(attempt);
    this.internals.setFormValue(attempt.value);
    this.requestUpdate();
  }

  private refuse(heading: string, error: unknown, file: string): void {
    if (!(error instanceof LinkworkError)) throw error;
    const message = error.locatedIn(file);
    this.refusal = { heading, message };
    fire(this, "linkwork-error", { message, line: error.line });
  }

  private focusOn(selector: string): void {
    void this.updateComplete.then(() => {
      const target = this.renderRoot.querySelector<HTMLElement>(selector);
      target?.focus();
      // Focus alone leaves a card where it is if any of it shows.
      target?.scrollIntoView({ block: "nearest" });
    });
  }
}

define("linkwork-exercise", LinkworkExercise);

declare global {
  interface HTMLElementTagNameMap {
    "linkwork-exercise": LinkworkExercise;
  }
}
