// Buneman's stable cyclic reduction (1969).
//
// The reduced right side is never formed. It is kept as (the reduced matrix)·p + q, and p and q are updated by solving with
// that matrix, never by multiplying. Variant 1 stores both. Variant 2 stores q alone, and recovers p from it.

import { type Algorithm, Arithmetic, type Step } from "./arithmetic";
import { BlockSystem, type PoissonProblem, type Row } from "./block-system";

/** Beyond the rows there is zero; or their mirror image in the end rows; or the rows again. */
export type Ends = "dirichlet" | "neumann" | "periodic";

/** How many more intervals there are than rows. */
const MORE_INTERVALS = { dirichlet: 1, neumann: -1, periodic: 0 };

/** Rows 0 to n. A row of q becomes the solution once that is found. */
export class Reduction {
  readonly n: number;
  readonly q: Row[];
  private readonly p: Row[];
  private readonly first: number;
  private readonly last: number;

  constructor(
    private readonly system: BlockSystem,
    private readonly ends: Ends,
    private readonly variant: number,
  ) {
    this.n = system.intervals(MORE_INTERVALS[ends]);
    this.first = +(ends === "dirichlet");
    this.last = this.first + system.y.length - 1;
    this.q = this.first ? [system.zero, ...system.y, system.zero] : [...system.y];
    this.p = this.q.map(() => system.zero);
  }

  step(title: string): Step<Row[]> {
    return this.system.ar.step(title, this.q.slice(this.first, this.last + 1));
  }

  /** The row that stands for row j. */
  private fold(j: number): number {
    return this.ends === "periodic" ? (j + this.n) % this.n : Math.min(Math.abs(j), 2 * this.n - Math.abs(j));
  }

  /** The sum over the two rows that are h away from row j. */
  around(j: number, h: number, row = (k: number) => this.q[k]): Row {
    return this.system.plus(row(this.fold(j - h)), row(this.fold(j + h)));
  }

  /** p for row j, while the rows are h apart. */
  pOf(j: number, h: number): Row {
    const { system } = this;
    if (this.variant === 1 || h === 1 || j < this.first || j > this.last) return this.p[j];
    return system.minus(this.around(j, h / 2), this.q[j]).map((value) => system.ar.mul(value, 0.5));
  }

  /** From rows h apart to rows 2h apart. */
  reduce(h: number): void {
    const { system, q } = this;
    for (let j = 2 * h * this.first; j <= this.last; j += 2 * h) {
      const p = system.minus(
        this.pOf(j, h),
        system.solve(
          h,
          system.minus(
            this.around(j, h, (k) => this.pOf(k, h)),
            q[j],
          ),
        ),
      );
      q[j] = system.minus(this.around(j, h), system.plus(p, p));
      if (this.variant === 1) this.p[j] = p;
    }
  }

  /** Finds the rows at odd multiples of h from their neighbours. */
  substitute(h: number): void {
    const { system, q } = this;
    for (let j = h; j <= this.last; j += 2 * h)
      q[j] = system.plus(this.pOf(j, h), system.solve(h, system.minus(q[j], this.around(j, h))));
  }
}

/**
 * Buneman's stable cyclic reduction. For 2^k − 1 rows with Dirichlet ends, 2^k + 1 with Neumann ends, or 2^k periodic
 * ones. Each state is q.
 *
 * @param problem The right side `y`, as a list of rows, and the coefficients `a`, `b` and `c` along a row.
 * @param options `variant`, 1 to store p and q or 2 to store q alone, and `ends`, what lies beyond the first and last
 * rows.
 */
export function* buneman(
  problem: PoissonProblem,
  options: { variant?: 1 | 2; ends?: Ends } = {},
): Algorithm<number[][]> {
  const { variant = 1, ends = "dirichlet" } = options;
  if ((variant !== 1 && variant !== 2) || !Object.hasOwn(MORE_INTERVALS, ends))
    throw new RangeError(
      `The variant must be 1 or 2, and the ends dirichlet, neumann or periodic, but they are ${variant} and ${ends}`,
    );
  const system = new BlockSystem(new Arithmetic(), problem);
  const reduction = new Reduction(system, ends, variant);
  // With Neumann ends, the rows and their mirror image are periodic over twice the distance.
  const period = ends === "neumann" ? 2 * reduction.n : reduction.n;
  yield reduction.step("The right side");

  for (let h = 1; h < (ends === "dirichlet" ? period / 2 : period); h *= 2) {
    reduction.reduce(h);
    yield reduction.step(`Reduced to rows ${2 * h} apart`);
  }
  if (ends !== "dirichlet") {
    // Row 0 is now its own neighbour on both sides, which adds 2 to the matrix.
    const p = reduction.pOf(0, period);
    reduction.q[0] = system.plus(p, system.solve(period, system.minus(reduction.q[0], system.plus(p, p)), 0, 1));
    yield reduction.step("Solved for the first row");
  }
  for (let h = period / 2; h >= 1; h /= 2) {
    reduction.substitute(h);
    yield reduction.step(`Solved for rows ${h} apart`);
  }
}
