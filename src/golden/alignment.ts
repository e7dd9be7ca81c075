// Distinguishes a line that one listing lacks from a line that has changed, so that the comparison can resume with the
// two listings aligned.
//
// Each explanation is tried on the lines ahead, and the one under which the listings agree for longest wins. A
// difference is reported whichever explanation wins, so a wrong choice can add differences but can never hide a
// failure.

import type { Judge } from "./judge";
import type { Line, Listing } from "./listing";
import { type Token, isNumber } from "./token";

/**
 * The longest run of extra lines that is searched for, and the most tokens after it that are compared to confirm it.
 */
const MOST_SKIPPED = 300;
const MOST_COMPARED = 1000;

type Likeness = (wanted: Token, found: Token, line: Line) => boolean;

/** A looser test that ignores the values of reals, so that listings can be aligned even if all their reals differ. */
const sameButForReals: Likeness = (wanted, found) =>
  wanted.kind === "real" ? isNumber(found) : wanted.text === found.text;

/** Whether `line` starts with carriage control that `other` does not have. */
export function hasExtraControl(line: Line, other: Line): boolean {
  if (!line.startsWithControl) return false;
  const [own, theirs] = [line.tokens, other.tokens];
  if (own.length === theirs.length + 1 && own[1].text === theirs[0].text) return true;
  if (own[0].text === theirs[0].text || other.startsWithControl) return false;
  return own.length !== theirs.length || theirs[0].kind === "word";
}

export class Alignment {
  /**
   * The number of consecutive lines that have failed to agree. Wide searches become rarer as it grows, so that the
   * total time stays linear.
   */
  private failures = 0;
  private readonly agree: Likeness;

  constructor(
    private readonly expected: Listing,
    private readonly actual: Listing,
    judge: Judge,
  ) {
    this.agree = (wanted, found, { field }) =>
      (field !== undefined && wanted.kind === "real" && isNumber(found)) || judge.roughlyAgree(wanted, found);
  }

  /**
   * Counts the consecutive tokens that are alike, up to `most`, starting `i` lines ahead in EXPECTED and `j` lines
   * ahead in ACTUAL. Returns Infinity if the listings agree until both end.
   */
  private run(alike: Likeness, i: number, j: number, most = MOST_COMPARED): number {
    const { expected, actual } = this;
    let [p, q] = [i ? 0 : expected.used, j ? 0 : actual.used];
    for (let count = 0; ;) {
      const [line, other] = [expected.ahead(i), actual.ahead(j)];
      if (!line || !other) return line || other ? count : Infinity;
      if (count >= most) return count;
      if (p + q === 0 && hasExtraControl(line, other)) p++;
      else if (p + q === 0 && hasExtraControl(other, line)) q++;
      else if (alike(line.tokens[p++], other.tokens[q++], line)) count++;
      else return count;
      if (p === line.tokens.length) [i, p] = [i + 1, 0];
      if (q === other.tokens.length) [j, q] = [j + 1, 0];
    }
  }

  private search(alike: Likeness, widest: number): [Listing, number] | undefined {
    const { expected, actual } = this;
    let best: [Listing, number] | undefined;
    let longest = Math.max(this.run(alike, 1, 1), this.run(alike, 0, 0));
    for (let count = 1; count <= widest && longest < MOST_COMPARED; count++)
      for (const listing of [expected, actual]) {
        const resumed = listing.used === 0 && listing.ahead(count);
        if (!resumed) continue;
        const run = listing === expected ? this.run(alike, count, 0) : this.run(alike, 0, count);
        if (run > longest && run >= resumed.tokens.length) [best, longest] = [[listing, count], run];
      }
    return best;
  }

  /**
   * Returns the listing that has extra lines at this point, if either does, and how many. Call it only when at least
   * one listing is at the start of a line.
   */
  surplus(): [Listing, number] | undefined {
    const { expected, actual } = this;
    const length = (expected.used === 0 ? expected : actual).line?.tokens.length ?? 0;
    if (this.run(this.agree, 0, 0, length) >= length) return void (this.failures = 0);
    const failures = this.failures++;
    const sameShape = this.run(sameButForReals, 0, 0, length) >= length;
    const widest = !sameShape && failures < 64 ? MOST_SKIPPED : (failures & (failures - 1)) === 0 ? MOST_SKIPPED : 1;
    if (widest === 1 && sameShape) return undefined;
    return this.search(this.agree, widest) ?? (sameShape ? undefined : this.search(sameButForReals, widest));
  }
}
