// The coordinate systems of the two-dimensional drivers.

import {
  BALL_COLATITUDE,
  BALL_RADIUS,
  CYLINDER_RADIUS,
  FLAT,
  POLAR_RADIUS,
  SURFACE_COLATITUDE,
} from "../core/separable/geometry";
import type { Coordinate, System } from "../convention/problem";

const AB = ["A", "B", "M", "MBDCND", "BDA", "BDB"];
const CD = ["C", "D", "N", "NBDCND", "BDC", "BDD"];
const THETA = ["TS", "TF", "M", "MBDCND", "BDTS", "BDTF"];
const PHI = ["PS", "PF", "N", "NBDCND", "BDPS", "BDPF"];
const R = ["RS", "RF", "N", "NBDCND", "BDRS", "BDRF"];

const system = (first: Coordinate, second: Coordinate): System => ({
  coordinates: [first, second],
  staggered: false,
  lambda: "ELMBDA",
  leading: ["IDIMF"],
});

export const CARTESIAN = system({ names: AB, geometry: FLAT }, { names: CD, geometry: FLAT });
export const POLAR = system({ names: AB, geometry: POLAR_RADIUS, unspecified: "hub" }, { names: CD, geometry: FLAT });
export const CYLINDER = system({ names: AB, geometry: CYLINDER_RADIUS }, { names: CD, geometry: FLAT });
export const SURFACE = system(
  { names: THETA, geometry: SURFACE_COLATITUDE, unspecified: "hub" },
  { names: PHI, geometry: FLAT },
);
export const BALL = system(
  { names: THETA, geometry: BALL_COLATITUDE },
  { names: R, geometry: BALL_RADIUS, unspecified: "hub" },
);

/** The same coordinates on a staggered grid, where every driver calls them A, B and C, D. */
export function staggered({ coordinates: [first, second] }: System): System {
  return { ...system({ ...first, names: AB }, { ...second, names: CD }), staggered: true };
}
