// The lesson's sea: its grid, its first shape, how an address holds it, and its stream function.

import { maskSolver } from "fishpak/solvers";
import { range } from "../../numbers";

export const [NX, NY] = [60, 40];

/** Element i + NX·j says whether point (i, j) is water. */
export type Sea = boolean[];
export type GridPoint = [i: number, j: number];

export const pointOf = (at: number): GridPoint => [at % NX, Math.floor(at / NX)];
export const isInner = (i: number, j: number): boolean => i > 0 && j > 0 && i < NX - 1 && j < NY - 1;

/** In the address, the sea is the lengths of alternate runs of land and water. */
export function encode(sea: Sea): string {
  const starts = range(sea.length).filter((at) => at > 0 && sea[at] !== sea[at - 1]);
  return starts.map((start, k) => (start - (starts[k - 1] ?? 0)).toString(36)).join(".");
}

export function decode(text: string): Sea {
  const runs = text === "" ? [] : text.split(".").map((run) => (/^[\da-z]{1,3}$/.test(run) ? parseInt(run, 36) : NaN));
  if (!(runs.reduce((sum, run) => sum + run, 0) <= NX * NY))
    throw new RangeError("The coastline in the address is damaged. Start again to draw a new one.");
  const sea = runs.flatMap((run, k) => new Array<boolean>(run).fill(k % 2 === 1));
  return range(NX * NY).map((at) => sea[at] === true && isInner(...pointOf(at)));
}

const MIDDLE: GridPoint = [29.5, 19.5];
const ISLAND: GridPoint = [39.5, 22.5];
const ISLAND_RADIUS = 3.5;
const distance = ([i, j]: GridPoint, [x, y]: GridPoint) => Math.hypot(i - x, j - y);

export const BAY: Sea = range(NX * NY).map((at) => {
  const [i, j] = pointOf(at);
  const [x, y] = [i - MIDDLE[0], j - MIDDLE[1]];
  return Math.hypot(x / 28, y / (16 + 2 * Math.sin(x / 4))) < 1 && distance([i, j], ISLAND) > ISLAND_RADIUS;
});

/** The points of land that are next to water, less those on the rectangle's edge, which are at zero already. */
export const coastOf = (sea: Sea): GridPoint[] =>
  range(NX * NY)
    .filter((at) => !sea[at] && isInner(...pointOf(at)) && [1, -1, NX, -NX].some((step) => sea[at + step]))
    .map(pointOf);

function anticlockwise(points: GridPoint[], [x, y]: GridPoint): GridPoint[] {
  const angle = ([i, j]: GridPoint) => Math.atan2(j - y, i - x);
  return points.sort((a, b) => angle(a) - angle(b));
}

const isIsland = (point: GridPoint) => distance(point, ISLAND) <= ISLAND_RADIUS;

/** The bay's two shores, each in order from its west. */
export const MAINLAND_SHORE = anticlockwise(
  coastOf(BAY).filter((point) => !isIsland(point)),
  MIDDLE,
);
export const ISLAND_SHORE = anticlockwise(coastOf(BAY).filter(isIsland), ISLAND);

/** The right side: one way in the south, the other way in the north, and nothing on land. */
export const stirring = (sea: Sea): Float64Array =>
  Float64Array.from(sea, (wet, at) => (wet ? -Math.sin((2 * Math.PI * pointOf(at)[1]) / (NY - 1)) : 0));

/** It is zero on land. `order` is that of the library's capacitance matrix. */
export function streamFunction(sea: Sea): { u: Float64Array; order: number } {
  const solver = maskSolver({ nx: NX, ny: NY, dx: 1, dy: 1, inside: sea });
  const u = stirring(sea);
  solver.solve(u);
  return { u, order: solver.boundaryPoints };
}
