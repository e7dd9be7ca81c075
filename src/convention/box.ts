// The coordinates of the three-dimensional drivers, which NAG and NCAR name alike.

import { FLAT } from "../core/separable/geometry";
import type { System } from "./problem";

export const BOX: System = {
  coordinates: [
    { geometry: FLAT, names: ["XS", "XF", "L", "LBDCND", "BDXS", "BDXF"] },
    { geometry: FLAT, names: ["YS", "YF", "M", "MBDCND", "BDYS", "BDYF"] },
    { geometry: FLAT, names: ["ZS", "ZF", "N", "NBDCND", "BDZS", "BDZF"] },
  ],
  staggered: false,
  lambda: "LAMBDA",
  leading: ["LDIMF", "MDIMF"],
};
