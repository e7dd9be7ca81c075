// Shares the memory above static storage between the stack, which grows up, and the heap, which grows down from the top.
// All the bookkeeping is here in the host, where no store through a dangling pointer can reach it.

import { STACK_LIMIT, STACK_POINTER } from "../layout";
import { GRAIN, Ledger } from "./ledger";
import type { Memory } from "./memory";

const CACHE_LINE = 64;
const LARGE = 4096;
/** An array of this size may well have been used only in part. */
const HUGE = 1 << 24;
/** This is added to a large size, because arrays that are a power of two apart would fight for the same lines of the cache. */
const SKEW = 5 * CACHE_LINE;
/** The stack's limit rises by this much more than is needed, so that the module seldom has to ask. */
const STACK_STEP = 1 << 20;

const roundedUp = (bytes: number, step: number): number => step * Math.ceil(bytes / step);

/** The bytes that are set aside for a request. There are sixteen classes to each doubling. */
function classOf(bytes: number): number {
  if (bytes <= 16 * GRAIN) return roundedUp(Math.max(bytes, 1), GRAIN);
  const size = roundedUp(bytes, 1 << (27 - Math.clz32(bytes)));
  return size >= LARGE ? size + SKEW : size;
}

export class Heap {
  private readonly live: Ledger;
  /** The addresses of the freed allocations, by their class. Both are in grains, which keeps them small integers. */
  private readonly freed = new Map<number, number[]>();
  /** The stretches between live allocations that the last `coalesce` found. */
  private gaps: { start: number; end: number }[] = [];
  /** The lowest address of the heap. */
  private bottom: number;
  /** Neither the stack nor the heap has ever reached the bytes between these, which are still zero and cost nothing. */
  private readonly untouched: { start: number; end: number };

  constructor(
    private readonly memory: Memory,
    staticBytes: number,
  ) {
    this.bottom = memory.bytes.length;
    this.live = new Ledger(this.bottom);
    this.untouched = { start: staticBytes, end: this.bottom };
  }

  private get stackTop(): number {
    return this.memory.view.getUint32(STACK_POINTER, true);
  }

  /** Raises the stack's limit to leave room for so many more bytes, and says whether it could. */
  growStack(bytes: number): boolean {
    const needed = this.stackTop + bytes;
    if (needed > this.bottom) this.coalesce();
    if (needed > this.bottom) return false;
    const limit = Math.min(roundedUp(needed, GRAIN) + STACK_STEP, this.bottom);
    this.memory.view.setUint32(STACK_LIMIT, limit, true);
    this.untouched.start = Math.max(this.untouched.start, limit);
    return true;
  }

  /** Gives the address of some zero bytes, or 0 if there is no room. */
  allocate(bytes: number): number {
    if (!(bytes < this.memory.bytes.length)) return 0;
    const size = classOf(bytes);
    let address = GRAIN * (this.freed.get((size / GRAIN) | 0)?.pop() ?? 0) || this.carve(size);
    if (!address) {
      this.coalesce();
      address = this.carve(size);
    }
    if (!address) return 0;
    this.clear(address, address + bytes);
    this.untouched.end = Math.min(this.untouched.end, address);
    this.live.add(address, bytes);
    return address;
  }

  /** Gives an allocation back. It does nothing and gives false unless one of just this size is live at the address. */
  free(address: number, bytes: number): boolean {
    if (!this.live.remove(address, bytes)) return false;
    const key = (classOf(bytes) / GRAIN) | 0;
    const list = this.freed.get(key);
    if (list) list.push((address / GRAIN) | 0);
    else this.freed.set(key, [(address / GRAIN) | 0]);
    return true;
  }

  private clear(start: number, end: number): void {
    const { untouched, memory } = this;
    // A call of `fill` costs more than a few stores.
    if (end - start <= CACHE_LINE) {
      for (let at = start; at < end; at += 8) memory.view.setFloat64(at, 0);
      return;
    }
    if (start < untouched.start) this.wipe(start, Math.min(end, untouched.start));
    if (end > untouched.end) this.wipe(Math.max(start, untouched.end), end);
  }

  private wipe(start: number, end: number): void {
    if (end - start >= HUGE) this.memory.clearSparingly(start, end);
    else this.memory.bytes.fill(0, start, end);
  }

  /** Takes some bytes from a gap, or else from below the heap. Gives 0 if neither has room. */
  private carve(size: number): number {
    const gap = this.gaps.find(({ start, end }) => end - start >= size);
    if (gap) return (gap.end -= size);
    const step = size >= LARGE ? CACHE_LINE : GRAIN;
    const address = step * Math.floor((this.bottom - size) / step);
    if (address < this.stackTop) return 0;
    const { view } = this.memory;
    if (address < view.getUint32(STACK_LIMIT, true)) view.setUint32(STACK_LIMIT, address, true);
    return (this.bottom = address);
  }

  /** Joins all that has been freed into gaps, which can serve any class. This is slow, so it waits until memory runs out. */
  private coalesce(): void {
    this.freed.clear();
    this.gaps = [];
    this.bottom = this.memory.bytes.length;
    this.live.eachFromTop((address, bytes) => {
      const start = address + classOf(bytes);
      // Small gaps are left out, so that the list stays short enough to search.
      if (this.bottom - start >= LARGE) this.gaps.push({ start, end: this.bottom });
      this.bottom = address;
    });
  }
}
