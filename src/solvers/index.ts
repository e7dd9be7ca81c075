// The entry point `fishpak/solvers`: solvers with no Fortran signature. Build one once, and solve with it many times.

export { type BoxAxis, type BoxSolver, boxSolver } from "./box";
export { type CurvedSolver, curvedSolver } from "./curved";
export { type MaskSolver, maskSolver } from "./mask";
export { type SphereSolver, sphereSolver } from "./sphere";
