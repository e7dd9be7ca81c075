// One step of a transform, as stored in a plan and as resolved for the panel in hand.
// src/core/transforms/recipe.ts writes the stored form.

/**
 * A step has four operands: two that are read and two that are written. Each is rows `first`, `first + step`, … of one
 * of three stores: the data's two arrays, or the scratch. The vectors hold a 32-bit integer for each operand.
 */
@unmanaged
export class StoredStep {
  /** The indices of the four bytes that belong to the store, in a vector with an integer for each store. */
  store!: v128;
  first!: v128;
  step!: v128;
  kernel!: i32;
  count!: u32;
  table!: u32;
  radix!: u32;
  span!: u32;
}

/** Bytes from one stored step to the next. */
export const STORED_STEP: usize = 80;

/** A step with its rows as byte addresses: it reads a and b, and writes c and d. */
@unmanaged
export class Step {
  a!: usize;
  b!: usize;
  c!: usize;
  d!: usize;
  aPitch!: usize;
  bPitch!: usize;
  cPitch!: usize;
  dPitch!: usize;
  /** Bytes in a row of the panel: one lane, or a whole number of vectors. */
  width!: usize;
  count!: usize;
  table!: usize;
}
