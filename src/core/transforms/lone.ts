// The passes of mixed-radix.ts for a recipe that runs on one sequence, whose real and imaginary parts come in turn.
// They go back and forth between the source and one buffer. complex.ts chooses them if no prime factor exceeds 5.

import { cosTurn, sinTurn } from "../math/turn";
import { radices } from "./mixed-radix";
import { type ComplexRows, type Recipe, type Rows, pairs, swapped } from "./recipe";

/** The largest prime that src/core/kernels/lone.ts has a butterfly for. */
export const LARGEST_LONE_PRIME = 5;

/** With the parts exchanged, the transform with the minus sign is that of the stored numbers with the plus sign. */
const signOf = ({ re, im }: ComplexRows): number => re.first - im.first;
const startOf = (rows: ComplexRows): Rows => (signOf(rows) < 0 ? rows.re : rows.im);

function addPass(
  recipe: Recipe,
  radix: number,
  groups: number,
  span: number,
  sign: number,
  source: Rows,
  target: Rows,
) {
  recipe.lonePass(radix, groups, span, source, target, 2 + 3 * (groups - 1) * (radix - 1), (table) => {
    table.set(sign < 0 ? [0, -0] : [-0, 0]);
    for (let k = 1, at = 2; k < groups; k++)
      for (let q = 1; q < radix; q++) {
        const sin = sinTurn(sign * k * q, radix * groups);
        table[at++] = cosTurn(k * q, radix * groups);
        table[at++] = -sin;
        table[at++] = sin;
      }
  });
}

/**
 * Works like `mixedRadix`, but it overwrites `source`. The target's parts must come in the same order as the source's.
 */
export function lonePasses(recipe: Recipe, n: number, source: ComplexRows, target?: ComplexRows): ComplexRows {
  const [sign, buffer] = [signOf(source), pairs(recipe.borrow(2 * n))];
  const result = target ?? (sign < 0 ? buffer : swapped(buffer));
  let [from, to, span] = [startOf(source), buffer.re, 1];
  for (const radix of radices(n)) {
    const groups = n / (span * radix);
    addPass(recipe, radix, groups, span, sign, from, groups === 1 ? startOf(result) : to);
    [from, to, span] = [to, from, span * radix];
  }
  return result;
}
