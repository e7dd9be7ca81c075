// Limits on formats and input, far above what programs use, so that an absurd number is refused and not obeyed.

/** Of a repeat count, in a format or in list-directed input; and of the items of one READ. */
export const MAX_REPEAT = 1 << 24;

/** Of a width, a number of digits, a tab or a scale factor. */
export const MAX_WIDTH = 10_000;

export const MAX_NESTING = 32;

/** Edit descriptors that one statement may obey: this many, and a few more for each item that it transfers. */
export const MAX_STEPS = 100_000;
export const STEPS_PER_ITEM = 100;

/** Characters that one statement may write. */
export const MAX_OUTPUT = 1 << 27;
