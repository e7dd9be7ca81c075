// The cache of plans. A key is a list of numbers, so reuse depends on values and never on an array's identity.

import { persistentCells, dropInstance, dropPersistent, isInCall, scoped } from "./memory";

/** The cells (64 MB) that plans may take beyond twice the most that any one call has added. The figure is not tuned. */
const BUDGET = 1 << 23;
/**
 * An estimate, in cells, of what a plan holds outside the kernels' memory. A few cells more are counted for each number
 * in its key.
 */
const OVERHEAD = 512;

interface Entry {
  family: string;
  key: Float64Array;
  plan: unknown;
  /** The next entry with the same hash. */
  next: Entry | undefined;
}

class Cache {
  readonly buckets = new Map<number, Entry>();
  /** The entry that was found most recently. It is tried before the key is hashed. */
  latest: Entry | undefined = undefined;
  /**
   * Three sizes in cells: what the plans hold outside the kernels' memory, their total size at the last call, and the
   * most that any one call has added.
   */
  overheads = 0;
  sizeAtLastCall = 0;
  largestGrowth = 0;

  isOverBudget(): boolean {
    const size = persistentCells() + this.overheads;
    this.largestGrowth = Math.max(this.largestGrowth, size - this.sizeAtLastCall);
    this.sizeAtLastCall = size;
    return size > BUDGET + 2 * this.largestGrowth;
  }
}

let cache = new Cache();

const number = new Float64Array(1);
const words = new Int32Array(number.buffer);

function hashOf(key: ArrayLike<number>): number {
  let hash = 0;
  for (let i = 0; i < key.length; i++) {
    number[0] = key[i];
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + (words[0] ^ words[1] ^ (words[1] >>> 12));
  }
  return hash & 0x3fffffff;
}

function matches(entry: Entry, family: string, key: ArrayLike<number>): boolean {
  if (entry.family !== family || entry.key.length !== key.length) return false;
  for (let i = 0; i < key.length; i++) if (!Object.is(entry.key[i], key[i])) return false;
  return true;
}

function find(family: string, key: ArrayLike<number>, hash: number): Entry | undefined {
  let entry = cache.buckets.get(hash);
  while (entry && !matches(entry, family, key)) entry = entry.next;
  return entry;
}

export const isPlanned = (family: string, key: ArrayLike<number>): boolean => !!find(family, key, hashOf(key));

/**
 * Returns the cached plan for a key, or builds it. The plan stays valid until the call ends. The cache keeps a copy of
 * the key.
 */
export function planFor<T>(family: string, key: ArrayLike<number>, build: () => T): T {
  const { latest, buckets } = cache;
  if (latest && matches(latest, family, key)) return latest.plan as T;
  const hash = hashOf(key);
  const found = find(family, key, hash);
  if (found) return (cache.latest = found).plan as T;
  const entry: Entry = { family, key: Float64Array.from(key), plan: build(), next: buckets.get(hash) };
  buckets.set(hash, entry);
  cache.overheads += OVERHEAD + 4 * entry.key.length;
  return entry.plan as T;
}

function forgetPlans(): void {
  cache = new Cache();
  dropPersistent();
}

/** Gives up the memory and all that is in it. A call that is under way must then throw. */
export function startAfresh(): void {
  forgetPlans();
  dropInstance();
}

/**
 * The one way into the core: the kernels and their memory throw if they are used outside it. Plans are dropped only here,
 * before the outermost `work` starts, so every address that `work` obtains is good until it ends.
 */
export function inCore<T>(work: () => T): T {
  if (!isInCall() && cache.isOverBudget()) forgetPlans();
  return scoped(work);
}

/**
 * Gives back the scratch memory and the cached plans. Later calls work as before, with the same results; the first of
 * each size takes longer. Call it after one large problem in a program that goes on with small ones.
 */
export function releaseMemory(): void {
  if (!isInCall()) startAfresh();
}
