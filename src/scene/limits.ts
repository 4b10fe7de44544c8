import { LinkworkError } from "../text/error";

export const MOST_BYTES = 1024 * 1024;

export const fileTooLarge = (): LinkworkError =>
  new LinkworkError("the file is larger than the limit of 1 MB. Make it smaller.", 1);

export const MOST_DEPTH = 32;

export const tooDeep = (line: number): LinkworkError =>
  new LinkworkError(
    `the file nests deeper than the limit of ${MOST_DEPTH} levels. Check its brackets and indentation.`,
    line,
  );

export const MOST_BODIES = 500;

/** Of belts, and of meshes. Each is an equation between bodies, so few more can be of any use. */
export const MOST_COUPLINGS = 2 * MOST_BODIES;

/** Keys and values, counting what aliases repeat. It keeps the time to read any file short. */
export const MOST_VALUES = 50_000;

/** In SI. Beyond these, sums of squares lose every figure. */
export const SMALLEST_LENGTH = 1e-9;
export const LARGEST_VALUE = 1e9;

/** A place or a rate under this counts as zero. The square of its square would underflow. */
export const SMALLEST_VALUE = 1e-60;
