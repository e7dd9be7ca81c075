// RAND and IRAND, which follow gfortran's sequence (Park and Miller's minimal standard generator), and RANDOM_NUMBER.
// Each running program has generators of its own, so no other program in the process can disturb its sequence.

import { type RandomState, running } from "./units/session";

const MULTIPLIER = 16807;
const MODULUS = 2147483647;
const SEED_FOR_ZERO = 123459876;

/** gfortran scrambles a seed with these, so that one of small numbers still has bits set throughout. */
const SEED_KEYS = [0x50c2df49, 0xbd0c5b6e, 0x46e1df38, 0xd46061cd, 0xd6103544, 0xbb4f4d4e, 0x0756ad39, 0x114a583d];

const initialState = (): RandomState => ({ seed: 1, counter: 0 });

/** Calls that are made outside any `runProgram` share this state. */
let outsidePrograms: RandomState | undefined;

function currentState(): RandomState {
  const { session } = running();
  return session ? (session.random ??= initialState()) : (outsidePrograms ??= initialState());
}

/**
 * SRAND: seeds RAND and IRAND.
 *
 * @param seed Any integer.
 */
export function srand(seed: number): void {
  currentState().seed = seed || SEED_FOR_ZERO;
}

/**
 * IRAND: an integer from 1 to 2147483646.
 *
 * @param flag 0 for the next number, 1 to start again, and anything else to start from that seed.
 */
export function irand(flag = 0): number {
  if (flag) srand(flag === 1 ? 0 : flag);
  const state = currentState();
  // gfortran multiplies in 64 unsigned bits, so a negative product gains 2⁶⁴, which is 4 modulo 2³¹ − 1.
  const product = MULTIPLIER * state.seed + (state.seed < 0 ? 4 : 0);
  return (state.seed = product - Math.floor(product / MODULUS) * MODULUS);
}

/**
 * RAND: a REAL*4 from 0 up to 1.
 *
 * @param flag 0 for the next number, 1 to start again, and anything else to start from that seed.
 */
export const rand = (flag = 0): number => ((irand(flag) - 1) >>> 9) / 0x400000;

/** Advances the counter, and scrambles it into 32 random bits. */
function nextBits(state: RandomState): number {
  let bits = (state.counter = (state.counter + 0x9e3779b9) | 0);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** The high half of a 64-bit word times a small factor. */
const highProduct = (high: number, low: number, factor: number): number =>
  (Math.imul(high, factor) + Math.floor(((low >>> 0) * factor) / 0x100000000)) | 0;

/** Advances Blackman and Vigna's xoshiro256**, and makes a fraction of the leading bits of its result. */
function nextFraction(s: Int32Array, kind: number): number {
  const [high5, low5] = [highProduct(s[3], s[2], 5), Math.imul(s[2], 5)];
  const [high7, low7] = [(high5 << 7) | (low5 >>> 25), (low5 << 7) | (high5 >>> 25)];
  const [high, low] = [highProduct(high7, low7, 9), Math.imul(low7, 9)];
  const [shiftedHigh, shiftedLow] = [(s[3] << 17) | (s[2] >>> 15), s[2] << 17];
  for (let half = 0; half < 2; half++) {
    s[4 + half] ^= s[half];
    s[6 + half] ^= s[2 + half];
    s[2 + half] ^= s[4 + half];
    s[half] ^= s[6 + half];
  }
  s[4] ^= shiftedLow;
  s[5] ^= shiftedHigh;
  [s[6], s[7]] = [(s[7] << 13) | (s[6] >>> 19), (s[6] << 13) | (s[7] >>> 19)];
  return kind === 4 ? (high >>> 8) / 0x1000000 : ((high >>> 0) + (low >>> 11) / 0x200000) / 0x100000000;
}

function checkSeed(seed: Int32Array, keyword: string): void {
  if (seed.BYTES_PER_ELEMENT !== 4 || seed.length < 8)
    throw new RangeError(`The array ${keyword} of RANDOM_SEED must have at least 8 elements of INTEGER*4`);
}

/**
 * RANDOM_SEED (PUT=): from here on, RANDOM_NUMBER gives gfortran's sequence for this seed.
 *
 * @param seed Eight integers.
 */
export function putSeed(seed: Int32Array): void {
  checkSeed(seed, "PUT");
  currentState().words = Int32Array.from(SEED_KEYS, (key, k) => key ^ seed[7 - k]);
}

/**
 * RANDOM_SEED (GET=): a seed from which RANDOM_NUMBER would go on as it is about to.
 *
 * @param seed Receives eight integers.
 */
export function getSeed(seed: Int32Array): void {
  checkSeed(seed, "GET");
  const state = currentState();
  state.words ??= Int32Array.from(SEED_KEYS, () => nextBits(state));
  state.words.forEach((half, k) => (seed[7 - k] = half ^ SEED_KEYS[k]));
}

/**
 * RANDOM_NUMBER: a number from 0 up to 1. With no seed, gfortran's differ from run to run; these are the same in every
 * run.
 *
 * @param kind 4 for a REAL*4, or 8.
 */
export function randomNumber(kind = 8): number {
  const state = currentState();
  if (state.words) return nextFraction(state.words, kind);
  const high = nextBits(state) >>> 8;
  return (kind === 4 ? high : high + (nextBits(state) >>> 3) / 0x20000000) / 0x1000000;
}

/**
 * RANDOM_NUMBER for a whole array.
 *
 * @param values The array to fill.
 */
export function fillRandom(values: Float32Array | Float64Array): void {
  for (let k = 0; k < values.length; k++) values[k] = randomNumber(values.BYTES_PER_ELEMENT);
}
