// RAND and IRAND, which follow gfortran's sequence (Park and Miller's minimal standard generator), and RANDOM_NUMBER.
// Each running program has generators of its own, so no other program in the process can disturb its sequence.

import { type RandomState, running } from "./units/session";

const MULTIPLIER = 16807;
const MODULUS = 2147483647;
const SEED_FOR_ZERO = 123459876;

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

/**
 * RANDOM_NUMBER: a number from 0 up to 1. gfortran's differ from run to run; these are the same in every run.
 *
 * @param kind 4 for a REAL*4, or 8.
 */
export function randomNumber(kind = 8): number {
  const state = currentState();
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
