import type { Part } from "../../../figure/figure";
import type { Lettering } from "../../../figure/lettering";
import type { Colour } from "../../../figure/palette";
import type { Capsule } from "../../../math/capsule";

/** A sheet's parts at one scale and place. */
export interface View {
  colourOf(body: string): Colour;
  /** From the back to the front. */
  parts(highlighted: string | undefined): Part[];
  /** The room that the frame and each body take, in pixels, from the back to the front. */
  capsules(): (Capsule & { readonly body?: string | undefined })[];
  /** Places its labels, and returns what is drawn in front of everything. */
  annotate(lettering: Lettering): Part[];
}
