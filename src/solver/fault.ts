import type { Group, Shortfall } from "./groups/step";
import type { Misfit } from "./misfit";

/** Why a chain has no motion to follow. The layer above puts it into words. */
export type Fault =
  /** The drivers leave these bodies free. */
  | { readonly kind: "loose"; readonly bodies: readonly number[] }
  /** A group cannot close in the file's pose. */
  | { readonly kind: "apart"; readonly group: Group; readonly shortfall: Shortfall | undefined }
  /** A redundant body or coupling does not fit: at once, or as soon as the chain moves. */
  | { readonly kind: "misfit"; readonly misfit: Misfit; readonly atStart: boolean }
  /** It closes in the file's pose, and in none nearby. */
  | { readonly kind: "stuck" }
  /** Following it would take more poses than the survey may keep. */
  | { readonly kind: "endless" };

export class ChainFault extends Error {
  constructor(readonly fault: Fault) {
    super(fault.kind);
  }
}
