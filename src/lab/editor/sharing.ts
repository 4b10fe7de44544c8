import { writeShareLink } from "../../formats/share-link";
import { unlessRefused } from "../../text/error";
import { publicSite } from "../runtime";
import type { Notice } from "../notice";

const TOO_LONG = "A link holds at most 1 MB of text. Make the text shorter, or download it.";
const ONLY_HERE =
  "This copy of Linkwork is not on the web, so someone elsewhere must paste the link into their own, under Open.";

/** Copies a link that holds the whole text. The notice shows it too, in case that was refused. */
export async function shareLink(text: string): Promise<Notice> {
  const site = publicSite();
  const fragment = unlessRefused(() => writeShareLink({ text }));
  if (fragment === undefined) return { heading: TOO_LONG, refused: true };
  const link = new URL(fragment, site ?? location.href).href;
  const lines = site ? [] : [ONLY_HERE];
  try {
    await navigator.clipboard.writeText(link);
    return { heading: "The link is copied. It holds the drawing as it is now.", lines, link };
  } catch {
    return { heading: "Copy this link. It holds the drawing as it is now.", lines, link };
  }
}
