import { blktriExample } from "./blktri.js";
import { c06fqfExample } from "./c06fqf.js";
import { c06hcfExample } from "./c06hcf.js";
import { cblktrExample, cmgnbnExample } from "./complex.js";
import { d03fafExample } from "./d03faf.js";
import { sepeliExample, sepx4Example } from "./sepeli.js";
import type { Problem } from "./figure.js";
import { helm3dExample } from "./helm3d.js";
import { hfftExample } from "./hfft.js";
import { lShapeExample, octagonExample } from "./masks.js";
import { moorthiExample } from "./moorthi.js";
import { pereyraExample } from "./pereyra.js";
import { poisExample } from "./pois.js";
import { pwscrtExample } from "./pwscrt.js";
import { pwscspExample } from "./pwscsp.js";
import { pwscylExample } from "./pwscyl.js";
import { pwsplrExample } from "./pwsplr.js";
import { pwssspExample } from "./pwsssp.js";

/** Every published example. `npm start` prints them, and test/golden asserts them. */
export const problems: Problem[] = [
  c06fqfExample,
  c06hcfExample,
  d03fafExample,
  pwscrtExample,
  pwsplrExample,
  pwscylExample,
  pwscspExample,
  pwssspExample,
  poisExample,
  blktriExample,
  sepeliExample,
  sepx4Example,
  cmgnbnExample,
  cblktrExample,
  hfftExample,
  helm3dExample,
  pereyraExample,
  octagonExample,
  lShapeExample,
  moorthiExample,
];
