// What fits in the 4 GB that WebAssembly can address, with room for plans.

/** The longest transform, and the longest side of a grid. */
export const MAX_LENGTH = 1 << 24;

/** The most values in one array of a call. */
export const MAX_VALUES = 1 << 28;
