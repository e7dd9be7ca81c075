// A prescribed solution on the Earth, 96 × 49, for the equation of a semi-implicit shallow-water model and for Poisson's.
import { sphereSolver } from "fishpak/solvers";
import { type Problem, roundOff } from "./figure.js";
import { gridPoints, largestError, tabulate } from "./grid.js";

const { sin, cos, PI } = Math;
const [longitudes, latitudes, radius, dt, omega, mean] = [96, 49, 6.371e6, 3600, 7.292e-5, 5e4];
const step = PI / (latitudes - 1);
type Coefficient = (latitude: number) => number;

/** The largest error over the mean value. The solution is mean + 1000·cos θ·cos λ, whose mean only c6 can fix. */
function relativeError(c3: Coefficient, c4: Coefficient, c6: number): number {
  const wave = (theta: number): number => 1000 * cos(theta);
  const flux = (theta: number): number => c3(theta) * cos(theta) * (wave(theta + step / 2) - wave(theta - step / 2));
  const forcing = (lambda: number, theta: number): number => {
    if (cos(theta) < step / 2) return c6 * mean;
    const across = (flux(theta + step / 2) - flux(theta - step / 2)) / (radius ** 2 * cos(theta) * step ** 2);
    const along = (-c3(theta) * wave(theta)) / (radius * cos(theta)) ** 2;
    return (
      c6 * mean +
      (across + along + c6 * wave(theta)) * cos(lambda) -
      (c4(theta) * wave(theta) * sin(lambda)) / (radius * cos(theta))
    );
  };
  const grid = [gridPoints(0, 2 * PI, longitudes).slice(0, -1), gridPoints(-PI / 2, PI / 2, latitudes - 1)] as const;
  const f = tabulate(forcing, ...grid);
  sphereSolver({ longitudes, latitudes, radius, c1: c3, c3, c4, c6 }).solve(f);
  return (
    largestError(
      f,
      tabulate((lambda, theta) => (c6 ? mean : 0) + wave(theta) * cos(lambda), ...grid),
    ) / mean
  );
}

export const moorthiExample: Problem = {
  title: "sphereSolver, cases 1 and 2",
  source: "Moorthi and Higgins (1993)",
  brief: true,
  run() {
    const turn: Coefficient = (theta) => dt * omega * sin(theta);
    const g: Coefficient = (theta) => 1 / (1 + turn(theta) ** 2);
    const c4: Coefficient = (theta) => (-(1 - turn(theta) ** 2) * g(theta) ** 2 * dt * omega * cos(theta)) / radius;
    return [
      roundOff(
        "relative error, case 2",
        relativeError(
          () => 1,
          () => 0,
          0,
        ),
        1e-14,
      ),
      roundOff("relative error, case 1", relativeError(g, c4, -1 / ((dt / 2) ** 2 * mean)), 1e-14),
    ];
  },
};
