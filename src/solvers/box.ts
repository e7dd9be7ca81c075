import { productOf } from "../core/math/lists";
import type { Axis, Closure } from "../core/separable/axis";
import type { Sides } from "../core/separable/boundary";
import { FLAT } from "../core/separable/geometry";
import { solveSeparable } from "../core/separable/solver";
import type { RealArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { isEigenvalue } from "./box-eigenvalue";
import { fieldOf } from "./exact-length";

type Condition = "dirichlet" | "neumann";

/** One axis of a `boxSolver`: its range, its panels and the conditions at its ends. */
export interface BoxAxis {
  /** The lower end, by default 0. */
  from?: number;
  /** The upper end, by default 1. */
  to?: number;
  /** How many equal panels lie between them. */
  panels: number;
  /** The condition at both ends, or at the lower and the upper. */
  boundary: Condition | "periodic" | readonly [lower: Condition, upper: Condition];
  /** Puts the points at the middles of the panels. By default they are at the ends, and there is one more. */
  staggered?: boolean;
}

/** One value for the whole side, or one for each of its points. */
type SideData = number | RealArray;

/** What `boxSolver` makes: one grid and equation, to be solved with any number of right sides. */
export interface BoxSolver {
  /** The number of points along each axis. */
  readonly shape: readonly number[];
  /**
   * Solves in place. `f` holds the right side; but at a Dirichlet end of an axis that is not staggered, it holds u.
   *
   * @param sides For each axis, the boundary data that are not in `f`, by default zero: derivatives along the
   * increasing coordinate, and on a staggered axis values too.
   * @returns The constant taken from f to make a singular problem solvable, or 0.
   */
  solve(f: RealArray, sides?: readonly ({ lower?: SideData; upper?: SideData } | undefined)[]): number;
}

const CLOSURES = new Map<unknown, Closure>([
  ["dirichlet", "value"],
  ["neumann", "derivative"],
]);

function axisOf(check: Checks, given: BoxAxis, name: string): Axis {
  const {
    from = 0,
    to = 1,
    panels,
    boundary,
    staggered,
  } = check.options(given, ["from", "to", "panels", "boundary", "staggered"], name);
  check.real(`${name}.from`, from);
  check.real(`${name}.to`, to);
  if (to <= from) throw check.outOfRange(`${name}.to`, `above ${from}`, to);
  check.atLeast(`${name}.panels`, panels, 1);
  check.side(`${name}.panels`, panels);
  const ends = Array.isArray(boundary) && boundary.length === 2 ? boundary : [boundary, boundary];
  const [lower, upper] = ends.map((end) => (boundary === "periodic" ? boundary : CLOSURES.get(end)));
  if (!lower || !upper)
    throw check.wrongType(
      `${name}.boundary`,
      '"dirichlet", "neumann", a pair of those, or "periodic"',
      String(boundary),
    );
  return { geometry: FLAT, from, to, panels, staggered: Boolean(staggered), lower, upper };
}

/**
 * Δu + λu = f on a line, a rectangle or a box of any size, by second-order differences. Arrays are column-major.
 *
 * @param options One to three `axes`, each with its panels and boundary, and `lambda`, which is λ and by default 0.
 * @example
 * const solver = boxSolver({ axes: [{ panels: 100, boundary: "dirichlet" }, { panels: 64, boundary: "periodic" }] });
 * solver.solve(f); // f has 101 × 65 points
 */
export function boxSolver(options: { axes: readonly BoxAxis[]; lambda?: number }): BoxSolver {
  const check = new Checks("boxSolver", arguments.length, 1);
  const { axes: given, lambda = 0 } = check.options(options, ["axes", "lambda"]);
  if (!Array.isArray(given)) throw check.wrongType("axes", "an array", given);
  if (given.length < 1 || given.length > 3) throw check.outOfRange("the number of axes", "1, 2 or 3", given.length);
  check.real("lambda", lambda);
  const axes = given.map((axis, d) => axisOf(check, axis, `axes[${d}]`));
  const shape = Object.freeze(axes.map(({ panels, staggered }) => (staggered ? panels : panels + 1)));
  const total = productOf(shape);
  check.total("the number of grid points", total);
  if (isEigenvalue(axes, lambda))
    throw new RangeError(`boxSolver: lambda = ${lambda} is an eigenvalue of this grid, so the problem is singular`);

  function sidesOf(d: number, data: { lower?: SideData; upper?: SideData } = {}): Sides {
    const face = shape.toSpliced(d, 1);
    check.options(data, ["lower", "upper"], `sides[${d}]`);
    const [lower, upper] = (["lower", "upper"] as const).map((end) => {
      const [closure, name, values = 0] = [axes[d][end], `sides[${d}].${end}`, data[end]];
      if (closure === "derivative" || (closure === "value" && axes[d].staggered))
        return typeof values === "number"
          ? new Float64Array(total / shape[d]).fill(values)
          : fieldOf(check, name, values, face);
      if (data[end] === undefined) return null;
      throw new TypeError(
        `boxSolver: ${name} is not used, since ${closure === "value" ? "the values at that end go in f" : "the axis is periodic"}`,
      );
    });
    return { lower, upper, leading: face[0] ?? 0 };
  }

  return {
    shape,
    solve(f, sides = []) {
      if (!Array.isArray(sides) || sides.length > axes.length)
        throw check.wrongType("sides", "an array with an entry for each axis", sides);
      const field = {
        values: fieldOf(check, "f", f, shape),
        strides: [1, shape[0], shape[0] * (shape[1] ?? 0)] as const,
      };
      return solveSeparable(
        axes,
        lambda,
        field,
        axes.map((_, d) => sidesOf(d, sides[d])),
      );
    },
  };
}
