import type { DisplayUnits } from "../../analysis/display-units";
import type { Shared } from "../../formats/share-link";

/** A scene as it is on screen. */
export interface Exported extends Shared {
  /** The start of each file's name. */
  readonly name: string;
  /** Those that the reader has chosen in place of the scene's own. */
  readonly units: Partial<DisplayUnits>;
}

/** Opens the Export dialog, whose code is fetched when first needed. */
export async function openExport(exported: Exported): Promise<void> {
  const { exportDialog } = await import("./dialog");
  await exportDialog.open(exported);
}
