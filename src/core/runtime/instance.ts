// Compiles and instantiates the embedded WebAssembly module, synchronously.

import { fromBase64 } from "./base64";
import { BASE64 } from "./binary.generated";

/** The exports of src/core/kernels/index.ts, where each is documented. Addresses and pitches are in bytes. */
// prettier-ignore
export interface Kernels {
  memory: WebAssembly.Memory;
  heapBase(): number;
  transform(program: number, end: number, a: number, b: number, pitch: number, lanes: number, scratch: number, panel: number): void;
  transpose(from: number, fromPitch: number, to: number, toPitch: number, rows: number, columns: number): void;
  solvePanel(line: number, shifts: number, x: number, work: number, lanes: number): void;
  solveRows(line: number, shifts: number, rows: number, pitch: number, count: number, panel: number): void;
  addFractions(line: number, first: number, end: number, grid: number, pitch: number, work: number): void;
  scaleRow(to: number, count: number, weight: number, from: number): void;
  compactRow(
    to: number, count: number, own: number, neighbour: number, cell: number,
    here: number, lower: number, upper: number, before: number, after: number, pitch: number,
  ): void;
  factorDense(matrix: number, n: number, swaps: number): void;
  solveDense(matrix: number, n: number, swaps: number, x: number): void;
  substitute(factors: number, n: number, re: number, im: number, work: number): void;
  probe(panel: number, table: number, points: number, count: number, values: number): void;
  force(panel: number, table: number, points: number, count: number, values: number): void;
  addProduct(line: number, first: number, end: number, from: number, to: number, work: number): void;
}

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  if (!BASE64) throw new Error("The embedded kernels are out of date. Run `npm run build:kernels`.");
  const bytes = fromBase64(BASE64);
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    throw new Error(
      "fishpak needs WebAssembly with SIMD, and this engine lacks it or has it switched off. " +
        "Under a Content Security Policy, allow 'wasm-unsafe-eval'.",
      { cause },
    );
  }
}

export function instantiate(): Kernels {
  compiled ??= compile();
  try {
    return new WebAssembly.Instance(compiled).exports as unknown as Kernels;
  } catch (cause) {
    throw new RangeError(
      "fishpak could not create its WebAssembly memory. An engine reserves up to 10 GB of address space for one, " +
        "however little is used: lift any limit on virtual memory (ulimit -v), or run fewer workers at once.",
      { cause },
    );
  }
}
