import { BELT_LAYER } from "./belts/layer";
import { GEAR_LAYER } from "./gears/layer";
import type { LayerKind } from "./layer";
import { LINKAGE_LAYER } from "./linkage/layer";
import { SCHEMATIC_LAYER } from "./trains/schematic";

/** Every kind of part, from the back to the front. */
export const LAYERS: readonly LayerKind[] = [
  BELT_LAYER,
  SCHEMATIC_LAYER,
  GEAR_LAYER,
  LINKAGE_LAYER,
];
