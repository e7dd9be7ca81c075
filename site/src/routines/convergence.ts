// How a solver's error falls as the published grid is refined, with the other settings as they are.

import { nearest } from "./sizes";
import type { Settings, Solver, Trial } from "./solver";

export interface Point {
  /** The geometric mean of the numbers of panels. */
  panels: number;
  error: number;
}

const SCALES = [1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 4];
const MOST_POINTS = 100_000;
const MOST_KEPT = 200;

const product = (values: number[]) => values.reduce((all, value) => all * value, 1);

export const pointOf = ({ panels, solution }: Trial): Point => ({
  panels: product(panels) ** (1 / panels.length),
  error: solution?.largest ?? NaN,
});

/** The allowed sizes that are nearest to some multiple of the given ones. */
export const scaled = (solver: Solver, settings: Settings, sizes: Settings, scale: number): Settings =>
  Object.fromEntries(
    solver.sizes.map((size) => [size, nearest(solver.rule(size, settings), scale * sizes[size], solver.most)]),
  );

const studies = new Map<string, Point[]>();

/** From coarse to fine. It does not depend on the present sizes, so it is found once while they change. */
export function study(solver: Solver, settings: Settings): Point[] {
  const key = JSON.stringify([solver.routine, { ...settings, ...scaled(solver, settings, solver.published, 1) }]);
  const kept = studies.get(key);
  if (kept) return kept;
  const points = SCALES.filter((scale) => solver.sizes.every((size) => scale * solver.published[size] >= 4))
    .map((scale) => scaled(solver, settings, solver.published, scale))
    .filter((sizes) => product(Object.values(sizes)) <= MOST_POINTS)
    .map((sizes) => pointOf(solver.solve({ ...settings, ...sizes })))
    .filter(({ error }) => error > 0);
  if (studies.size >= MOST_KEPT) studies.clear();
  studies.set(key, points);
  return points;
}

/** The power of the spacing that the error follows, between the two finest grids. */
export function orderOf(points: Point[]): number {
  const [coarse, fine] = points.slice(-2);
  return fine ? Math.log(coarse.error / fine.error) / Math.log(fine.panels / coarse.panels) : NaN;
}
