import { DRIVER, ERASE, FIX, LINK, PLATE, POINT, SLIDER } from "./model/linkage-tools";
import type { Tool } from "./model/tool";
import { ARM, BELT, GEAR, MESH, PULLEY } from "./model/wheel-tools";

/** What is in hand when no tool is. */
export const MOVE = { name: "Move", key: "v" } as const;

/** In the order of the toolbar. */
export const TOOLS: readonly Tool[] = [
  ...[LINK, PLATE, FIX, SLIDER, POINT, DRIVER],
  ...[PULLEY, BELT, GEAR, MESH, ARM, ERASE],
];
