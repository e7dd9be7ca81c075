// INC, JUMP and LOT: where the vectors lie in A.

import type { Checks } from "../convention/checks";

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

export function checkSpacing(check: Checks, inc: number, jump: number, lot: number): void {
  check.atLeast("INC", inc, 1);
  check.atLeast("LOT", lot, 0);
  check.atLeast("JUMP", jump, lot > 1 ? 1 : -Infinity);
}

/**
 * Returns how many elements the vectors span if each has `slots` slots, and throws if they overlap. `name` is what the
 * error message calls `slots`.
 */
export function extentOf(check: Checks, inc: number, jump: number, lot: number, name: string, slots: number): number {
  // The first two slots to coincide are INC/g vectors and JUMP/g slots apart.
  const g = commonDivisor(inc, Math.abs(jump));
  if (inc / g < lot && jump / g < slots)
    throw new RangeError(
      `${check.routine}: with INC = ${inc} and JUMP = ${jump}, ${lot} vectors of ${name} = ${slots} slots overlap`,
    );
  return (lot - 1) * jump + (slots - 1) * inc + 1;
}
