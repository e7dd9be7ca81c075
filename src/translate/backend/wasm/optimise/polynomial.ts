// Polynomials in i32 locals, modulo 2³². Subscripts are put in this form to see how they move and how far apart they are.

import { add, i32, mul } from "../code/build";
import type { Local, Node } from "../code/tree";

interface Term {
  /** These are in order of `id`. */
  factors: Local[];
  coefficient: number;
}

/** The terms that are not zero, by the ids of their factors. The constant term has the key "". */
export type Polynomial = ReadonlyMap<string, Term>;

function gathered(terms: Term[]): Polynomial {
  const result = new Map<string, Term>();
  for (const { factors, coefficient } of terms) {
    const key = factors.map(({ id }) => id).join("*");
    const total = ((result.get(key)?.coefficient ?? 0) + coefficient) | 0;
    if (total === 0) result.delete(key);
    else result.set(key, { factors, coefficient: total });
  }
  return result;
}

export const ofNumber = (coefficient: number): Polynomial => gathered([{ factors: [], coefficient }]);

export const ofLocal = (factor: Local): Polynomial => gathered([{ factors: [factor], coefficient: 1 }]);

export const sum = (a: Polynomial, b: Polynomial): Polynomial => gathered([...a.values(), ...b.values()]);

export const difference = (a: Polynomial, b: Polynomial): Polynomial =>
  gathered([
    ...a.values(),
    ...[...b.values()].map(({ factors, coefficient }) => ({ factors, coefficient: -coefficient })),
  ]);

export function product(a: Polynomial, b: Polynomial): Polynomial {
  const times = (x: Term, y: Term): Term => ({
    factors: [...x.factors, ...y.factors].sort((p, q) => p.id - q.id),
    coefficient: Math.imul(x.coefficient, y.coefficient),
  });
  return gathered([...a.values()].flatMap((x) => [...b.values()].map((y) => times(x, y))));
}

export const constantTerm = (a: Polynomial): number => a.get("")?.coefficient ?? 0;

/** The value, if it is a constant. */
export const valueOf = (a: Polynomial): number | undefined =>
  a.size === Number(a.has("")) ? constantTerm(a) : undefined;

/** A text that is the same for polynomials that differ only by a constant. */
export const shapeOf = (a: Polynomial): string =>
  [...a]
    .flatMap(([key, { coefficient }]) => (key ? [`${coefficient}:${key}`] : []))
    .sort()
    .join();

export function nodeOf(a: Polynomial): Node {
  // The oldest locals come first, since they tend to belong to outer loops, out of which an engine can move their sum.
  const terms = [...a.values()]
    .filter(({ factors }) => factors.length > 0)
    .sort((x, y) => x.factors[0].id - y.factors[0].id);
  const parts = terms.map(({ factors, coefficient }) =>
    factors.reduce<Node>((all, factor) => mul(all, factor), i32(coefficient)),
  );
  return add(
    parts.reduce((all, part) => add(all, part), i32(0)),
    constantTerm(a),
  );
}

/** A value that is `start + slope × t` on trip t of a loop, counting from 0. */
export interface Affine {
  start: Polynomial;
  slope: Polynomial;
}

export const ZERO = ofNumber(0);

export const fixed = (start: Polynomial): Affine => ({ start, slope: ZERO });

/** A longer polynomial would cost more to evaluate than it saves. */
const MOST_TERMS = 40;

/** The result of an i32 operation, if that is affine too. */
export function combined(name: string, a: Affine, b: Affine): Affine | undefined {
  if (name === "i32.add" || name === "i32.sub") {
    const join = name === "i32.add" ? sum : difference;
    return { start: join(a.start, b.start), slope: join(a.slope, b.slope) };
  }
  if (a.start.size * b.start.size > MOST_TERMS || (a.slope.size > 0 && b.slope.size > 0)) return undefined;
  return { start: product(a.start, b.start), slope: sum(product(a.start, b.slope), product(a.slope, b.start)) };
}
