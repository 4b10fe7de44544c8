import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { CREDIT, type Mark } from "../../grading/item";
import { plain } from "../../units/format";
import { ICONS } from "../icons";
import type { Desk } from "./desk";
import { showHint } from "./hints";

const isAnswered = ({ verdict }: Mark): boolean => verdict !== "missing";

/** "4 of 5". Free practice counts only what was tried. */
function scoreView({ attempt }: Desk): unknown {
  const { marking, exercise } = attempt;
  if (!marking) return nothing;
  const marks = exercise.optional ? marking.marks.filter(isAnswered) : marking.marks;
  if (marks.length === 0) return "Nothing to mark yet";
  const sum = (worth: (mark: Mark) => number): string =>
    plain(marks.reduce((total, mark) => total + mark.item.weight * worth(mark), 0));
  return html`<span class="spare">Score</span>
    <b>${sum(({ verdict }) => CREDIT[verdict])} of ${sum(() => 1)}</b>`;
}

/** The buttons that check, hint and copy, and what came of them. */
export class Footer {
  /** The answer that was last offered to the clipboard, and whether it was taken. */
  private copied: { readonly value: string; readonly taken: boolean } | undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** `marks` are those of the work as it stands, and say only what is still blank. */
  view(desk: Desk, marks: readonly Mark[]): TemplateResult {
    const { attempt, test, disabled, check } = desk;
    const copied = this.copied?.value === attempt.value ? this.copied : undefined;
    const hinted = !test && attempt.steps.count > 0;
    // The first step of a construction is the space diagram, and the board needs no other.
    const first = desk.sight.kind ? 1 : 0;
    const hint = (): void => showHint(desk, Math.max(first, attempt.steps.after(marks)), ".note");
    const answered = html`Answered <b>${marks.filter(isAnswered).length} of ${marks.length}</b>`;
    return html`<footer>
      <div class="buttons">
        <button class="primary check" ?disabled=${disabled} @click=${check}>
          ${test ? "Hand in" : "Check"}
        </button>
        ${hinted ? html`<button class="ask-hint" @click=${hint}>Hint</button>` : nothing}
        <button ?hidden=${attempt.exercise.optional} @click=${() => void this.copy(desk)}>
          ${copied?.taken ? ICONS.tick : ICONS.copy}<span
            >Copy<span class="spare"> my answer</span></span
          >
        </button>
        <p class="score" part="score" role="status">${test ? answered : scoreView(desk)}</p>
      </div>
      <div class="receipt" role="status">${this.receipt(desk, copied?.taken)}</div>
    </footer>`;
  }

  private receipt({ attempt, test }: Desk, taken: boolean | undefined): unknown {
    if (taken) return html`<p>Copied. Paste it into your quiz or form.</p>`;
    if (taken === false) {
      const select = ({ target }: Event): void => (target as HTMLInputElement).select();
      return html`<label for="by-hand">This page may not copy for you. Copy this by hand:</label>
        <input id="by-hand" readonly .value=${attempt.value} @focus=${select} />`;
    }
    if (!test || !attempt.marking) return nothing;
    return html`<p>
      Your answer is ready. Unless this page collects it for you, copy it into your quiz or form.
    </p>`;
  }

  private async copy({ attempt: { value }, look }: Desk): Promise<void> {
    let taken = true;
    try {
      await navigator.clipboard.writeText(value);
    } catch {
      taken = copyTheOldWay(value);
    }
    this.copied = { value, taken };
    if (taken) this.host.requestUpdate();
    else look({}, "#by-hand");
  }
}

/** A frame without the clipboard's permission, or a page without HTTPS, may still copy like this. */
function copyTheOldWay(text: string): boolean {
  let taken = false;
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    taken = event.clipboardData !== null;
  };
  document.addEventListener("copy", fill);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else works there
  document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return taken;
}
