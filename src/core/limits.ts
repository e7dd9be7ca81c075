// Size limits, chosen for the 4 GB that WebAssembly can address, with room left for plans.

/** The longest transform, and the longest side of a grid. */
export const MAX_LENGTH = 1 << 24;

/** The most values in one array of a call. */
export const MAX_VALUES = 1 << 28;

/** The longest axis of a cyclic reduction, whose set-up time grows as the square of that length. */
export const MAX_REDUCED = 1 << 18;

/** With no axis longer than this, plans are made too quickly for it to be worth reserving their memory first. */
export const SHORT_AXIS = 1 << 10;

/** A line longer than this is slow even to look up among the plans, and its key would crowd the engine's heap. */
export const LONG_LINE = 1 << 16;
