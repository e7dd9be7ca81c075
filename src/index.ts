// The entry point `fishpak`: the classic routines, under their Fortran names.

export { releaseMemory } from "./core/runtime/plans";
export type { ComplexArray, IntegerArray, RealArray } from "./convention/arrays";
export { NagError, redirectMessages } from "./convention/ifail";
export { type Ref, ref } from "./convention/ref";

export { c06fff, c06fjf } from "./c06/any-rank";
export { c06gbf, c06gcf, c06gqf, c06gsf } from "./c06/conjugates";
export { c06ekf, c06fkf } from "./c06/convolution";
export { c06pff, c06pjf, c06puf, c06pxf } from "./c06/directed-arrays";
export { c06pcf, c06pkf, c06prf, c06psf } from "./c06/directed-complex";
export { c06paf, c06ppf, c06pqf } from "./c06/directed-real";
export { c06fuf, c06fxf } from "./c06/grids";
export { c06fpf, c06fqf, c06frf } from "./c06/multiple-fourier";
export { c06haf, c06hbf, c06hcf, c06hdf } from "./c06/multiple-waves";
export { c06raf, c06rbf, c06rcf, c06rdf } from "./c06/padded-waves";
export { c06eaf, c06ebf, c06ecf, c06faf, c06fbf, c06fcf } from "./c06/single";
export { x01aaf, x02ajf, x04aaf } from "./c06/utilities";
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

export { cfft99, cftfax } from "./ecmwf/cfft99";
export { fft99, fft991 } from "./ecmwf/fft99";
export { fftfax, set99 } from "./ecmwf/set99";

export { helm3d } from "./toms/helm3d";
export { type Helm3dRegion, helm3dRegion } from "./toms/helm3d-region";
export { hfft2a, hfft3a } from "./toms/hfft-arrays";
export { hfft2, hfft3 } from "./toms/hfft-functions";
