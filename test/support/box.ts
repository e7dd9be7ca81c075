// The difference equations of PWSCRT and D03FAF, written out point by point in any number of dimensions.
// A field holds every grid point, column-major and without padding.
import { AccurateSum } from "./accurate-sum.js";
import { product } from "./arrays.js";
import { solveDense, zeroMatrix } from "./dense.js";
import type { Random } from "./random.js";

export interface BoxAxis {
  from: number;
  to: number;
  panels: number;
  /** The boundary code, 0 to 4. */
  code: number;
  /** The derivative over the face at each end, or null where the code needs none. */
  lower: Float64Array | null;
  upper: Float64Array | null;
}

export const BOUNDARY_CODES = [0, 1, 2, 3, 4];

const lowerIsGiven = (code: number) => code === 1 || code === 2;
const upperIsGiven = (code: number) => code === 1 || code === 4;

export const isSingular = (axes: BoxAxis[], lambda: number) =>
  lambda === 0 && axes.every(({ code }) => code === 0 || code === 3);

/** Axes on [0, length] whose derivative data are zero. */
export function box(panels: number[], codes: number[], lengths = panels.map(() => 1)): BoxAxis[] {
  const points = product(panels.map((count) => count + 1));
  return codes.map((code, d) => {
    const face = () => new Float64Array(points / (panels[d] + 1));
    const [lower, upper] = [code === 3 || code === 4 ? face() : null, code === 2 || code === 3 ? face() : null];
    return { from: 0, to: lengths[d], panels: panels[d], code, lower, upper };
  });
}

/** Axes with random ranges and random derivative data. */
export function randomBox(panels: number[], codes: number[], random: Random): BoxAxis[] {
  return box(panels, codes).map((axis) => ({
    ...axis,
    from: random.real(-1, 0),
    to: random.real(1, 2),
    lower: axis.lower && random.array(axis.lower.length),
    upper: axis.upper && random.array(axis.upper.length),
  }));
}

class Grid {
  readonly size: number;
  private readonly strides: number[];

  constructor(private readonly axes: BoxAxis[]) {
    const extents = axes.map(({ panels }) => panels + 1);
    this.size = product(extents);
    this.strides = extents.map((_, d) => product(extents.slice(0, d)));
  }

  private index(at: number, d: number) {
    return Math.floor(at / this.strides[d]) % (this.axes[d].panels + 1);
  }

  /** Whether the point is neither given nor a periodic image. */
  isUnknown(at: number) {
    return this.axes.every(({ code, panels }, d) => {
      const i = this.index(at, d);
      return i === 0 ? !lowerIsGiven(code) : i < panels || (code !== 0 && !upperIsGiven(code));
    });
  }

  /** The trapezoidal weight of an unknown. */
  weight(at: number) {
    return product(this.axes.map(({ code, panels }, d) => (code !== 0 && this.index(at, d) % panels === 0 ? 0.5 : 1)));
  }

  /** Copies the first face of each periodic direction onto the last. */
  wrap(field: Float64Array) {
    this.axes.forEach(({ code, panels }, d) => {
      if (code !== 0) return;
      for (let at = 0; at < this.size; at++)
        if (this.index(at, d) === panels) field[at] = field[at - panels * this.strides[d]];
    });
    return field;
  }

  /** Reports each term of the Laplacian at an unknown, and returns the part that comes from derivative data. */
  laplacian(at: number, term: (point: number, coefficient: number) => void) {
    let known = 0;
    for (let d = 0; d < this.axes.length; d++) {
      const { from, to, panels, code, lower, upper } = this.axes[d];
      const stride = this.strides[d];
      const i = this.index(at, d);
      const h = (to - from) / panels;
      const before = code === 0 ? (i + panels - 1) % panels : i === 0 ? 1 : i - 1;
      const after = code === 0 ? (i + 1) % panels : i === panels ? panels - 1 : i + 1;
      term(at + (before - i) * stride, 1 / (h * h));
      term(at + (after - i) * stride, 1 / (h * h));
      term(at, -2 / (h * h));
      if (i > 0 && i < panels) continue;
      const onFace = (at % stride) + stride * Math.floor(at / (stride * (panels + 1)));
      if (i === 0 && lower) known -= (2 * lower[onFace]) / h;
      if (i === panels && upper) known += (2 * upper[onFace]) / h;
    }
    return known;
  }
}

/** A field uniform on [0, 1), as in the report's round-off test, and periodic where the axes are. */
export function randomField(axes: BoxAxis[], random: Random) {
  const grid = new Grid(axes);
  return grid.wrap(random.array(grid.size, 0, 1));
}

/** The array F whose solution is u: differences rounded only once, and u itself where it is given. */
export function differenceBox(axes: BoxAxis[], lambda: number, u: Float64Array) {
  const grid = new Grid(axes);
  const f = u.slice();
  const sum = new AccurateSum();
  const term = (point: number, coefficient: number) => sum.add(u[point], coefficient);
  for (let at = 0; at < grid.size; at++) {
    if (!grid.isUnknown(at)) continue;
    sum.add(grid.laplacian(at, term), 1);
    term(at, lambda);
    f[at] = sum.take();
  }
  return grid.wrap(f);
}

/**
 * Solves the assembled system. In a singular one PERTRB is one more unknown, so that its value owes nothing to the
 * routines' formula, and a zero weighted mean is one more equation.
 */
export function solveBoxDensely(axes: BoxAxis[], lambda: number, f: Float64Array) {
  const grid = new Grid(axes);
  const unknowns = [...f.keys()].filter((at) => grid.isUnknown(at));
  const columns = new Map(unknowns.map((at, column) => [at, column]));
  const singular = isSingular(axes, lambda);
  const extra = unknowns.length;
  const rows = zeroMatrix(extra + 1);
  const rightSide = new Float64Array(extra + 1);
  if (!singular) rows[extra][extra] = 1;

  unknowns.forEach((at, row) => {
    const known = grid.laplacian(at, (point, coefficient) => {
      const column = columns.get(point);
      if (column === undefined) rightSide[row] -= coefficient * f[point];
      else rows[row][column] += coefficient;
    });
    rightSide[row] += f[at] - known;
    rows[row][row] += lambda;
    if (singular) [rows[row][extra], rows[extra][row]] = [1, grid.weight(at)];
  });

  const x = solveDense(rows, rightSide);
  const u = f.slice();
  unknowns.forEach((at, row) => (u[at] = x[row]));
  return { u: grid.wrap(u), pertrb: x[extra] };
}

/** The mean over the unknowns, with trapezoidal weights. */
export function weightedMean(axes: BoxAxis[], u: Float64Array) {
  const grid = new Grid(axes);
  const sum = new AccurateSum();
  let total = 0;
  for (let at = 0; at < grid.size; at++) {
    const weight = grid.isUnknown(at) ? grid.weight(at) : 0;
    sum.add(u[at], weight);
    total += weight;
  }
  return sum.take() / total;
}
