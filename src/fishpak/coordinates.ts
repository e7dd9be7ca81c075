// The coordinate systems of the two-dimensional drivers.

import { FLAT } from "../core/solvers/geometry";
import type { Coordinate, System } from "../fortran/problem";

const AB = ["A", "B", "M", "MBDCND", "BDA", "BDB"];
const CD = ["C", "D", "N", "NBDCND", "BDC", "BDD"];

const system = (first: Coordinate, second: Coordinate): System => ({
  coordinates: [first, second],
  staggered: false,
  lambda: "ELMBDA",
  leading: ["IDIMF"],
});

export const CARTESIAN = system({ names: AB, geometry: FLAT }, { names: CD, geometry: FLAT });
