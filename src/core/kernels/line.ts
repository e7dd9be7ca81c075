// A tridiagonal operator as the kernels read it. src/core/solvers/line.ts writes it.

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

  @inline row(i: usize): Row {
    return changetype<Row>(changetype<usize>(this) + offsetof<Line>() + i * offsetof<Row>());
  }
}
