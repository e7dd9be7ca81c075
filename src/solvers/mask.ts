import { Coast } from "../core/irregular/coast";
import { Mask } from "../core/irregular/mask";
import { type RealArray, storageOf } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { setUp } from "./boundary-errors";
import { fieldOf } from "./exact-length";

export interface MaskOptions {
  /** The number of points along x. Point (i, j), from 0, is element i + nx·j. */
  nx: number;
  /** The number of points along y. */
  ny: number;
  /** The spacing along x. */
  dx: number;
  /** The spacing along y. */
  dy: number;
  /** λ, by default 0. */
  lambda?: number;
  /** Set at the points where the equation holds. None may be on the edge of the grid. */
  inside: ArrayLike<number | boolean> | { readonly data: ArrayLike<number> };
}

/** What `maskSolver` makes: one region and λ, to be solved with any number of right sides. */
export interface MaskSolver {
  /** The size of the capacitance matrix. */
  readonly boundaryPoints: number;
  /**
   * Solves in place. Inside the region, `f` holds the right side. Elsewhere it holds the given value of u, and is left
   * unchanged.
   */
  solve(f: RealArray): void;
}

const describe = (i: number, j: number) => `i = ${i}, j = ${j}`;

function insideOf(check: Checks, { nx, ny, inside }: MaskOptions): Uint8Array {
  const given = storageOf(inside) as ArrayLike<unknown>;
  if (!Array.isArray(given) && !ArrayBuffer.isView(given)) throw check.wrongType("inside", "an array", inside);
  if (given.length !== nx * ny)
    throw check.outOfRange("inside", `${nx * ny} elements long, for ${nx} × ${ny} points`, given.length);
  const flags = new Uint8Array(given.length);
  for (let j = 0, at = 0; j < ny; j++)
    for (let i = 0; i < nx; i++, at++) {
      const set = given[at];
      if (typeof set !== "number" && typeof set !== "boolean" && set !== undefined)
        throw check.wrongType(`inside[${at}]`, "a number or a boolean", set);
      if (!set) continue;
      if (i === 0 || j === 0 || i === nx - 1 || j === ny - 1)
        throw new RangeError(
          `maskSolver: the mask touches the edge of the grid at ${describe(i, j)}, where a point lacks a neighbour to hold its boundary value`,
        );
      flags[at] = 1;
    }
  return flags;
}

/**
 * Δu + λu = f on any set of points of a grid, islands included, with u given on the others. It is a direct method: the
 * set-up factors a capacitance matrix, and each solve then costs about two solves on a rectangle.
 *
 * @param options The grid, as `nx`, `ny`, `dx` and `dy`; the mask `inside`; and `lambda`, which is λ and by default 0.
 * @throws RangeError, saying where, if the mask touches the edge, has too long a coast, or is singular at this λ.
 */
export function maskSolver(options: MaskOptions): MaskSolver {
  const check = new Checks("maskSolver", arguments.length, 1);
  const { nx, ny, dx, dy, lambda = 0 } = check.options(options, ["nx", "ny", "dx", "dy", "lambda", "inside"]);
  for (const [name, count] of Object.entries({ nx, ny })) check.atLeast(name, count, 1);
  for (const [name, spacing] of Object.entries({ dx, dy })) check.positive(name, spacing);
  check.real("lambda", lambda);
  check.total("nx·ny", nx * ny);
  const inside = insideOf(check, options);
  if (!inside.includes(1)) return { boundaryPoints: 0, solve: (f) => void fieldOf(check, "f", f, [nx, ny]) };

  const mask = new Mask(nx, inside, { cx: 1 / (dx * dx), cy: 1 / (dy * dy), lambda });
  const coast = new Coast(mask);
  const solve = setUp("maskSolver", mask, coast.points.length, describe, () => coast.solver());
  return { boundaryPoints: coast.points.length, solve: (f) => solve(fieldOf(check, "f", f, [nx, ny])) };
}
