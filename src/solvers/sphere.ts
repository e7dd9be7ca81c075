import { SphereSolver as Core } from "../core/sphere/solver";
import type { RealArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { fieldOf } from "./exact-length";

/** A function of latitude in radians, or a constant. */
type Coefficient = ((latitude: number) => number) | number;

export interface SphereOptions {
  /** The number of longitudes, which start at 0 and omit 2π. */
  longitudes: number;
  /** The number of latitudes, from the south pole to the north pole, both included. */
  latitudes: number;
  /** The radius a, by default 1. */
  radius?: number;
  /** By default c1 = c3 = 1, and the others are 0, which is the Laplacian. */
  c1?: Coefficient;
  c2?: Coefficient;
  c3?: Coefficient;
  c4?: Coefficient;
  c5?: Coefficient;
  c6?: Coefficient;
  /** How derivatives in longitude are taken: exactly, which is the default, or by centred differences. */
  longitudinal?: "spectral" | "differences";
}

/** What `sphereSolver` makes: one grid and equation, to be solved with any number of right sides. */
export interface SphereSolver {
  /**
   * Solves in place, with longitude as the first subscript.
   *
   * @returns The global mean taken from f if c6 is zero, in which case the solution's global mean is zero. Otherwise 0.
   */
  solve(f: RealArray): number;
}

const NAMES = ["c1", "c2", "c3", "c4", "c5", "c6"] as const;
/** The factors of the tridiagonal systems take about four times the memory of the field. */
const MAX_POINTS = 1 << 26;

/**
 * Moorthi and Higgins' equation on a sphere of radius a, in longitude λ and latitude θ:
 *
 *     c1/(a·cos θ)²·φ_λλ + c2/(a²·cos θ)·φ_λθ + 1/(a²·cos θ)·(c3·cos θ·φ_θ)_θ
 *       + c4/(a·cos θ)·φ_λ + 1/(a·cos θ)·(c5·cos θ·φ)_θ + c6·φ = f
 *
 * @param options The numbers of `longitudes` and `latitudes`, the `radius`, the coefficients `c1` to `c6`, and how
 * `longitudinal` derivatives are taken.
 * @throws RangeError if the equation is singular for some wavenumber, other than by c6 = 0.
 */
export function sphereSolver(options: SphereOptions): SphereSolver {
  const check = new Checks("sphereSolver", arguments.length, 1);
  const {
    longitudes,
    latitudes,
    radius = 1,
    longitudinal = "spectral",
  } = check.options(options, ["longitudes", "latitudes", "radius", ...NAMES, "longitudinal"]);
  check.atLeast("longitudes", longitudes, 1);
  check.atLeast("latitudes", latitudes, 3);
  check.side("longitudes", longitudes);
  if (longitudes * latitudes > MAX_POINTS)
    throw check.outOfRange("the number of points", `within the size limit of ${MAX_POINTS}`, longitudes * latitudes);
  check.positive("radius", radius);
  if (longitudinal !== "spectral" && longitudinal !== "differences")
    throw check.wrongType("longitudinal", '"spectral" or "differences"', longitudinal);
  const coefficients = NAMES.map((name) => {
    const given = options[name] ?? +(name === "c1" || name === "c3");
    const evaluate = typeof given === "number" ? () => given : check.function(name, given);
    return (latitude: number) => {
      const value = evaluate(latitude);
      if (!Number.isFinite(value)) check.real(`${name} at latitude ${latitude}`, value);
      return value;
    };
  });

  const core = new Core({ longitudes, latitudes, radius, spectral: longitudinal === "spectral", coefficients });
  if (core.singular)
    throw new RangeError(
      `sphereSolver: the equation is singular for wavenumber ${core.singular.wavenumber}, at latitude index ${core.singular.latitude}: its coefficients vanish, or c6 is an eigenvalue`,
    );
  return { solve: (f) => core.solve(fieldOf(check, "f", f, [longitudes, latitudes])) };
}
