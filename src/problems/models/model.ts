import type { Condition, Relation } from "../relation";

/** The relations of one case of a drive, such as an open belt whose driver is the smaller pulley. */
export interface Model {
  /** Where two would serve, the working uses the earlier. */
  readonly relations: readonly Relation[];
  readonly conditions: readonly Condition[];
  /** Symbols that can be chosen freely, in turn, and from which the rest follow by substitution. */
  readonly free: readonly string[];
}

/** What a first solving showed, which decides the assumptions of last resort. */
export interface Hindsight {
  /** The symbols that the givens fix without them. */
  readonly fixed?: ReadonlySet<string> | undefined;
  /** Nothing but running at the speed for greatest power would fix the greatest tension. */
  readonly strengthOpen?: boolean | undefined;
  readonly equalPulleys?: boolean | undefined;
  /** It is a rope on a drum, whose wrap no second pulley limits. */
  readonly loneDrum?: boolean | undefined;
}

/** The parts of one drive, as a single model. */
export const merged = (...parts: readonly Model[]): Model => ({
  relations: parts.flatMap(({ relations }) => relations),
  conditions: parts.flatMap(({ conditions }) => conditions),
  free: parts.flatMap(({ free }) => free),
});
