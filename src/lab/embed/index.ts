import type { Shared } from "../../formats/share-link";

/** The text of a scene, a problem or an exercise, and how it is first shown. */
export interface Offered extends Shared {
  /** Its name, if it is one of Linkwork's own files and has not been changed. */
  readonly bundled?: string;
}

/** Opens the Embed dialog, whose code is fetched when first needed. It says if the file is bad. */
export async function openEmbed(offered: Offered): Promise<void> {
  const { embedDialog } = await import("./dialog");
  await embedDialog.open(offered);
}
