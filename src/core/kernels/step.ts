// One step of a transform, as stored in a plan and as resolved for the panel in hand.
// src/core/transforms/recipe.ts writes the stored form.

/** Rows `first`, `first + step`, … of one of three stores: the data's two arrays, or the scratch. */
@unmanaged
export class StoredRows {
  store!: i32;
  first!: i32;
  step!: i32;
}

/** Followed in memory by four StoredRows: two that are read and two that are written. */
@unmanaged
export class StoredStep {
  kernel!: i32;
  count!: u32;
  table!: u32;
  radix!: u32;
  span!: u32;
  unused!: u32;
}

/** A step with its rows as byte addresses: it reads a and b, and writes c and d. */
@unmanaged
export class Step {
  a!: usize;
  aPitch!: usize;
  b!: usize;
  bPitch!: usize;
  c!: usize;
  cPitch!: usize;
  d!: usize;
  dPitch!: usize;
  /** Bytes in a row of the panel: one lane, or a whole number of vectors. */
  width!: usize;
  count!: usize;
  table!: usize;
}
