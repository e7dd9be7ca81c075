import type { Checks } from "../convention/checks";

/** The stride that ISN stands for. The original set ISN to zero when it failed, so zero is no direction. */
export function strideOf(check: Checks, isn: number): number {
  check.integer("ISN", isn);
  if (isn === 0) throw check.outOfRange("ISN", "a stride with a sign, such as 1 or −1", isn);
  return Math.abs(isn);
}
