// The entry point `fishpak/textbook`: the papers' algorithms, to be read and stepped through. They are not fast.

export { type Algorithm, type Complex, type Counts, type Step, finish } from "./arithmetic";

export { bergland } from "./bergland";
export { type Form, forms, mixedRadix } from "./canonical";
export { halfComplex } from "./half-complex";
export { singleton, symmetricFactors } from "./singleton";
export { twoDimensional } from "./two-dimensional";

export { type PoissonProblem, variableCoefficients } from "./block-system";
export { buneman } from "./buneman";
export { capacitance } from "./capacitance";
export { corf } from "./corf";
export { facr } from "./facr";
export { fourierAnalysis } from "./fourier-analysis";
export { sor } from "./sor";
