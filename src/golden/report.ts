// The outcome of a comparison, as data and in words.

import { type Advice, Adviser, inWords } from "./advice";
import { type Proof, Tally, proofInWords } from "./proof";
import type { Token } from "./token";

/** A token and its position in a file. In an unformatted file, `line` is the record and `column` the item. */
export interface Place {
  text: string;
  line: number;
  column: number;
}

/** One place where the two files disagree. */
export interface Difference {
  /** The token in each file. One is absent if that file has nothing at this point. */
  expected?: Place;
  actual?: Place;
  reason: string;
  /** In a comparison of folders, the file that it is in. */
  file?: string;
}

/** What `diff` found. */
export interface DiffResult {
  /** Whether the output passes. */
  same: boolean;
  /** How many differences there are. */
  count: number;
  /** The first of them. */
  differences: Difference[];
  /** The pair of numbers that is furthest outside its tolerance, if any is. */
  worst?: Difference;
  /** How much the numbers that agree prove. */
  proof: Proof;
  /** On a failure: what would pass, and how the difference grows. */
  advice?: Advice;
  /** In a comparison of folders, the result for each file. */
  files?: (DiffResult & { name: string })[];
  /** What the `fishpak diff` command prints. */
  message: string;
}

/** Shortens text for a report, and replaces the control characters that a terminal would act on. */
export const shown = (text: string): string =>
  (text.length > 60 ? `${text.slice(0, 60)}...` : text).replace(/\p{C}/gu, "?");

const placeOf = (token?: Token): Place | undefined =>
  token && { text: token.text, line: token.line, column: token.column };

export class Report {
  readonly proof = new Tally();
  readonly advice = new Adviser();
  private count = 0;
  private readonly differences: Difference[] = [];
  private readonly notes: string[] = [];
  private worst?: Difference;
  private worstExcess = 0;

  /** `terms` holds the words that the report uses for a line and for a column. */
  constructor(
    private readonly show = 10,
    private readonly terms = ["line", "column"],
  ) {}

  /**
   * Records a difference. `excess` says how far a number is outside its tolerance, and is used to find the worst. The
   * reason is worked out only if it will be shown.
   */
  add(expected: Token | undefined, actual: Token | undefined, reason: () => string, excess = 0): void {
    const listed = this.count++ < this.show;
    if (!listed && excess <= this.worstExcess) return;
    const difference = { expected: placeOf(expected), actual: placeOf(actual), reason: reason() };
    if (listed) this.differences.push(difference);
    if (excess > this.worstExcess) [this.worst, this.worstExcess] = [difference, excess];
  }

  /** Adds a note that may explain the differences. It is shown only if there are any. */
  note(text: string): void {
    this.notes.push(text);
  }

  private describe({ expected, actual, reason }: Difference): string {
    const [here, there] = [expected, actual].map(
      (place) => place && `${this.terms[0]} ${place.line}, ${this.terms[1]} ${place.column}`,
    );
    const [wanted, found] = [expected, actual].map((place) => (place ? shown(place.text) : "nothing"));
    const elsewhere = there && there !== here ? ` at ${there}` : "";
    return `${here ?? there}: expected ${wanted}, got ${found}${here ? elsewhere : ""} (${reason})`;
  }

  result(): DiffResult {
    const { count, differences, worst } = this;
    const lines = [count === 0 ? "The same." : `${count} difference${count === 1 ? "" : "s"}.`];
    lines.push(...differences.map((difference) => `  ${this.describe(difference)}`));
    if (count > differences.length) lines.push(`  and ${count - differences.length} more`);
    if (worst) lines.push(`Worst: ${this.describe(worst)}`);
    const proof = this.proof.result();
    const advice = count > 0 ? this.advice.result(count) : undefined;
    lines.push(...(advice ? [...inWords(advice, this.terms[0]), ...this.notes] : proofInWords(proof)));
    return { same: count === 0, count, differences, worst, proof, advice, message: lines.join("\n") };
  }
}
