// The steps that come before, between and after the passes. Each works on whole rows of a panel.

import { LANE, VECTOR, Vector, add, both, get, mul, sub } from "./simd";
import { Step } from "./step";

class Rows {
  @inline static scale(step: Step, clear: bool, lone: bool): void {
    const factor = v128.load64_splat(step.table);
    const width = step.width;
    for (let left = step.count, a = step.a, c = step.c; left > 0; left--, a += step.aPitch, c += step.cPitch)
      for (let at: usize = 0; at < width; at += VECTOR)
        Vector.put(c + at, clear ? both(0) : mul(factor, get(a + at)), lone);
  }

  // prettier-ignore
  @inline static mix(step: Step, advance: usize, lone: bool): void {
    const width = step.width;
    let a = step.a, b = step.b, c = step.c, d = step.d, table = step.table;
    for (let left = step.count; left > 0; left--) {
      const ca = v128.load64_splat(table, 0), cb = v128.load64_splat(table, 8);
      // A rotation stores only its first row, (cos, −sin).
      const da = advance ? f64x2.neg(cb) : v128.load64_splat(table, 16), db = advance ? ca : v128.load64_splat(table, 24);
      for (let at: usize = 0; at < width; at += VECTOR) {
        const x = get(a + at), y = get(b + at);
        Vector.put(c + at, Vector.blend(ca, x, cb, y), lone);
        Vector.put(d + at, Vector.blend(da, x, db, y), lone);
      }
      a += step.aPitch; b += step.bPitch; c += step.cPitch; d += step.dPitch; table += advance;
    }
  }

  // prettier-ignore
  @inline static fold(step: Step, lone: bool): void {
    const width = step.width;
    let a = step.a, b = step.b, c = step.c, d = step.d;
    for (let left = step.count; left > 0; left--) {
      for (let at: usize = 0; at < width; at += VECTOR) {
        const x = get(a + at), y = get(b + at);
        Vector.put(c + at, add(x, y), lone);
        Vector.put(d + at, sub(x, y), lone);
      }
      a += step.aPitch; b += step.bPitch; c += step.cPitch; d += step.dPitch;
    }
  }

  /** Stores α·z + β·conj(m), with α and β from the table. */
  // prettier-ignore
  @inline static reflected(c: usize, d: usize, table: usize, zr: v128, zi: v128, mr: v128, mi: v128, lone: bool): void {
    const ar = v128.load64_splat(table, 0), ai = v128.load64_splat(table, 8);
    const br = v128.load64_splat(table, 16), bi = v128.load64_splat(table, 24);
    Vector.put(c, add(Vector.cross(ar, zr, ai, zi), Vector.blend(br, mr, bi, mi)), lone);
    Vector.put(d, add(Vector.blend(ar, zi, ai, zr), sub(mul(bi, mr), mul(br, mi))), lone);
  }

  // prettier-ignore
  @inline static reflect(step: Step, plain: bool, lone: bool): void {
    const width = step.width, last = step.count - 1;
    let a = step.a, b = step.b, c = step.c, d = step.d, table = step.table;
    let aMirror = a + last * step.aPitch, bMirror = b + last * step.bPitch;
    let cMirror = c + last * step.cPitch, dMirror = d + last * step.dPitch;
    for (let left = (last >> 1) + 1; left > 0; left--) {
      const gain = v128.load64_splat(table), tr = v128.load64_splat(table, 8), ti = v128.load64_splat(table, 16);
      for (let at: usize = 0; at < width; at += VECTOR) {
        const zr = get(a + at), zi = get(b + at), mr = get(aMirror + at), mi = get(bMirror + at);
        if (plain) {
          const sr = mul(gain, add(zr, mr)), si = mul(gain, sub(zi, mi)), dr = sub(zr, mr), di = add(zi, mi);
          const re = Vector.cross(tr, dr, ti, di), im = Vector.blend(tr, di, ti, dr);
          Vector.put(c + at, add(sr, re), lone);
          Vector.put(d + at, add(si, im), lone);
          Vector.put(cMirror + at, sub(sr, re), lone);
          Vector.put(dMirror + at, sub(im, si), lone);
        } else {
          Rows.reflected(c + at, d + at, table, zr, zi, mr, mi, lone);
          Rows.reflected(cMirror + at, dMirror + at, table + 32, mr, mi, zr, zi, lone);
        }
      }
      a += step.aPitch; b += step.bPitch; c += step.cPitch; d += step.dPitch; table += plain ? 24 : 64;
      aMirror -= step.aPitch; bMirror -= step.bPitch; cMirror -= step.cPitch; dMirror -= step.dPitch;
    }
  }
}

/** c ← factor · a */
export function scale(step: Step): void {
  if (step.width == LANE) Rows.scale(step, false, true);
  else Rows.scale(step, false, false);
}

/** c ← 0 */
export function clear(step: Step): void {
  if (step.width == LANE) Rows.scale(step, true, true);
  else Rows.scale(step, true, false);
}

/** (c, d) ← one real 2 × 2 matrix times (a, b) */
export function mix(step: Step): void {
  if (step.width == LANE) Rows.mix(step, 0, true);
  else Rows.mix(step, 0, false);
}

/** c + id ← (a + ib) times a complex factor for each row, whose conjugate is in the table */
export function rotate(step: Step): void {
  if (step.width == LANE) Rows.mix(step, VECTOR, true);
  else Rows.mix(step, VECTOR, false);
}

/** z[k] ← α[k]·z[k] + β[k]·conj(z[count − 1 − k]): the bridge between a real transform and a complex one of half its length */
export function reflect(step: Step): void {
  if (step.width == LANE) Rows.reflect(step, false, true);
  else Rows.reflect(step, false, false);
}

/** z[k] ← g·S + t[k]·D, where S, D = z[k] ± conj z[count − 1 − k], and t at the mirror image is the conjugate of t[k] */
export function split(step: Step): void {
  if (step.width == LANE) Rows.reflect(step, true, true);
  else Rows.reflect(step, true, false);
}

/** (c, d) ← (a + b, a − b) */
export function fold(step: Step): void {
  if (step.width == LANE) Rows.fold(step, true);
  else Rows.fold(step, false);
}
