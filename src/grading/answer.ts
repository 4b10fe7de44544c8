import type { PolygonKind } from "../analysis/polygon";
import type { Vector } from "../math/vector";

/** A diagram as a student drew it: anywhere on the sheet, with y up. */
export interface DrawnDiagram {
  /** What one drawing unit stands for, such as "0.01 m/s". Without it the driver's vector tells. */
  readonly scale?: string | undefined;
  /** By the student's own labels. A place that could not be read is NaN. */
  readonly vertices: ReadonlyMap<string, Vector>;
}

/** All that one student hands in, as it was written. */
export interface Answer {
  /** By the name of the item. */
  readonly typed: ReadonlyMap<string, string>;
  readonly drawn: Partial<Record<PolygonKind, DrawnDiagram>>;
  /** The unit of a bare number, by the name of the item. Without one it is SI. */
  readonly units?: ReadonlyMap<string, string> | undefined;
  /** Whether 4,272 is a little over four. */
  readonly decimalComma?: boolean | undefined;
}
