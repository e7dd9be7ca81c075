// One step of a transform, with its operands resolved to addresses in the current panel.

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
