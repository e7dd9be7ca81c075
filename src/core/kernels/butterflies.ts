// Butterflies: short complex transforms with the minus sign (Temperton 1982, section 3), on two sequences at once.
//
// Input q has its real part at `source + q·leg` and its imaginary part `imag` bytes further on; the
// outputs lie likewise from `target`. Every input is read before any output is written.

import { OWN } from "./own";
import { VECTOR, Vector, add, both, get, mul, sub } from "./simd";

export const SIN_60 = 0.8660254037844386;
export const SIN_45 = 0.7071067811865476;
export const COS_72 = 0.30901699437494745;
export const SIN_72 = 0.9510565162951535;
export const COS_144 = -0.8090169943749475;
export const SIN_144 = 0.5877852522924731;

/** Room for the sums and differences of the largest odd radix. */
const FOLDED = memory.data(32 * 67, 16) + OWN;

export class Butterfly {
  /** Stores output q, rotated by the q-th of the twiddles at `w` unless `plain`. */
  @inline static put(
    at: usize,
    imag: usize,
    re: v128,
    im: v128,
    w: usize,
    q: usize,
    plain: bool,
    unpaired: bool,
  ): void {
    if (plain || q == 0) {
      Vector.put(at, re, unpaired);
      Vector.put(at + imag, im, unpaired);
    } else {
      const cos = v128.load64_splat(w + 16 * (q - 1));
      const sin = v128.load64_splat(w + 16 * (q - 1), 8);
      Vector.put(at, Vector.cross(re, cos, im, sin), unpaired);
      Vector.put(at + imag, Vector.blend(re, sin, im, cos), unpaired);
    }
  }

  /** Stores a − ib as output p and a + ib as output q, which is how every pair of opposite outputs is formed. */
  // prettier-ignore
  @inline static opposites(
    target: usize, leg: usize, imag: usize, w: usize, plain: bool, unpaired: bool,
    p: usize, q: usize, ar: v128, ai: v128, br: v128, bi: v128,
  ): void {
    Butterfly.put(target + p * leg, imag, add(ar, bi), sub(ai, br), w, p, plain, unpaired);
    Butterfly.put(target + q * leg, imag, sub(ar, bi), add(ai, br), w, q, plain, unpaired);
  }

  /** Stores a + b as output p and a − b as output q. */
  // prettier-ignore
  @inline static halves(
    target: usize, leg: usize, imag: usize, w: usize, plain: bool, unpaired: bool,
    p: usize, q: usize, ar: v128, ai: v128, br: v128, bi: v128,
  ): void {
    Butterfly.put(target + p * leg, imag, add(ar, br), add(ai, bi), w, p, plain, unpaired);
    Butterfly.put(target + q * leg, imag, sub(ar, br), sub(ai, bi), w, q, plain, unpaired);
  }

  /** Stores the three-point transform of a, b, c as outputs p, q, r. */
  // prettier-ignore
  @inline static triple(
    target: usize, leg: usize, imag: usize, w: usize, plain: bool, unpaired: bool,
    p: usize, q: usize, r: usize, ar: v128, ai: v128, br: v128, bi: v128, cr: v128, ci: v128,
  ): void {
    const sr = add(br, cr), si = add(bi, ci), half = both(0.5), sin = both(SIN_60);
    Butterfly.put(target + p * leg, imag, add(ar, sr), add(ai, si), w, p, plain, unpaired);
    Butterfly.opposites(target, leg, imag, w, plain, unpaired, q, r,
      sub(ar, mul(half, sr)), sub(ai, mul(half, si)), mul(sin, sub(br, cr)), mul(sin, sub(bi, ci)));
  }

  /** Stores the four-point transform of a, b, c, d as outputs p, p + step, p + 2·step, p + 3·step. */
  // prettier-ignore
  @inline static quadruple(
    target: usize, leg: usize, imag: usize, w: usize, plain: bool, unpaired: bool,
    p: usize, step: usize, ar: v128, ai: v128, br: v128, bi: v128, cr: v128, ci: v128, dr: v128, di: v128,
  ): void {
    Butterfly.halves(target, leg, imag, w, plain, unpaired, p, p + 2 * step, add(ar, cr), add(ai, ci), add(br, dr), add(bi, di));
    Butterfly.opposites(target, leg, imag, w, plain, unpaired, p + step, p + 3 * step, sub(ar, cr), sub(ai, ci), sub(br, dr), sub(bi, di));
  }

  /** One butterfly of radix 2, 3, 4, 5, 6 or 8. The radix is a constant wherever this is inlined. */
  // prettier-ignore
  @inline static fixed(
    radix: usize, source: usize, inLeg: usize, inImag: usize,
    target: usize, leg: usize, imag: usize, w: usize, plain: bool, unpaired: bool,
  ): void {
    const p0 = source, p1 = p0 + inLeg, p2 = p1 + inLeg, p3 = p2 + inLeg;
    const p4 = p3 + inLeg, p5 = p4 + inLeg, p6 = p5 + inLeg, p7 = p6 + inLeg;
    const r0 = get(p0), i0 = get(p0 + inImag), r1 = get(p1), i1 = get(p1 + inImag);
    if (radix == 2) return Butterfly.halves(target, leg, imag, w, plain, unpaired, 0, 1, r0, i0, r1, i1);
    const r2 = get(p2), i2 = get(p2 + inImag);
    if (radix == 3) return Butterfly.triple(target, leg, imag, w, plain, unpaired, 0, 1, 2, r0, i0, r1, i1, r2, i2);
    const r3 = get(p3), i3 = get(p3 + inImag);
    if (radix == 4) return Butterfly.quadruple(target, leg, imag, w, plain, unpaired, 0, 1, r0, i0, r1, i1, r2, i2, r3, i3);
    const r4 = get(p4), i4 = get(p4 + inImag);
    if (radix == 5) {
      const ar = add(r1, r4), ai = add(i1, i4), br = add(r2, r3), bi = add(i2, i3);
      const cr = sub(r1, r4), ci = sub(i1, i4), dr = sub(r2, r3), di = sub(i2, i3);
      const c1 = both(COS_72), c2 = both(COS_144), s1 = both(SIN_72), s2 = both(SIN_144);
      Butterfly.put(target, imag, add(r0, add(ar, br)), add(i0, add(ai, bi)), w, 0, plain, unpaired);
      Butterfly.opposites(target, leg, imag, w, plain, unpaired, 1, 4,
        add(r0, Vector.blend(c1, ar, c2, br)), add(i0, Vector.blend(c1, ai, c2, bi)),
        Vector.blend(s1, cr, s2, dr), Vector.blend(s1, ci, s2, di));
      Butterfly.opposites(target, leg, imag, w, plain, unpaired, 2, 3,
        add(r0, Vector.blend(c2, ar, c1, br)), add(i0, Vector.blend(c2, ai, c1, bi)),
        Vector.cross(s2, cr, s1, dr), Vector.cross(s2, ci, s1, di));
      return;
    }
    const r5 = get(p5), i5 = get(p5 + inImag);
    if (radix == 6) {
      // 2 and 3 are coprime, so no rotation comes between the two stages.
      Butterfly.triple(target, leg, imag, w, plain, unpaired, 0, 4, 2,
        add(r0, r3), add(i0, i3), add(r2, r5), add(i2, i5), add(r4, r1), add(i4, i1));
      Butterfly.triple(target, leg, imag, w, plain, unpaired, 3, 1, 5,
        sub(r0, r3), sub(i0, i3), sub(r2, r5), sub(i2, i5), sub(r4, r1), sub(i4, i1));
      return;
    }
    // In radix 8, the sums of opposite inputs give the even outputs. Their differences, rotated by eighths of a turn,
    // give the odd outputs.
    const r6 = get(p6), i6 = get(p6 + inImag), r7 = get(p7), i7 = get(p7 + inImag);
    Butterfly.quadruple(target, leg, imag, w, plain, unpaired, 0, 2,
      add(r0, r4), add(i0, i4), add(r1, r5), add(i1, i5), add(r2, r6), add(i2, i6), add(r3, r7), add(i3, i7));
    const br = sub(r1, r5), bi = sub(i1, i5), dr = sub(r7, r3), di = sub(i7, i3), root = both(SIN_45);
    Butterfly.quadruple(target, leg, imag, w, plain, unpaired, 1, 2,
      sub(r0, r4), sub(i0, i4), mul(root, add(br, bi)), mul(root, sub(bi, br)),
      sub(i2, i6), sub(r6, r2), mul(root, sub(dr, di)), mul(root, add(dr, di)));
  }

  /** One butterfly of any odd radix. `roots` holds cos and sin of 2πjk/radix, for k and then j in 1..(radix − 1)/2. */
  // prettier-ignore
  @inline static odd(
    radix: usize, roots: usize, source: usize, inLeg: usize, inImag: usize,
    target: usize, leg: usize, imag: usize, w: usize, plain: bool, unpaired: bool,
  ): void {
    const half = radix >> 1, end = FOLDED + 4 * VECTOR * half;
    const r0 = get(source), i0 = get(source + inImag);
    let totalRe = r0, totalIm = i0;
    for (let at = FOLDED, p = source + inLeg, q = source + (radix - 1) * inLeg; at < end; at += 4 * VECTOR, p += inLeg, q -= inLeg) {
      const pr = get(p), pi = get(p + inImag), qr = get(q), qi = get(q + inImag);
      v128.store(at, add(pr, qr), 0);
      v128.store(at, add(pi, qi), 16);
      v128.store(at, sub(pr, qr), 32);
      v128.store(at, sub(pi, qi), 48);
      totalRe = add(totalRe, add(pr, qr));
      totalIm = add(totalIm, add(pi, qi));
    }
    Butterfly.put(target, imag, totalRe, totalIm, w, 0, plain, unpaired);
    for (let k: usize = 1, root = roots; k <= half; k++) {
      let ar = r0, ai = i0, br = both(0), bi = both(0);
      for (let at = FOLDED; at < end; at += 4 * VECTOR, root += VECTOR) {
        const cos = v128.load64_splat(root), sin = v128.load64_splat(root, 8);
        ar = add(ar, mul(cos, v128.load(at, 0)));
        ai = add(ai, mul(cos, v128.load(at, 16)));
        br = add(br, mul(sin, v128.load(at, 32)));
        bi = add(bi, mul(sin, v128.load(at, 48)));
      }
      Butterfly.opposites(target, leg, imag, w, plain, unpaired, k, radix - k, ar, ai, br, bi);
    }
  }
}
