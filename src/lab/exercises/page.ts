import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../../elements/define";
import { BUNDLED_EXERCISES, isName } from "../../elements/exercise/bundled";
import "../../elements/exercise/exercise";
import { ICONS } from "../../elements/icons";
import { controls, theme } from "../../elements/styles";
import { LinkworkError } from "../../text/error";
import { writeAddress } from "../address";
import { fileButton, textOfFile } from "../files";
import { handingOn, handingStyles } from "./handing-on";
import { ExerciseList, listStyles } from "./list";
import { pageStyles } from "./page-styles";
import { ENTRIES, type Entry } from "./shelf";

/** The lab's page of exercises: the bundled ones to choose from, or one that is being done. */
export class LinkworkExercises extends LitElement {
  static override styles = [theme, controls, pageStyles, listStyles, handingStyles];

  /** A bundled exercise's name, or the text of an exercise, a scene or a problem. */
  @property({ attribute: false }) held: string | undefined;

  @state() private refusal: string | undefined;

  private readonly list = new ExerciseList(this);

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("held")) this.refusal = undefined;
  }

  protected override render(): TemplateResult {
    const { held } = this;
    if (!held) return this.listView();
    const entry = ENTRIES.find(({ name }) => name === held);
    const text = isName(held) ? BUNDLED_EXERCISES.get(held) : held;
    return html`<div class="open">
      <div class="bar">
        <a class="back" href=${writeAddress({ page: "exercises" })}
          >${ICONS.chevron}All exercises</a
        >
        ${entry ? this.actions(entry) : nothing}
      </div>
      ${text ? handingOn({ text, bundled: entry?.name }) : nothing}
      <linkwork-exercise
        .scene=${isName(held) ? held : undefined}
        .source=${isName(held) ? undefined : held}
        .student=${entry?.student}
        @linkwork-marked=${({ detail }: CustomEvent<{ score: number }>) => entry?.record(detail.score)}
      ></linkwork-exercise>
    </div>`;
  }

  private actions(entry: Entry): TemplateResult {
    const next = ENTRIES.at(ENTRIES.indexOf(entry) + 1);
    const name = (named: boolean): void => {
      entry.named = named;
      this.requestUpdate();
    };
    const renew = (): void => {
      if (!entry.named) entry.nextRound();
      name(false);
    };
    return html`<button @click=${renew}>New numbers</button>
      <button aria-pressed=${entry.named} @click=${() => name(!entry.named)}>Use my id</button>
      ${
        next
          ? html`<a class="next" href=${writeAddress({ page: "exercises", held: next.name })}
              >Next${ICONS.chevron}</a
            >`
          : nothing
      }`;
  }

  private listView(): TemplateResult {
    return html`<div class="list">
      <div class="bar">
        <p>
          Draw the diagram or type your values, and learn at once what is wrong and why. Any
          mechanism in the lab can be practised too: press <b>Check my answer</b> beside it.
        </p>
        ${fileButton("Open an exercise file", this.openFile)}
      </div>
      ${this.refusal ? html`<p class="card" role="alert">${this.refusal}</p>` : nothing}
      ${this.list.view()}
    </div>`;
  }

  private readonly openFile = async (file: File): Promise<void> => {
    try {
      const held = await textOfFile(file);
      if (held.trim() === "") throw new LinkworkError("the file is empty. Choose another.");
      location.hash = writeAddress({ page: "exercises", held });
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.refusal = error.locatedIn(file.name);
    }
  };
}

define("linkwork-exercises", LinkworkExercises);
