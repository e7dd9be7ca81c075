// The records and constants that the kernels share with the TypeScript that feeds them. This file is their one source:
// the build copies the constants, and the offsets of the records' fields, to src/core/runtime/interface.generated.ts.

/**
 * An address in the kernels' memory, or a distance there. In the TypeScript that calls the kernels it is a distinct
 * type, so that it cannot be confused with a count of cells.
 */
export type Bytes = usize;

/**
 * The number of systems in the widest panel, which are swept together. sweep.ts and reduction.ts unroll their loops for
 * this width.
 */
export const PANEL_LANES: usize = 16;
/** Each row of a panel needs room for this many values for each lane: its own, two of the sweep's, and one set aside. */
export const ROOM_PER_LANE: usize = 4;
/** Each row also needs room for this many values, so that one system at a time can be solved with pivoting. */
export const ROOM_FOR_PIVOTING: usize = 22;

/**
 * The most segments in one task of cyclic reduction's back substitution, each of which sets one row aside. A record has
 * 2 terms or more, so 8 of them fill a panel.
 */
export const ROWS_ASIDE: usize = 8;

/** The steps of lone.ts, for one sequence whose real and imaginary parts come in turn. */
export const LONE_PASS = -3;
export const LONE_SPLIT = -2;
/** A self-sorting pass. The steps that follow work on whole rows, and index ROW_KERNELS. */
export const PASS = -1;
/** c ← factor · a */
export const SCALE = 0;
/** c ← 0 */
export const CLEAR = 1;
/** (c, d) ← one real 2 × 2 matrix times (a, b) */
export const MIX = 2;
/** c + id ← (a + ib) times a complex factor for each row, whose conjugate is in the table */
export const ROTATE = 3;
/** (c, d) ← (a + b, a − b) */
export const FOLD = 4;
/** z[k] ← α[k]·z[k] + β[k]·conj(z[count − 1 − k]): the bridge between a real transform and a complex one of half its length */
export const REFLECT = 5;
/** z[k] ← g·S + t[k]·D, where S, D = z[k] ± conj z[count − 1 − k], and t at the mirror image is the conjugate of t[k] */
export const SPLIT = 6;

/**
 * A step has four operands: two that are read and two that are written. Each is rows `first`, `first + step`, … of one
 * of three stores: the data's two arrays, or the scratch. The vectors hold a 32-bit integer for each operand.
 */
@unmanaged
export class StoredStep {
  /**
   * A swizzle mask. For each operand it selects the four bytes of its store from a vector that has one integer for each
   * store.
   */
  store!: v128;
  first!: v128;
  step!: v128;
  kernel!: i32;
  count!: u32;
  table!: u32;
  radix!: u32;
  span!: u32;
  /** Keeps the next step's vectors aligned. */
  padding!: u32;
  morePadding!: f64;
}

/** Row i of the operator: below·(x[i−1] − x[i]) + above·(x[i+1] − x[i]) − (excess + shift·weight)·x[i]. */
@unmanaged
export class Row {
  below!: f64;
  above!: f64;
  excess!: f64;
  weight!: f64;
}

/** Followed in memory by its rows. */
@unmanaged
export class Line {
  size!: f64;
  cyclic!: f64;
  /** The operator is diagonally dominant for shifts from `dominantFrom` up, and from `dominantTo` down. */
  dominantFrom!: f64;
  dominantTo!: f64;
  /** If not 0, the address of a line to solve in its place at a shift of zero, where it is singular. */
  grounded!: f64;
  /** The size of the other axes' terms in the same equations, whose rounding errors are in the right sides. */
  background!: f64;
  /** Rows 1 to `uniformTo` − 1 are identical and symmetric. `uniformTo` is at most the index of the last row. */
  uniformTo!: f64;
  /** Keeps the rows aligned. */
  padding!: f64;
  /** If not 0, the address of a line that holds the imaginary parts of the couplings and the excess. */
  imaginary!: f64;

  /** The number of reals in a right side. A complex right side has its real and imaginary parts interleaved. */
  @inline reals(): usize {
    return <usize>this.size * (this.imaginary != 0 ? 2 : 1);
  }

  @inline imaginaryRow(i: usize): Row {
    return changetype<Line>(<usize>this.imaginary).row(i);
  }

  @inline row(i: usize): Row {
    return changetype<Row>(changetype<usize>(this) + offsetof<Line>() + i * offsetof<Row>());
  }
}
