import type { Checks } from "../convention/checks";

/**
 * The stride that ISN stands for. Zero is refused: it has no sign, and the original set ISN to zero to signal a
 * failure.
 */
export function strideOf(check: Checks, isn: number): number {
  check.integer("ISN", isn);
  if (isn === 0) throw check.outOfRange("ISN", "a stride with a sign, such as 1 or −1", isn);
  return Math.abs(isn);
}
