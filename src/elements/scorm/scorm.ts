import { css, html, LitElement, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { findSubmission } from "../../formats/answer-string";
import { define } from "../define";
import type { LinkworkExercise } from "../exercise/exercise";
import { store } from "../store";
import { readProgress, withoutWorking, writeProgress, writerOf, type Progress } from "./progress";
import { Session } from "./session";

/** A browser may forbid a host to reach its server while a page closes, so work is sent sooner. */
const SAVE_DELAY = 1000;

const NOTICES = {
  alone: "This page is not open inside a course, so your score is not being reported.",
  refused:
    "The course has not accepted your latest work. Check that you are online and signed in, " +
    "and use Copy my answer to keep it meanwhile.",
  full:
    "The course keeps all your scores, but has room for only your latest answers. " +
    "The earlier ones are kept in this browser alone.",
};

/** A random name for this browser, by which it knows the records that it wrote last. */
function browserName(): string {
  const name = store.get("linkwork.browser") ?? Math.random().toString(36).slice(2, 10);
  store.set("linkwork.browser", name);
  return name;
}

const parsed = (): Promise<unknown> =>
  new Promise((resolve) => {
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", resolve);
    else resolve(undefined);
  });

/**
 * Joins the exercises inside it to a SCORM 1.2 host. It gives them the learner's id, reports their
 * mean score, and restores their answers on the next visit.
 */
export class LinkworkScorm extends LitElement {
  static override styles = css`
    :host {
      display: block;
    }
    .refused {
      position: sticky;
      z-index: 5;
      top: 0;
    }
    p {
      margin: 8px 0;
      padding: 6px 12px;
      border: 1px solid;
      border-radius: 8px;
      background: Canvas;
      font-size: 13px;
    }
  `;

  @state() private notice: keyof typeof NOTICES | undefined;

  private readonly browser = browserName();
  private session: Session | undefined;
  /** Each exercise on the page, by its fingerprint. */
  private readonly exercises = new Map<string, LinkworkExercise>();
  /** The one that was last worked on comes first. */
  private progress: readonly Progress[] = [];
  private timer: number | undefined;

  protected override render(): TemplateResult {
    const { notice } = this;
    return html`<div role="status" class=${notice ?? ""}>
        ${notice && html`<p>${NOTICES[notice]}</p>`}
      </div>
      <slot></slot>`;
  }

  protected override firstUpdated(): void {
    void parsed().then(() => this.begin());
  }

  private async begin(): Promise<void> {
    const exercises = Array.from(this.querySelectorAll("linkwork-exercise"));
    const session = (this.session = Session.begin());
    if (!session) {
      if (exercises.length > 0) this.notice = "alone";
      return;
    }
    addEventListener("pagehide", ({ persisted }) => {
      this.flush();
      if (!persisted) session.finish();
    });
    if (exercises.length === 0) {
      session.write({ "core.lesson_status": "completed" });
      return;
    }
    document.addEventListener("visibilitychange", () => this.flush());

    const isNew = ["", "not attempted"].includes(session.read("core.lesson_status"));
    session.write({ "core.exit": "suspend", ...(isNew && { "core.lesson_status": "incomplete" }) });
    const student = session.read("core.student_id").trim() || session.read("core.student_name");
    await customElements.whenDefined("linkwork-exercise");
    await Promise.all(exercises.map((each) => this.adopt(each, student.trim() || "guest")));
    this.resume(session.read("suspend_data"));
  }

  /** Each exercise has by now taken up what this browser kept, which stays if it is no older. */
  private resume(stored: string): void {
    const isOwn = writerOf(stored) === this.browser;
    this.progress = readProgress(stored).flatMap((record) => {
      const element = this.exercises.get(record.exercise);
      if (!element) return [];
      if (record.value === "") return record;
      if (!isOwn && record.value !== withoutWorking(element.value)) element.value = record.value;
      return { ...record, value: element.value };
    });
  }

  private async adopt(element: LinkworkExercise, student: string): Promise<void> {
    element.student = student;
    await element.ready;
    const fingerprint = findSubmission(element.value)?.exercise;
    if (fingerprint === undefined) return;
    this.exercises.set(fingerprint, element);
    element.addEventListener("linkwork-change", () => {
      this.note({ exercise: fingerprint, value: element.value });
      this.timer ??= window.setTimeout(() => this.save(), SAVE_DELAY);
    });
    element.addEventListener("linkwork-marked", () => {
      this.note({ exercise: fingerprint, value: element.value, score: element.score });
      this.save();
    });
  }

  private progressOn(fingerprint: string): Progress | undefined {
    return this.progress.find(({ exercise }) => exercise === fingerprint);
  }

  private note(latest: Progress): void {
    const before = this.progressOn(latest.exercise);
    this.progress = [{ ...before, ...latest }, ...this.progress.filter((each) => each !== before)];
  }

  private flush(): void {
    if (this.timer !== undefined || this.notice === "refused") this.save();
  }

  private save(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    // A browser whose storage is full will not have this work next time.
    const writer = store.atRisk ? "" : this.browser;
    const { text, lacksAnswers } = writeProgress(this.progress, writer);
    const taken = this.session!.write({ suspend_data: text, ...this.grade });
    if (taken) this.notice = lacksAnswers ? "full" : undefined;
    else this.notice = "refused";
  }

  /** Each exercise counts alike, and one that has not been marked earns nothing. */
  private get grade(): Record<string, string> {
    const all = [...this.exercises.keys()];
    const scores = all.flatMap((fingerprint) => this.progressOn(fingerprint)?.score ?? []);
    if (scores.length === 0) return {};
    const mean = scores.reduce((sum, score) => sum + score) / all.length;
    return {
      "core.score.min": "0",
      "core.score.max": "100",
      "core.score.raw": String(Number((100 * mean).toFixed(2))),
      "core.lesson_status": scores.length === all.length ? "completed" : "incomplete",
    };
  }
}

define("linkwork-scorm", LinkworkScorm);
