// The steps that come before, between and after the passes. Each works on whole rows of a panel.

import { CLEAR, FOLD, MIX, REFLECT, ROTATE, SCALE, SPLIT } from "./layouts";
import { VECTOR, Vector, add, both, get, mul, sub } from "./simd";
import { Step } from "./step";

/**
 * Bytes in a cache line. The cheapest kernels process a whole line in each iteration, since the loop's overhead would
 * otherwise exceed their work.
 */
const LINE: usize = 4 * VECTOR;

// prettier-ignore
class Rows {
  /** One vector, `at` bytes on from each address. The matrix is (ca, cb; da, db). */
  @inline static vector(
    kernel: i32, a: usize, b: usize, c: usize, d: usize, at: usize, ca: v128, cb: v128, da: v128, db: v128, unpaired: bool,
  ): void {
    if (kernel == CLEAR) return Vector.put(c + at, both(0), unpaired);
    const x = get(a + at);
    if (kernel == SCALE) return Vector.put(c + at, mul(ca, x), unpaired);
    const y = get(b + at);
    Vector.put(c + at, kernel == FOLD ? add(x, y) : Vector.blend(ca, x, cb, y), unpaired);
    Vector.put(d + at, kernel == FOLD ? sub(x, y) : Vector.blend(da, x, db, y), unpaired);
  }

  /** The kernels whose rows are independent. */
  @inline static direct(kernel: i32, step: Step, unpaired: bool): void {
    const width = step.width, lines = width & ~(LINE - 1);
    let a = step.a, b = step.b, c = step.c, d = step.d, table = step.table;
    for (let left = step.count; left > 0; left--) {
      const ca = v128.load64_splat(table, 0), cb = v128.load64_splat(table, 8);
      // A rotation stores only its first row, (cos, −sin).
      const da = kernel == ROTATE ? f64x2.neg(cb) : v128.load64_splat(table, 16);
      const db = kernel == ROTATE ? ca : v128.load64_splat(table, 24);
      let at: usize = 0;
      if (unpaired) Rows.vector(kernel, a, b, c, d, 0, ca, cb, da, db, true);
      for (; !unpaired && (kernel == SCALE || kernel == FOLD) && at < lines; at += LINE) {
        const p = a + at, q = b + at, r = c + at, s = d + at;
        Rows.vector(kernel, p, q, r, s, 0, ca, cb, da, db, false);
        Rows.vector(kernel, p, q, r, s, 16, ca, cb, da, db, false);
        Rows.vector(kernel, p, q, r, s, 32, ca, cb, da, db, false);
        Rows.vector(kernel, p, q, r, s, 48, ca, cb, da, db, false);
      }
      for (; !unpaired && at < width; at += VECTOR) Rows.vector(kernel, a, b, c, d, at, ca, cb, da, db, false);
      a += step.aPitch; b += step.bPitch; c += step.cPitch; d += step.dPitch;
      if (kernel == ROTATE) table += VECTOR;
    }
  }

  /** Stores α·z + β·conj(m). */
  @inline static reflected(
    c: usize, d: usize, ar: v128, ai: v128, br: v128, bi: v128, zr: v128, zi: v128, mr: v128, mi: v128, unpaired: bool,
  ): void {
    Vector.put(c, add(Vector.cross(ar, zr, ai, zi), Vector.blend(br, mr, bi, mi)), unpaired);
    Vector.put(d, add(Vector.blend(ar, zi, ai, zr), sub(mul(bi, mr), mul(br, mi))), unpaired);
  }

  /** The kernels that take each row together with its mirror image. */
  @inline static mirrored(kernel: i32, step: Step, unpaired: bool): void {
    const width = step.width, last = step.count - 1;
    let a = step.a, b = step.b, c = step.c, d = step.d, table = step.table;
    let aMirror = a + last * step.aPitch, bMirror = b + last * step.bPitch;
    let cMirror = c + last * step.cPitch, dMirror = d + last * step.dPitch;
    for (let left = (last >> 1) + 1; left > 0; left--) {
      const gain = v128.load64_splat(table), tr = v128.load64_splat(table, 8), ti = v128.load64_splat(table, 16);
      // For REFLECT, those three and these five are the parts of α and β, for the row and then for its image.
      const t3 = v128.load64_splat(table, 24), t4 = v128.load64_splat(table, 32), t5 = v128.load64_splat(table, 40);
      const t6 = v128.load64_splat(table, 48), t7 = v128.load64_splat(table, 56);
      let at: usize = 0;
      do {
        const zr = get(a + at), zi = get(b + at), mr = get(aMirror + at), mi = get(bMirror + at);
        if (kernel == SPLIT) {
          const sr = mul(gain, add(zr, mr)), si = mul(gain, sub(zi, mi)), dr = sub(zr, mr), di = add(zi, mi);
          const re = Vector.cross(tr, dr, ti, di), im = Vector.blend(tr, di, ti, dr);
          Vector.put(c + at, add(sr, re), unpaired);
          Vector.put(d + at, add(si, im), unpaired);
          Vector.put(cMirror + at, sub(sr, re), unpaired);
          Vector.put(dMirror + at, sub(im, si), unpaired);
        } else {
          Rows.reflected(c + at, d + at, gain, tr, ti, t3, zr, zi, mr, mi, unpaired);
          Rows.reflected(cMirror + at, dMirror + at, t4, t5, t6, t7, mr, mi, zr, zi, unpaired);
        }
        at += VECTOR;
      } while (!unpaired && at < width);
      a += step.aPitch; b += step.bPitch; c += step.cPitch; d += step.dPitch; table += kernel == SPLIT ? 24 : 64;
      aMirror -= step.aPitch; bMirror -= step.bPitch; cMirror -= step.cPitch; dMirror -= step.dPitch;
    }
  }
}

/**
 * Each kernel for whole vectors, and then for an unpaired lane. They are functions of their own because the optimiser merges
 * two such loops in one function back into one, which then tests the flag at every store.
 */
// prettier-ignore
export const ROW_KERNELS: StaticArray<(step: Step) => void> = [
  (step: Step): void => Rows.direct(SCALE, step, false), (step: Step): void => Rows.direct(SCALE, step, true),
  (step: Step): void => Rows.direct(CLEAR, step, false), (step: Step): void => Rows.direct(CLEAR, step, true),
  (step: Step): void => Rows.direct(MIX, step, false), (step: Step): void => Rows.direct(MIX, step, true),
  (step: Step): void => Rows.direct(ROTATE, step, false), (step: Step): void => Rows.direct(ROTATE, step, true),
  (step: Step): void => Rows.direct(FOLD, step, false), (step: Step): void => Rows.direct(FOLD, step, true),
  (step: Step): void => Rows.mirrored(REFLECT, step, false), (step: Step): void => Rows.mirrored(REFLECT, step, true),
  (step: Step): void => Rows.mirrored(SPLIT, step, false), (step: Step): void => Rows.mirrored(SPLIT, step, true),
];
