import { html, type TemplateResult } from "lit";
import { ICONS } from "../elements/icons";
import { writeAddress, type ToolName } from "./address";

/** A page of the lab besides the simulation. It is fetched when first opened, and then kept. */
export interface ToolPage {
  readonly heading: string;
  readonly link: string;
  /** What it is for, in a few words. */
  readonly hint: string;
  /** A workbench has all the window's width and height. Any other page is a column to read. */
  readonly workbench?: boolean;
  /** It shows a title of its own, so the heading is for screen readers alone. */
  readonly titled?: boolean;
  readonly icon: TemplateResult;
  load(): Promise<unknown>;
  /**
   * `held` is what the address holds for it. `hold`, or a `page-held` event from the page, changes
   * that without adding to the history.
   */
  render(held: string | undefined, hold: (value: string) => void): TemplateResult;
}

export const TOOL_PAGES: Record<ToolName, ToolPage> = {
  question: {
    heading: "Enter a textbook question",
    link: "Enter a question",
    hint: "Type in a textbook's sizes, and see it solved",
    icon: ICONS.book,
    load: () => import("./question/question"),
    render: () =>
      html`<linkwork-question
        @question-entered=${({ detail }: CustomEvent<{ source: string }>) => {
          location.hash = writeAddress({ page: "scene", text: detail.source, at: "" });
        }}
      ></linkwork-question>`,
  },
  problems: {
    heading: "Belt and gear problems",
    link: "Belt and gear problems",
    hint: "Any unknown, with the working",
    icon: ICONS.belt,
    load: () => import("./problems/page"),
    render: (held, hold) =>
      html`<linkwork-problems
        .source=${held}
        @problem-changed=${({ detail }: CustomEvent<{ source: string }>) => {
          hold(detail.source);
        }}
      ></linkwork-problems>`,
  },
  experiments: {
    heading: "Lab sheets",
    link: "Lab sheets",
    hint: "Take readings and plot them",
    icon: ICONS.sheet,
    load: () => import("./experiments/page"),
    render: (held) =>
      html`<linkwork-experiments
        .experiment=${held}
        @experiment-chosen=${({ detail }: CustomEvent<{ name: string | undefined }>) => {
          location.hash = writeAddress({ page: "experiments", held: detail.name });
        }}
      ></linkwork-experiments>`,
  },
  editor: {
    heading: "Build a mechanism",
    link: "Build your own",
    hint: "Draw a mechanism, or import one",
    workbench: true,
    titled: true,
    icon: ICONS.linkage,
    load: () => import("./editor/page"),
    render: (held) => html`<linkwork-editor-page .held=${held}></linkwork-editor-page>`,
  },
  exercises: {
    heading: "Exercises",
    link: "Exercises",
    hint: "Draw the polygons, and have them marked",
    workbench: true,
    icon: ICONS.setSquare,
    load: () => import("./exercises/page"),
    render: (held) => html`<linkwork-exercises .held=${held}></linkwork-exercises>`,
  },
  setter: {
    heading: "Set an exercise",
    link: "Set an exercise",
    hint: "Different numbers for each student",
    icon: ICONS.newSheet,
    load: () => import("./setter/page"),
    render: (held) => html`<linkwork-setter .held=${held}></linkwork-setter>`,
  },
  marking: {
    heading: "Mark a class",
    link: "Mark a class",
    hint: "From their answers to your gradebook",
    workbench: true,
    icon: ICONS.marks,
    load: () => import("./marking/page"),
    render: (held) => html`<linkwork-marking .held=${held}></linkwork-marking>`,
  },
};
