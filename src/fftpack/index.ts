// FFTPACK 4, under its single- and double-precision names.

export { cfftb, cfftf, cffti, dcfftb, dcfftf, dcffti, zfftb, zfftf, zffti } from "./cfft";
export { dzfftb, dzfftf, dzffti, ezfftb, ezfftf, ezffti } from "./ezfft";
export { cost, costi, dcost, dcosti, dsint, dsinti, sint, sinti } from "./half-wave";
export {
  cosqb,
  cosqf,
  cosqi,
  dcosqb,
  dcosqf,
  dcosqi,
  dsinqb,
  dsinqf,
  dsinqi,
  sinqb,
  sinqf,
  sinqi,
} from "./quarter-wave";
export { dfftb, dfftf, dffti, drfftb, drfftf, drffti, rfftb, rfftf, rffti } from "./rfft";
export { rfftb1, rfftf1, rffti1 } from "./rfft-inner";
