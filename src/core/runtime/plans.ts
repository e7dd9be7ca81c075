// The cache of plans. A key is a list of numbers, so reuse depends on values and never on an array's identity.

import { cellsKept, dropInstance, dropKept, dropScratch } from "./memory";

/** In cells: 64 MB, beyond twice what the most demanding call has needed. */
const BUDGET = 1 << 23;
/** Stands for what a plan holds outside the kernels' memory, beside a few cells for each number of its key. */
const OVERHEAD = 512;

interface Entry {
  family: string;
  key: Float64Array;
  plan: unknown;
  /** Another with the same hash. */
  next: Entry | undefined;
}

const buckets = new Map<number, Entry>();
/** The last that was found, which is tried first. */
let latest: Entry | undefined;
let overheads = 0;
let sizeAtLastCall = 0;
let largestGrowth = 0;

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
  let entry = buckets.get(hash);
  while (entry && !matches(entry, family, key)) entry = entry.next;
  return entry;
}

export const isPlanned = (family: string, key: ArrayLike<number>): boolean => !!find(family, key, hashOf(key));

/** The plan for a key, which is good until the call ends. The cache keeps a copy of the key. */
export function planFor<T>(family: string, key: ArrayLike<number>, build: () => T): T {
  if (latest && matches(latest, family, key)) return latest.plan as T;
  const hash = hashOf(key);
  const found = find(family, key, hash);
  if (found) return (latest = found).plan as T;
  const entry: Entry = { family, key: Float64Array.from(key), plan: build(), next: buckets.get(hash) };
  buckets.set(hash, entry);
  overheads += OVERHEAD + 4 * entry.key.length;
  return entry.plan as T;
}

function forgetPlans(): void {
  buckets.clear();
  latest = undefined;
  dropKept();
  overheads = sizeAtLastCall = largestGrowth = 0;
}

/** Every entry to the core starts here. It ends the life of all scratch, and perhaps of all plans. */
export function beginCall(): void {
  dropScratch();
  const size = cellsKept() + overheads;
  largestGrowth = Math.max(largestGrowth, size - sizeAtLastCall);
  sizeAtLastCall = size;
  if (size > BUDGET + 2 * largestGrowth) forgetPlans();
}

/**
 * Gives back the scratch memory and the cached plans. Later calls work as before, with the same results; the first of
 * each size takes longer. Call it after one large problem in a program that goes on with small ones.
 */
export function releaseMemory(): void {
  forgetPlans();
  dropInstance();
}
