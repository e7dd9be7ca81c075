// The few vector operations that every kernel is written in. A vector holds two doubles.

/** Bytes in a vector, and in one of its lanes. */
export const VECTOR: usize = 16;
export const LANE: usize = 8;

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function both(value: f64): v128 {
  return f64x2.splat(value);
}

export function get(at: usize): v128 {
  return v128.load(at);
}

/** The lower lanes of two vectors, side by side. */
export function lowers(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

/** The upper lanes of two vectors, side by side. */
export function uppers(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** A vector with its lanes exchanged. */
export function exchanged(a: v128): v128 {
  return v128.shuffle<f64>(a, a, 1, 0);
}

export class Vector {
  /**
   * Stores a vector, or its lower lane alone. A sequence without a partner thus goes through the
   * same instructions as any other, and gets the same bits.
   */
  @inline static put(at: usize, value: v128, unpaired: bool): void {
    if (unpaired) v128.store64_lane(at, value, 0);
    else v128.store(at, value);
  }

  /** a·x + b·y */
  @inline static blend(a: v128, x: v128, b: v128, y: v128): v128 {
    return add(mul(a, x), mul(b, y));
  }

  /** a·x − b·y */
  @inline static cross(a: v128, x: v128, b: v128, y: v128): v128 {
    return sub(mul(a, x), mul(b, y));
  }
}
