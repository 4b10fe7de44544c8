import {
  iframeSnippet,
  scriptSnippet,
  shareLink,
  type Published,
} from "../../formats/pack/snippets";
import type { Way } from "../dialog";

interface Wording extends Omit<Way, "view"> {
  readonly about: string;
  /** The caption of its button. */
  readonly action: string;
}

/** Text to paste, which points at the site that the lab is on. */
export interface Snippet extends Wording {
  write(site: URL, entry: Published): string;
  caution?(text: string): string | undefined;
}

export interface FileWay extends Wording {
  readonly ending: "html" | "zip";
  advice(hasExercise: boolean): string;
}

/** Mail and chat programs are known to cut links at about this length. */
const SAFE_LENGTH = 2000;

export const SNIPPETS: readonly Snippet[] = [
  {
    name: "Link",
    hint: "For a message or a slide",
    about: "The link holds the whole file, with your changes. Nothing is stored on a server.",
    action: "Copy link",
    write: shareLink,
    caution: ({ length }) =>
      length > SAFE_LENGTH
        ? `It has ${length.toLocaleString("en")} characters, and some mail programs cut a link ` +
          "that long. An offline page is safer to send."
        : undefined,
  },
  {
    name: "Iframe",
    hint: "For Canvas or Moodle",
    about:
      "Open your course page's HTML view, the </> button of its editor, and paste this. " +
      "It works where scripts are stripped.",
    action: "Copy code",
    write: iframeSnippet,
  },
  {
    name: "Script",
    hint: "For a site of your own",
    about:
      "Paste this into any page that may run scripts. It takes the page's font and colour " +
      "scheme. One script line serves any number of elements.",
    action: "Copy code",
    write: scriptSnippet,
    caution: () =>
      "If your page is on another site, this one must allow CORS, as GitHub Pages does.",
  },
];

export const FILES: readonly FileWay[] = [
  {
    name: "Offline page",
    hint: "One file to upload or mail",
    about: "One .html file that opens with a double click, and needs no server and no network.",
    action: "Download page",
    ending: "html",
    advice: (hasExercise) =>
      "Add it to your course as a file, as you would a PDF." +
      (hasExercise
        ? " Students press Copy my answer, and paste it into any quiz or form of yours. Mark a " +
          "class then marks that form's CSV."
        : ""),
  },
  {
    name: "SCORM package",
    hint: "Scores go to the gradebook",
    about: "A SCORM 1.2 package, for Moodle, Canvas or Blackboard. Upload the .zip as it is.",
    action: "Download package",
    ending: "zip",
    advice: (hasExercise) =>
      hasExercise
        ? "Each student gets the numbers for their own id, and can go on where they left off. " +
          "The score is worked out in their browser, so use it for practice."
        : "With no exercise in it, the package has no score. It counts as completed once opened.",
  },
];

export const NO_ADDRESS =
  "This copy of the lab has no public address, so a link, an iframe or a script that pointed at " +
  "it would not open for your students. These files work anywhere.";
