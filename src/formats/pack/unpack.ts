import { LinkworkError } from "../../text/error";

/** An exercise as `elementMarkup` writes it: in a data address, or in a script of its own. */
const EXERCISE =
  /^<linkwork-exercise\b[^<>]*?(?: src="data:[^,"]*,([^"]*)">|>\r?\n<script type="text\/yaml">\r?\n(.*?)<\/?script)/gms;

export const isPage = (text: string): boolean => /^<!doctype html>/i.test(text);

/** The exercise that was packed into a page, for a lecturer who has kept only the page. */
export function exerciseInPage(page: string): string {
  const found = [...page.split("\n</main>", 1)[0].matchAll(EXERCISE)];
  if (found.length !== 1) {
    const held = found.length === 0 ? "no exercise" : `${found.length} exercises`;
    throw new LinkworkError(`this page holds ${held}. Open the exercise's own .yaml file.`);
  }
  const [encoded, written] = found[0].slice(1) as (string | undefined)[];
  try {
    return written ?? decodeURIComponent(encoded!);
  } catch {
    throw new LinkworkError("this page has been damaged. Open the exercise's own .yaml file.");
  }
}
