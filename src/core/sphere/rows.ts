// The difference equations in latitude, before a wavenumber is chosen.

import { tabulate } from "../math/lists";
import { sinTurn } from "../math/turn";

export interface SphereProblem {
  longitudes: number;
  latitudes: number;
  radius: number;
  spectral: boolean;
  /** c1 to c6, as functions of latitude. */
  coefficients: ((latitude: number) => number)[];
}

export interface Rows {
  /** Each latitude's share of the area. */
  areas: Float64Array;
  /** The flux northwards between latitudes j − 1 and j is north[j]·φ[j] − south[j]·φ[j−1]. None passes a pole. */
  north: Float64Array;
  south: Float64Array;
  /** What multiplies φ itself, its second zonal derivative, the mixed one, and the first zonal one. */
  own: Float64Array;
  second: Float64Array;
  cross: Float64Array;
  first: Float64Array;
}

export function rowsOf({ latitudes, radius, coefficients: [c1, c2, c3, c4, c5, c6] }: SphereProblem): Rows {
  const n = latitudes - 1;
  const step = (radius * Math.PI) / n;
  const latitude = (halves: number) => ((halves - n) / n) * (Math.PI / 2);
  const cosine = (halves: number) => sinTurn(halves, 4 * n);
  const [north, south] = [new Float64Array(n + 2), new Float64Array(n + 2)];
  for (let j = 1; j <= n; j++) {
    const diffusion = c3(latitude(2 * j - 1)) / (step * step);
    const drift = c5(latitude(2 * j - 1)) / (2 * step);
    north[j] = cosine(2 * j - 1) * (diffusion + drift);
    south[j] = cosine(2 * j - 1) * (diffusion - drift);
  }
  const areas = tabulate(latitudes, (j) => (j % n === 0 ? cosine(1) / 4 : cosine(2 * j)));
  const offPoles = (term: (theta: number, area: number) => number) =>
    areas.map((area, j) => (j % n === 0 ? 0 : term(latitude(2 * j), area)));
  return {
    areas,
    north,
    south,
    own: tabulate(latitudes, (j) => c6(latitude(2 * j))),
    second: offPoles((theta, area) => c1(theta) / (radius * area * radius * area)),
    cross: offPoles((theta, area) => c2(theta) / (radius * area * 2 * step)),
    first: offPoles((theta, area) => c4(theta) / (radius * area)),
  };
}

/**
 * The latitude whose mean is held at zero if c6 is zero, or else −1. The system is best conditioned if that is the
 * latitude where the null vector, the profile with no flux, is largest.
 */
export function pinnedLatitude({ own, north, south }: Rows): number {
  if (own.some((value) => value !== 0)) return -1;
  if (north.every((value, j) => value === south[j])) return own.length >> 1;
  let pinned = 0;
  for (let j = 1, ratio = 1; j < own.length; j++) {
    ratio *= Math.abs(south[j] / north[j]);
    if (ratio > 1) [pinned, ratio] = [j, 1];
  }
  return pinned;
}
