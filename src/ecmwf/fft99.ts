// Temperton's multiple real transforms, from ECMWF.

import type { Kind } from "../core/transforms/kinds";
import { transformSequences } from "../core/transforms/sequences";
import type { IntegerArray, RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { checkFactors } from "./factors";
import { checkSpacing, extentOf } from "./vectors";

// prettier-ignore
function transformLot(
  check: Checks, kind: Kind, a: RealArray, trigs: RealArray, ifax: IntegerArray, inc: number, jump: number, n: number, lot: number, isign: number,
): void {
  checkSpacing(check, inc, jump, lot);
  check.integer("N", n);
  check.integer("ISIGN", isign);
  if (isign !== 1 && isign !== -1) throw check.outOfRange("ISIGN", "1 or −1", isign);
  checkFactors(check, n, ifax);
  check.atLeast("N", n, 2);
  check.side("N", n);
  check.total("LOT·N", lot * n);
  check.reals("TRIGS", trigs, n);
  if (lot === 0) return;
  const values = check.reals("A", a, extentOf(check, inc, jump, lot, "N + 2", n + 2));
  transformSequences(kind, n, isign < 0 ? 1 / n : 1, values, null, { count: lot, gap: jump, step: inc, batches: 1, batchGap: 0 });
}

/**
 * FFT991: Fourier transforms of LOT real vectors. Each direction is the inverse of the other.
 *
 *     ISIGN = −1:  c(k) = 1/N · Σ x(j)·exp(−2πi·jk/N)
 *     ISIGN = +1:  x(j) = Σ c(k)·exp(+2πi·jk/N),   j, k = 0..N−1,   c(N − k) = conj c(k)
 *
 * A vector has N + 2 slots. With c(k) = a(k) + i·b(k), its spectrum is a(0), b(0), a(1), b(1), …, a(N/2), b(N/2). Its
 * grid values are x(0), …, x(N−1), 0, 0.
 *
 * @param a Slot s of vector p, both from 0, is element p·JUMP + s·INC. Overwritten.
 * @param work Not used.
 * @param trigs The table of sines and cosines, as SET99 or FFTFAX left it.
 * @param ifax The factors of N, as SET99 or FFTFAX left them.
 * @param inc The spacing of the slots of a vector.
 * @param jump The spacing of the vectors. It does not matter if LOT = 1.
 * @param n The length.
 * @param lot The number of vectors.
 * @param isign −1 from grid to spectrum, +1 back.
 * @throws RangeError if IFAX(1) = −99, if IFAX was set for another N, or if the vectors overlap.
 */
// prettier-ignore
export function fft991(
  a: RealArray, work: WorkArray, trigs: RealArray, ifax: IntegerArray, inc: number, jump: number, n: number, lot: number, isign: number,
): void {
  const kind = isign < 0 ? "realToPairs" : "pairsToReal";
  transformLot(new Checks("FFT991", arguments.length, 9), kind, a, trigs, ifax, inc, jump, n, lot, isign);
}

/**
 * FFT99: Fourier transforms of LOT real vectors. Each direction is the inverse of the other.
 *
 *     ISIGN = −1:  c(k) = 1/N · Σ x(j)·exp(−2πi·jk/N)
 *     ISIGN = +1:  x(j) = Σ c(k)·exp(+2πi·jk/N),   j, k = 0..N−1,   c(N − k) = conj c(k)
 *
 * A vector has N + 2 slots. With c(k) = a(k) + i·b(k), its spectrum is a(0), b(0), a(1), b(1), …, a(N/2), b(N/2). Its
 * grid values are x(N−1), x(0), …, x(N−1), x(0): they start in the second slot, and the two copies are written but not
 * read.
 *
 * @param a Slot s of vector p, both from 0, is element p·JUMP + s·INC. Overwritten.
 * @param work Not used.
 * @param trigs The table of sines and cosines, as SET99 or FFTFAX left it.
 * @param ifax The factors of N, as SET99 or FFTFAX left them.
 * @param inc The spacing of the slots of a vector.
 * @param jump The spacing of the vectors. It does not matter if LOT = 1.
 * @param n The length.
 * @param lot The number of vectors.
 * @param isign −1 from grid to spectrum, +1 back.
 * @throws RangeError if IFAX(1) = −99, if IFAX was set for another N, or if the vectors overlap.
 */
// prettier-ignore
export function fft99(
  a: RealArray, work: WorkArray, trigs: RealArray, ifax: IntegerArray, inc: number, jump: number, n: number, lot: number, isign: number,
): void {
  const kind = isign < 0 ? "wrappedToPairs" : "pairsToWrapped";
  transformLot(new Checks("FFT99", arguments.length, 9), kind, a, trigs, ifax, inc, jump, n, lot, isign);
}
