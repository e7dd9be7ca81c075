// Arithmetic that counts itself. Every operation on the data goes through it; indices and tables of constants do not.

import { cosTurn, sinTurn } from "../core/math/turn";

/** A complex number, as its real and imaginary parts. */
export type Complex = readonly [re: number, im: number];

/** Real operations so far. A subtraction counts as an addition, a division as a multiplication, a change of sign as nothing. */
export interface Counts {
  additions: number;
  multiplications: number;
  /** Complex values multiplied by a rotation (twiddle) factor. Their real operations are in the other two. */
  rotations: number;
}

/** What an algorithm shows after each stage. The state is a copy, and that of the last step is the answer. */
export interface Step<State> {
  title: string;
  state: State;
  counts: Counts;
}

/** An algorithm under way. It yields a `Step` after each stage, and `finish` runs it to its end. */
export type Algorithm<State> = Generator<Step<State>, void>;

/**
 * Runs an algorithm to its end, and returns its last step.
 *
 * @param algorithm What one of the transforms or solvers returned. Its remaining steps are used up.
 */
export function finish<State>(algorithm: Algorithm<State>): Step<State> {
  let last: Step<State> | undefined;
  for (const step of algorithm) last = step;
  if (!last) throw new RangeError("finish needs an algorithm that has steps left");
  return last;
}

const copy = <State>(state: State): State => (Array.isArray(state) ? (state.map(copy) as State) : state);

export class Arithmetic {
  private readonly counts: Counts = { additions: 0, multiplications: 0, rotations: 0 };

  step<State>(title: string, state: State): Step<State> {
    return { title, state: copy(state), counts: { ...this.counts } };
  }

  add(a: number, b: number): number {
    this.counts.additions++;
    return a + b;
  }

  sub(a: number, b: number): number {
    return this.add(a, -b);
  }

  mul(a: number, b: number): number {
    this.counts.multiplications++;
    return a * b;
  }

  div(a: number, b: number): number {
    this.counts.multiplications++;
    return a / b;
  }

  plus(a: Complex, b: Complex): Complex {
    return [this.add(a[0], b[0]), this.add(a[1], b[1])];
  }

  minus(a: Complex, b: Complex): Complex {
    return [this.sub(a[0], b[0]), this.sub(a[1], b[1])];
  }

  scaled(factor: number, z: Complex): Complex {
    return [this.mul(factor, z[0]), this.mul(factor, z[1])];
  }

  /** z·exp(2πi·k/n): four multiplications and two additions, or nothing if k = 0. */
  rotate(z: Complex, k: number, n: number): Complex {
    if (k === 0) return z;
    this.counts.rotations++;
    const [cos, sin] = [cosTurn(k, n), sinTurn(k, n)];
    return [this.sub(this.mul(cos, z[0]), this.mul(sin, z[1])), this.add(this.mul(sin, z[0]), this.mul(cos, z[1]))];
  }

  /** The same, but a quarter turn is free, and an eighth takes two multiplications. */
  rotateSparingly(z: Complex, k: number, n: number): Complex {
    if ((8 * k) % n !== 0) return this.rotate(z, k, n);
    const eighths = (8 * k) / n;
    if (eighths % 2 === 1) z = this.scaled(Math.SQRT1_2, [this.sub(z[0], z[1]), this.add(z[0], z[1])]);
    for (let quarters = eighths >> 1; quarters > 0; quarters--) z = [-z[1], z[0]];
    return z;
  }
}

/** The list f(0), …, f(n − 1). */
export const tabulate = <T>(n: number, f: (k: number) => T): T[] => Array.from({ length: n }, (_, k) => f(k));

/** A copy of some data, which must be complex. */
export function complexList(data: readonly Complex[]): Complex[] {
  if (!data.every((z) => z?.length === 2))
    throw new TypeError("Each value must be a complex number [re, im]; a real x is [x, 0]");
  return [...data];
}
