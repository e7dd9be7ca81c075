// The entry point `fishpak`: the classic routines, under their Fortran names.

export { releaseMemory } from "./core/runtime/plans";
export type { IntegerArray, RealArray } from "./fortran/arrays";
export { NagError, redirectMessages } from "./fortran/ifail";
export { type Ref, ref } from "./fortran/ref";

export { c06fpf, c06fqf } from "./c06/multiple-fourier";
export { c06hcf } from "./c06/multiple-waves";
export { c06gqf, c06gsf } from "./c06/conjugates";
export { d03faf } from "./d03/d03faf";

export { blktri } from "./fishpak/blktri";
export { pois } from "./fishpak/pois";
export { pwscrt } from "./fishpak/pwscrt";
export { pwscsp } from "./fishpak/pwscsp";
export { pwscyl } from "./fishpak/pwscyl";
export { pwsplr } from "./fishpak/pwsplr";
export { pwsssp } from "./fishpak/pwsssp";

export { fft } from "./singleton/fft";
export { realtr } from "./singleton/realtr";
