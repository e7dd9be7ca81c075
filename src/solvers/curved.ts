import { crossingOf } from "../core/irregular/crossing";
import { CurvedBoundary } from "../core/irregular/curved";
import { Mask } from "../core/irregular/mask";
import { Checks } from "../convention/checks";
import { outside } from "../convention/codes";
import { setUp } from "./boundary-errors";

type Field = (x: number, y: number) => number;

export interface CurvedOptions {
  /** A function that is negative inside the region, and zero on its boundary. */
  region: Field;
  /** A rectangle that holds the region. */
  bounds: readonly [x0: number, x1: number, y0: number, y1: number];
  /** The mesh points are multiples of h. */
  h: number;
  /** The degree of the extrapolation at the boundary, from 1 to 6. A higher degree would be unstable. By default 6. */
  degree?: number;
  /** The number of deferred corrections: 0, 1 or 2, for second, fourth or sixth order. By default 2. */
  corrections?: number;
}

/** What `curvedSolver` makes: one region and mesh, to be solved with any number of right sides. */
export interface CurvedSolver {
  /** `f` is the right side and `g` the boundary value. The result has one entry for each mesh point inside. */
  solve(f: Field, g: Field): { x: Float64Array; y: Float64Array; u: Float64Array };
}

/** The mesh lines within a range, and one beyond it at each end. */
function meshLines(check: Checks, from: number, to: number, h: number): { first: number; count: number } {
  for (const bound of [from, to]) check.real("each of the bounds", bound);
  if (to <= from)
    throw check.outOfRange("bounds", "[x0, x1, y0, y1] with x0 < x1 and y0 < y1", `${from} and then ${to}`);
  const first = Math.ceil(from / h - 1e-9) - 1;
  return { first, count: Math.floor(to / h + 1e-9) + 2 - first };
}

/**
 * Δu = f inside a smooth curve, with u given on it, to as much as sixth order (Pereyra, Proskurowski and Widlund 1977).
 *
 * @param options The `region`, the `bounds` that hold it and the spacing `h`. `degree` and `corrections` set the order.
 * @throws RangeError, saying where, if the region leaves its bounds, is too thin for the mesh, or has too long a boundary.
 * @example
 * const disk = curvedSolver({ region: (x, y) => x * x + y * y - 1, bounds: [-1, 1, -1, 1], h: 0.05 });
 * const { x, y, u } = disk.solve(() => -4, () => 0);
 */
export function curvedSolver(options: CurvedOptions): CurvedSolver {
  const check = new Checks("curvedSolver", arguments.length, 1);
  const {
    bounds,
    h,
    degree = 6,
    corrections = 2,
  } = check.options(options, ["region", "bounds", "h", "degree", "corrections"]);
  const region = check.function("region", options.region);
  check.positive("h", h);
  check.integers({ degree, corrections });
  if (outside(degree, 1, 6)) throw check.outOfRange("degree", "from 1 to 6", degree);
  if (outside(corrections, 0, 2)) throw check.outOfRange("corrections", "0, 1 or 2", corrections);
  if (bounds?.length !== 4) throw check.wrongType("bounds", "[x0, x1, y0, y1]", bounds);
  const [across, up] = [meshLines(check, bounds[0], bounds[1], h), meshLines(check, bounds[2], bounds[3], h)];
  const nx = across.count;
  check.total("the number of mesh points", nx * up.count);

  /** `field` at a mesh point, or a fraction of a step from it. */
  const near = (field: Field, point: number, step = 0, fraction = 0) =>
    field(
      (across.first + (point % nx) + fraction * (step % nx)) * h,
      (up.first + Math.floor(point / nx) + fraction * Math.trunc(step / nx)) * h,
    );
  const describe = (i: number, j: number) =>
    `(${[across.first + i, up.first + j].map((k) => Number((k * h).toPrecision(6))).join(", ")})`;
  const where = (point: number) => describe(point % nx, Math.floor(point / nx));

  const inside = new Uint8Array(nx * up.count).map((_, point) => +(near(region, point) < 0));
  const beyond = inside.findIndex(
    (set, point) => set > 0 && ((point + 1) % nx < 2 || point < nx || point >= inside.length - nx),
  );
  if (beyond >= 0) throw new RangeError(`curvedSolver: the region goes beyond its bounds, at ${where(beyond)}`);
  if (!inside.includes(1))
    throw new RangeError(
      `curvedSolver: no mesh point within the bounds is inside, so the region is elsewhere, or too thin for h = ${h}`,
    );

  const mask = new Mask(nx, inside, { cx: 1, cy: 1, lambda: 0 });
  const boundary = new CurvedBoundary(mask, degree, (point, step) =>
    crossingOf((fraction) => near(region, point, step, fraction) < 0),
  );
  const short = boundary.tooShort();
  if (short)
    throw new RangeError(
      `curvedSolver: the region is too thin for its mesh at ${where(short.start)}: the line along ${short.step === 1 ? "x" : "y"} has ` +
        `${short.length} of the ${degree} points that degree ${degree} needs. Use a smaller h or a lower degree`,
    );
  const solve = setUp("curvedSolver", mask, boundary.irregularPoints, describe, () => boundary.solver(corrections));
  const points = mask.rows.flatMap(({ start, length }) => Array.from({ length }, (_, k) => start + k));
  const atPoints = (value: (point: number) => number) => Float64Array.from(points, value);

  return {
    solve(f, g) {
      const [rightSide, given] = [check.function("f", f), check.function("g", g)];
      const source = new Float64Array(inside.length);
      for (const point of points) source[point] = h * h * near(rightSide, point);
      const u = solve(
        source,
        boundary.crossings.map(({ point, step, fraction }) => near(given, point, step, fraction)),
      );
      return {
        x: atPoints((point) => near((x) => x, point)),
        y: atPoints((point) => near((_, y) => y, point)),
        u: atPoints((point) => u[point]),
      };
    },
  };
}
