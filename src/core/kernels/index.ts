// The module's exports. It allocates nothing: the caller owns all memory from `heapBase` on.

export { addFractions, addProduct } from "./reduction";
export { transform } from "./transform";
export { transpose } from "./transpose";
export { solvePanel } from "./tridiagonal";

export function heapBase(): usize {
  return __heap_base;
}
