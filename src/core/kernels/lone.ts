// The pass of passes.ts for a lone sequence whose real and imaginary parts come in turn. A vector holds one complex
// number, so the first and last passes fill their vectors too, and the data need no rearranging.
//
// The table starts with a sign mask. Exchanging a number's parts and applying the mask multiplies it by i or −i, so the
// mask sets the direction of the transform. Then come the twiddles of groups 1 onwards, each as cos, −sin, sin.

import { COS_144, COS_72, SIN_144, SIN_45, SIN_60, SIN_72 } from "./butterflies";
import { LANE, VECTOR, Vector, add, both, exchanged, get, mul, sub } from "./simd";
import { Step } from "./step";

const TWIDDLE: usize = 3 * LANE;

// prettier-ignore
class Lone {
  /** Stores output q, rotated by the q-th of the twiddles at `w` unless `plain`. */
  @inline static put(target: usize, leg: usize, w: usize, plain: bool, q: usize, z: v128): void {
    if (plain || q == 0) v128.store(target + q * leg, z);
    else v128.store(target + q * leg, Vector.blend(z, v128.load64_splat(w + TWIDDLE * (q - 1)), exchanged(z), v128.load(w + TWIDDLE * (q - 1), 8)));
  }

  /** Stores a + b as output p and a − b as output q. */
  @inline static halves(target: usize, leg: usize, w: usize, plain: bool, p: usize, q: usize, a: v128, b: v128): void {
    Lone.put(target, leg, w, plain, p, add(a, b));
    Lone.put(target, leg, w, plain, q, sub(a, b));
  }

  @inline static turned(z: v128, signs: v128): v128 {
    return v128.xor(exchanged(z), signs);
  }

  /** Stores the three-point transform of a, b, c as outputs p, q, r. */
  @inline static triple(target: usize, leg: usize, w: usize, plain: bool, signs: v128, p: usize, q: usize, r: usize, a: v128, b: v128, c: v128): void {
    const sum = add(b, c);
    Lone.put(target, leg, w, plain, p, add(a, sum));
    Lone.halves(target, leg, w, plain, q, r, sub(a, mul(both(0.5), sum)), Lone.turned(mul(both(SIN_60), sub(b, c)), signs));
  }

  /** Stores the four-point transform of a, b, c, d as outputs p, p + step, p + 2·step, p + 3·step. */
  @inline static quadruple(target: usize, leg: usize, w: usize, plain: bool, signs: v128, p: usize, step: usize, a: v128, b: v128, c: v128, d: v128): void {
    Lone.halves(target, leg, w, plain, p, p + 2 * step, add(a, c), add(b, d));
    Lone.halves(target, leg, w, plain, p + step, p + 3 * step, sub(a, c), Lone.turned(sub(b, d), signs));
  }

  /** Every input is read before any output is written. */
  @inline static butterfly(radix: usize, source: usize, inLeg: usize, target: usize, leg: usize, w: usize, plain: bool, signs: v128, root: v128): void {
    const z0 = get(source), z1 = get(source + inLeg);
    if (radix == 2) return Lone.halves(target, leg, w, plain, 0, 1, z0, z1);
    const z2 = get(source + 2 * inLeg);
    if (radix == 3) return Lone.triple(target, leg, w, plain, signs, 0, 1, 2, z0, z1, z2);
    const z3 = get(source + 3 * inLeg);
    if (radix == 4) return Lone.quadruple(target, leg, w, plain, signs, 0, 1, z0, z1, z2, z3);
    const z4 = get(source + 4 * inLeg);
    if (radix == 5) {
      const a = add(z1, z4), b = add(z2, z3), c = Lone.turned(sub(z1, z4), signs), d = Lone.turned(sub(z2, z3), signs);
      const c1 = both(COS_72), c2 = both(COS_144), s1 = both(SIN_72), s2 = both(SIN_144);
      Lone.put(target, leg, w, plain, 0, add(z0, add(a, b)));
      Lone.halves(target, leg, w, plain, 1, 4, add(z0, Vector.blend(c1, a, c2, b)), Vector.blend(s1, c, s2, d));
      Lone.halves(target, leg, w, plain, 2, 3, add(z0, Vector.blend(c2, a, c1, b)), Vector.cross(s2, c, s1, d));
      return;
    }
    const z5 = get(source + 5 * inLeg);
    if (radix == 6) {
      Lone.triple(target, leg, w, plain, signs, 0, 4, 2, add(z0, z3), add(z2, z5), add(z4, z1));
      Lone.triple(target, leg, w, plain, signs, 3, 1, 5, sub(z0, z3), sub(z2, z5), sub(z4, z1));
      return;
    }
    const z6 = get(source + 6 * inLeg), z7 = get(source + 7 * inLeg);
    const a = sub(z0, z4), b = sub(z1, z5), c = sub(z2, z6), d = sub(z3, z7);
    Lone.quadruple(target, leg, w, plain, signs, 0, 2, add(z0, z4), add(z1, z5), add(z2, z6), add(z3, z7));
    Lone.quadruple(target, leg, w, plain, signs, 1, 2,
      a, mul(root, add(Lone.turned(b, signs), b)), Lone.turned(c, signs), mul(root, sub(Lone.turned(d, signs), d)));
  }

  @inline static pass(radix: usize, step: Step, span: usize): void {
    const leg = span * VECTOR, inLeg = step.count * leg, signs = get(step.table), root = both(SIN_45);
    let source = step.a, target = step.c, w = step.table + VECTOR;
    const end = source + inLeg;
    for (const last = source + leg; source < last; source += VECTOR, target += VECTOR)
      Lone.butterfly(radix, source, inLeg, target, leg, w, true, signs, root);
    // In a first pass the outputs are adjacent, and their addresses are constants.
    for (; span == 1 && source < end; source += VECTOR, w += (radix - 1) * TWIDDLE) {
      target += (radix - 1) * VECTOR;
      Lone.butterfly(radix, source, inLeg, target, VECTOR, w, false, signs, root);
      target += VECTOR;
    }
    for (; source < end; w += (radix - 1) * TWIDDLE) {
      const last = source + leg;
      target += (radix - 1) * leg;
      do {
        Lone.butterfly(radix, source, inLeg, target, leg, w, false, signs, root);
        source += VECTOR;
        target += VECTOR;
      } while (source < last);
    }
  }
}

/** The passes, indexed by radix. Each is a separate function, so that an engine optimises only those that are used. */
const PASSES: StaticArray<(step: Step, span: usize) => void> = [
  (step: Step, span: usize): void => Lone.pass(2, step, span),
  (step: Step, span: usize): void => Lone.pass(3, step, span),
  (step: Step, span: usize): void => Lone.pass(4, step, span),
  (step: Step, span: usize): void => Lone.pass(5, step, span),
  (step: Step, span: usize): void => Lone.pass(6, step, span),
  (step: Step, span: usize): void => Lone.pass(8, step, span),
];

export function lonePass(step: Step, radix: usize, span: usize): void {
  unchecked(PASSES[<i32>min(radix, 7) - 2])(step, span);
}

/** SPLIT of rows.ts, where both its source and its target have their parts in turn. */
// prettier-ignore
export function loneSplit(step: Step): void {
  const last = step.count - 1, upper = f64x2(0, -0.0), lower = exchanged(upper), gain = v128.load64_splat(step.table);
  let a = step.a, c = step.c, aMirror = a + last * VECTOR, cMirror = c + last * VECTOR;
  for (let table = step.table; a <= aMirror; a += VECTOR, c += VECTOR, aMirror -= VECTOR, cMirror -= VECTOR, table += 3 * LANE) {
    const z = get(a), mirror = v128.xor(get(aMirror), upper);
    const sum = mul(gain, add(z, mirror)), difference = sub(z, mirror);
    const turned = Vector.blend(v128.load64_splat(table, 8), difference, v128.load64_splat(table, 16), Lone.turned(difference, lower));
    v128.store(c, add(sum, turned));
    v128.store(cMirror, v128.xor(sub(sum, turned), upper));
  }
}
