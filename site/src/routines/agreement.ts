// Says whether a transform agrees with its formula.

import { paragraph, status } from "../dom";
import { scientific } from "../numbers";
import { compare } from "./sums";

/** The pictures, between the routine's own report and the check. A wrong result gets an error in place of both. */
export function checked(report: Node[], pictures: Node[], computed: number[], summed: number[]): Node[] {
  const { difference, agrees } = compare(computed, summed);
  const words = `The largest difference from the formula, summed directly, is ${scientific(difference, 1)}.`;
  return agrees
    ? [...report, ...pictures, paragraph(words)]
    : [status("error", `This result is wrong. ${words} Please report it, with this page's address.`), ...pictures];
}
