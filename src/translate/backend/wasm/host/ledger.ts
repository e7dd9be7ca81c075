// The size of each live allocation, by its address. A Map would take several times as long as all the rest of an ALLOCATE.

/** Addresses and sizes on the heap are multiples of this. */
export const GRAIN = 16;
const PAGE = 65536;

export class Ledger {
  /** For each page in which an allocation has started, one more than the bytes of that at each grain, or 0 for none. */
  private readonly pages: (Uint32Array | undefined)[];

  constructor(bytes: number) {
    this.pages = Array<undefined>(Math.ceil(bytes / PAGE)).fill(undefined);
  }

  add(address: number, bytes: number): void {
    const page = (this.pages[address >>> 16] ??= new Uint32Array(PAGE / GRAIN));
    page[(address & 0xffff) / GRAIN] = bytes + 1;
  }

  /** Strikes out an allocation, and says whether there was one of just this size at the address. */
  remove(address: number, bytes: number): boolean {
    const page = this.pages[address >>> 16];
    const grain = (address & 0xffff) / GRAIN;
    if (page?.[grain] !== bytes + 1) return false;
    page[grain] = 0;
    return true;
  }

  eachFromTop(visit: (address: number, bytes: number) => void): void {
    for (let p = this.pages.length - 1; p >= 0; p--) {
      const page = this.pages[p] ?? [];
      for (let grain = page.length - 1; grain >= 0; grain--)
        if (page[grain]) visit(p * PAGE + grain * GRAIN, page[grain] - 1);
    }
  }
}
