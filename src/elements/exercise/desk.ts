import type { PolygonKind } from "../../analysis/polygon";
import type { Attempt } from "./attempt";
import type { Work } from "./work";

/** What the student is looking at. None of it is part of the answer. */
export interface Sight {
  /** The diagram on the board, if there is one to draw. */
  readonly kind: PolygonKind | undefined;
  /** The step that is offered as a hint, and whether its numbers are shown. */
  readonly hint?: { readonly step: number; readonly worked: boolean } | undefined;
  /** Whether the board's verdict is open, and the vertex that it is about if one was picked. */
  readonly verdict?: { readonly item?: string } | undefined;
  readonly truePolygon?: boolean;
  /** The typed items whose right values have been asked for. */
  readonly told?: readonly string[];
  /** The link that the board takes directions from. */
  readonly body?: number | undefined;
}

/** All that a part of the exercise needs to show itself and to act. */
export interface Desk {
  readonly attempt: Attempt;
  readonly sight: Sight;
  /** In a test there are no verdicts, hints or true values. */
  readonly test: boolean;
  readonly disabled: boolean;
  /** `focus` selects what takes the focus afterwards, in place of a control that has gone. */
  readonly look: (change: Partial<Sight>, focus?: string) => void;
  readonly revise: (work: Work) => void;
  readonly check: () => void;
}
