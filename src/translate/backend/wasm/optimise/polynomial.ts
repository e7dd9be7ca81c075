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

function addTerm(terms: Map<string, Term>, key: string, factors: Local[], coefficient: number): Polynomial {
  const total = ((terms.get(key)?.coefficient ?? 0) + coefficient) | 0;
  if (total === 0) terms.delete(key);
  else terms.set(key, { factors, coefficient: total });
  return terms;
}

export const ofNumber = (coefficient: number): Polynomial => addTerm(new Map(), "", [], coefficient);

export const ofLocal = (factor: Local): Polynomial => addTerm(new Map(), `${factor.id}`, [factor], 1);

/** Gives a + b × multiple. */
function plus(a: Polynomial, b: Polynomial, multiple: number): Polynomial {
  if (b.size === 0) return a;
  const result = new Map<string, Term>();
  a.forEach((term, key) => result.set(key, term));
  b.forEach(({ factors, coefficient }, key) => addTerm(result, key, factors, Math.imul(coefficient, multiple)));
  return result;
}

export const sum = (a: Polynomial, b: Polynomial): Polynomial => (a.size === 0 ? b : plus(a, b, 1));

export const difference = (a: Polynomial, b: Polynomial): Polynomial => plus(a, b, -1);

export function product(a: Polynomial, b: Polynomial): Polynomial {
  const [x, y] = [valueOf(a), valueOf(b)];
  if (x === 0 || y === 0) return ZERO;
  if (x !== undefined) return plus(ZERO, b, x);
  if (y !== undefined) return plus(ZERO, a, y);
  const result = new Map<string, Term>();
  for (const one of a.values())
    for (const other of b.values()) {
      const factors = one.factors.concat(other.factors).sort((p, q) => p.id - q.id);
      addTerm(result, factors.map(({ id }) => id).join("*"), factors, Math.imul(one.coefficient, other.coefficient));
    }
  return result;
}

export const constantTerm = (a: Polynomial): number => a.get("")?.coefficient ?? 0;

/** The value, if it is a constant. */
export const valueOf = (a: Polynomial): number | undefined =>
  a.size === Number(a.has("")) ? constantTerm(a) : undefined;

/** A text that is the same for polynomials that differ only by a constant. */
export function shapeOf(a: Polynomial): string {
  const terms: string[] = [];
  a.forEach(({ coefficient }, key) => key && terms.push(`${coefficient}:${key}`));
  return terms.sort().join();
}

/** The value of b − a, if it is a constant. */
export function gapBetween(a: Polynomial, b: Polynomial): number | undefined {
  let isConstant = a.size - Number(a.has("")) === b.size - Number(b.has(""));
  if (isConstant) a.forEach((term, key) => (isConstant &&= !key || b.get(key)?.coefficient === term.coefficient));
  return isConstant ? (constantTerm(b) - constantTerm(a)) | 0 : undefined;
}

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

export const keyOfAffine = ({ start, slope }: Affine): string =>
  `${shapeOf(start)}+${constantTerm(start)} ${shapeOf(slope)}+${constantTerm(slope)}`;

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
  if (name !== "i32.mul" || a.start.size * b.start.size > MOST_TERMS || (a.slope.size > 0 && b.slope.size > 0))
    return undefined;
  return { start: product(a.start, b.start), slope: sum(product(a.start, b.slope), product(a.slope, b.start)) };
}
