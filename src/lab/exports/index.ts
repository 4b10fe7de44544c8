import type { Shared } from "../../formats/share-link";

/** A scene as it is on screen. */
export interface Exported extends Shared {
  /** The start of each file's name. */
  readonly name: string;
  /** A free scene has no cycle to export, but only this: the SVG of the moment on screen. */
  readonly moment?: string;
}

/** Opens the Export dialog, whose code is fetched when first needed. */
export async function openExport(exported: Exported): Promise<void> {
  const { exportDialog } = await import("./dialog");
  await exportDialog.open(exported);
}
