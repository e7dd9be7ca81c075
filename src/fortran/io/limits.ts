// Limits on formats and input, far above what programs use, so that an absurd number is refused and not obeyed.

/** The largest repeat count in a format or in list-directed input, and the most items in one READ. */
export const MAX_REPEAT = 1 << 24;

/** The largest width, number of digits, tab position or scale factor. */
export const MAX_WIDTH = 10_000;

/** The greatest depth to which the groups of a format may be nested. */
export const MAX_NESTING = 32;

/** One statement may execute MAX_STEPS edit descriptors, and STEPS_PER_ITEM more for each item that it transfers. */
export const MAX_STEPS = 100_000;
export const STEPS_PER_ITEM = 100;

/** The most characters that one statement may write. */
export const MAX_OUTPUT = 1 << 27;
