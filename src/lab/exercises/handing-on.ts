import { css, html, nothing, type TemplateResult } from "lit";
import { ICONS } from "../../elements/icons";
import { kindOf } from "../../formats/file-kind";
import { writeAddress } from "../address";
import { openEmbed, type Offered } from "../embed";

/** A lecturer's ways on from an open exercise. A scene or a problem must be made into one first. */
export function handingOn(offered: Offered): TemplateResult {
  const { text } = offered;
  const set = (): void => void (location.hash = writeAddress({ page: "setter", held: text }));
  const isExercise = kindOf(text) === "exercise";
  const embed = html`<button @click=${() => openEmbed(offered)}>${ICONS.embed}Embed</button>`;
  return html`<div class="bar handing" role="group" aria-label="For lecturers">
    ${isExercise ? embed : nothing}
    <button @click=${set}>
      ${ICONS.newSheet}${isExercise ? "Set it for a class" : "Make an exercise"}
    </button>
  </div>`;
}

/** Where the bar is short of room, students come first and these go under the exercise. */
export const handingStyles = css`
  .open {
    display: grid;
    grid-template: "bar" "exercise" "handing" / minmax(0, 1fr);
  }
  .open linkwork-exercise {
    grid-area: exercise;
  }
  .handing {
    grid-area: handing;
  }
  .bar.handing > :first-child {
    margin: 0;
  }
  @container (width >= 720px) {
    .open {
      grid-template: "bar handing" "exercise exercise" / minmax(0, 1fr) auto;
    }
    .handing {
      margin-left: 10px;
    }
  }
`;
