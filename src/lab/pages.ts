import { html, nothing, type TemplateResult } from "lit";
import { ICONS } from "../elements/icons";
import { writeAddress, type ToolName } from "./address";

/** A page of the lab besides the simulation. It is fetched when first opened, and then kept. */
export interface ToolPage {
  readonly heading: string;
  /** Its link, and the shorter one that stays in view on a phone, if it has one. */
  readonly link: string;
  readonly shortLink?: string;
  readonly icon: TemplateResult;
  load(): Promise<unknown>;
  /** `held` is what the address holds for it. `hold` changes that without adding to the history. */
  render(held: string | undefined, hold: (value: string) => void): TemplateResult;
}

export const TOOL_PAGES: Record<ToolName, ToolPage> = {
  question: {
    heading: "Enter a textbook question",
    link: "Enter a book's question",
    shortLink: "Enter a question",
    icon: ICONS.pencil,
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
    icon: ICONS.equals,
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
    icon: ICONS.pencil,
    load: () => import("./editor/page"),
    render: (held, hold) =>
      html`<linkwork-editor-page
        .held=${held}
        @page-held=${({ detail }: CustomEvent<string>) => {
          hold(detail);
        }}
      ></linkwork-editor-page>`,
  },
  exercises: {
    heading: "Exercises",
    link: "Exercises",
    icon: ICONS.sheet,
    load: () => import("./exercises/page"),
    render: (held, hold) =>
      html`<linkwork-exercises
        .held=${held}
        @page-held=${({ detail }: CustomEvent<string>) => {
          hold(detail);
        }}
      ></linkwork-exercises>`,
  },
  setter: {
    heading: "Set an exercise",
    link: "Set an exercise",
    icon: ICONS.pencil,
    load: () => import("./setter/page"),
    render: (held, hold) =>
      html`<linkwork-setter
        .held=${held}
        @page-held=${({ detail }: CustomEvent<string>) => {
          hold(detail);
        }}
      ></linkwork-setter>`,
  },
  marking: {
    heading: "Mark a class",
    link: "Mark a class",
    icon: ICONS.sheet,
    load: () => import("./marking/page"),
    render: (held, hold) =>
      html`<linkwork-marking
        .held=${held}
        @page-held=${({ detail }: CustomEvent<string>) => {
          hold(detail);
        }}
      ></linkwork-marking>`,
  },
};

/** On a phone, the links with no short form are in the gallery. */
export const toolLinks = (current: string): TemplateResult[] =>
  Object.entries(TOOL_PAGES).map(
    ([name, { link, shortLink, icon }]) =>
      html`<a
        class=${shortLink ? "action" : "action further"}
        href="#${name}"
        aria-current=${name === current ? "page" : nothing}
      >
        ${icon}${shortLink ? html`<span class="wide">${link}</span><span class="narrow">${shortLink}</span>` : link}
      </a>`,
  );
