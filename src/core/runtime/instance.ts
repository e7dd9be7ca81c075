// Compiles and instantiates the embedded WebAssembly module, synchronously.

import { BINARY } from "./binary.generated";

/** The exports of src/core/kernels/index.ts, where each is documented. Addresses and pitches are in bytes. */
// prettier-ignore
export interface Kernels {
  memory: WebAssembly.Memory;
  heapBase(): number;
  transform(program: number, end: number, a: number, b: number, pitch: number, lanes: number, scratch: number, panel: number): void;
  transpose(from: number, fromPitch: number, to: number, toPitch: number, rows: number, columns: number): void;
  solvePanel(line: number, shifts: number, x: number, work: number, lanes: number): void;
  addFractions(line: number, first: number, end: number, grid: number, pitch: number, work: number): void;
  scaleRow(to: number, count: number, weight: number, from: number): void;
  addRows(to: number, count: number, weight: number, a: number, b: number, c: number, d: number): void;
  factorDense(matrix: number, n: number, swaps: number): void;
  solveDense(matrix: number, n: number, swaps: number, x: number): void;
  probe(panel: number, table: number, points: number, count: number, values: number): void;
  force(panel: number, table: number, points: number, count: number, values: number): void;
  addProduct(line: number, first: number, end: number, from: number, to: number, work: number): void;
}

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A bare engine shell need not have `atob`. */
function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  const digits = new Uint8Array(128);
  for (let digit = 0; digit < 64; digit++) digits[ALPHABET.charCodeAt(digit)] = digit;
  const padding = text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
  const bytes = new Uint8Array((text.length / 4) * 3 - padding);
  for (let from = 0, to = 0; from < text.length; from += 4, to += 3) {
    const second = digits[text.charCodeAt(from + 1)];
    const third = digits[text.charCodeAt(from + 2)];
    bytes[to] = (digits[text.charCodeAt(from)] << 2) | (second >> 4);
    bytes[to + 1] = (second << 4) | (third >> 2);
    bytes[to + 2] = (third << 6) | digits[text.charCodeAt(from + 3)];
  }
  return bytes;
}

let compiled: WebAssembly.Module | undefined;

export function instantiate(): Kernels {
  try {
    compiled ??= new WebAssembly.Module(decodeBase64(BINARY));
  } catch (cause) {
    throw new Error(
      "fishpak needs WebAssembly with SIMD, and this engine lacks it or has it switched off. " +
        "Under a Content Security Policy, allow 'wasm-unsafe-eval'.",
      { cause },
    );
  }
  return new WebAssembly.Instance(compiled).exports as unknown as Kernels;
}
