const SPLITTER = 2 ** 27 + 1;

/** A sum of products, as good as if formed in twice the precision (Dot2 of Ogita, Rump and Oishi, 2005). */
export class AccurateSum {
  private high = 0;
  private low = 0;

  /** Adds a·b. */
  add(a: number, b: number) {
    const term = a * b;
    const a1 = SPLITTER * a - (SPLITTER * a - a);
    const b1 = SPLITTER * b - (SPLITTER * b - b);
    const productError = (a - a1) * (b - b1) - (term - a1 * b1 - (a - a1) * b1 - a1 * (b - b1));
    const sum = this.high + term;
    const absorbed = sum - this.high;
    this.low += this.high - (sum - absorbed) + (term - absorbed) + productError;
    this.high = sum;
  }

  /** The sum so far, rounded once. The next sum starts from zero. */
  take() {
    const sum = this.high + this.low;
    this.high = this.low = 0;
    return sum;
  }
}
