// The module's exports. It allocates nothing: the caller owns all memory from `heapBase` on.

export { combineRows } from "./combine";
export { factorDense, solveDense } from "./dense";
export { force, probe } from "./points";
export { compactRow, scaleRow } from "./stencil";
export { substitute } from "./substitution";
export { addFractions, addProduct, setAside } from "./reduction";
export { transform } from "./transform";
export { transpose } from "./transpose";
export { solvePanel, solveRows } from "./tridiagonal";

export function heapBase(): usize {
  return __heap_base;
}
