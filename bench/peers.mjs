// The libraries that fishpak is timed against. Each function gives seconds for one call.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import FFT from "fft.js";
import { timeInPlace } from "./timing.mjs";

export const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const program = path("../build/fftw");

mkdirSync(path("../build"), { recursive: true });
rmSync(path("../build/fftw.wisdom"), { force: true });
export const hasFftw =
  spawnSync("cc", ["-O2", path("fftw.c"), "-o", program, "-lfftw3_threads", "-lfftw3", "-lpthread"]).status === 0;

/** The variable FISHPACK names a compiled library of FISHPACK 4, with 8-byte reals. */
const racer = path("../build/fishpack");
export const hasFishpack = process.env.FISHPACK !== undefined;
if (hasFishpack)
  execFileSync("gfortran", ["-O2", "-std=legacy", "-w", path("fishpack.f90"), process.env.FISHPACK, "-o", racer]);

/** One of its routines at a size; see fishpack.f90. Undefined if there is no library. */
export const fishpack = (routine, n) => (hasFishpack ? Number(execFileSync(racer, [routine, String(n)])) : undefined);

/** Native FFTW; see fftw.c for the arguments. Undefined if it is not installed. */
export function fftwOnThreads(count, ...args) {
  const options = { cwd: path("../build"), env: { ...process.env, THREADS: count } };
  return hasFftw ? Number(execFileSync(program, args.map(String), options)) : undefined;
}

export const fftw = (...args) => fftwOnThreads(1, ...args);

/** FFTW's sine transform of a grid of so many panels a side, there and back: less than a solve. */
export const yardstick = (...panels) => fftw("grid", ...panels.map((count) => count - 1));

/** fft.js doing the work of C06FQF: it has no Hermitian input, so each sequence is gathered into a complex one. */
export function fftJsHermitian(m, n) {
  const fft = new FFT(n);
  const [from, to] = [new Float64Array(2 * n), new Float64Array(2 * n)];
  const scale = 1 / Math.sqrt(n);
  return timeInPlace([m * n], (x) => {
    for (let p = 0; p < m; p++) {
      from[0] = x[p];
      from[n] = x[p + (m * n) / 2];
      for (let k = 1; 2 * k < n; k++) {
        from[2 * k] = from[2 * (n - k)] = x[p + m * k];
        from[2 * k + 1] = x[p + m * (n - k)];
        from[2 * (n - k) + 1] = -from[2 * k + 1];
      }
      fft.transform(to, from);
      for (let j = 0; j < n; j++) x[p + m * j] = scale * to[2 * j];
    }
  });
}

/** fft.js doing the work of C06FPF, by its real transform. */
export function fftJsReal(m, n) {
  const fft = new FFT(n);
  const [from, to] = [new Float64Array(n), new Float64Array(2 * n)];
  const scale = 1 / Math.sqrt(n);
  return timeInPlace([m * n], (x) => {
    for (let p = 0; p < m; p++) {
      for (let j = 0; j < n; j++) from[j] = x[p + m * j];
      fft.realTransform(to, from);
      for (let k = 0; 2 * k <= n; k++) x[p + m * k] = scale * to[2 * k];
      for (let k = 1; 2 * k < n; k++) x[p + m * (n - k)] = scale * to[2 * k + 1];
    }
  });
}

/** fft.js on one complex sequence, in its own interleaved layout. */
export function fftJsComplex(n) {
  const fft = new FFT(n);
  const result = new Float64Array(2 * n);
  return timeInPlace([2 * n], (z) => fft.transform(result, z));
}
