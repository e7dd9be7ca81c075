import { range } from "./arrays.js";

/** Every radix alone and in pairs, every odd prime to 67, and the first primes past them. */
export const SHORT_LENGTHS = range(1, 80);

/** Repeated and mixed radices, and large primes alone and as factors. */
export const MEDIUM_LENGTHS = [
  81,
  96,
  121,
  125,
  127,
  128,
  134,
  142,
  169,
  210,
  213,
  216,
  243,
  256,
  257,
  284,
  360,
  512,
  625,
  1000,
  1009,
  1024,
  1296,
  2048,
  2310,
  4096,
  67 * 67,
  71 * 73,
];

export const LONG_LENGTHS = [5 ** 6, 7 ** 5, 30030, 32768, 6 ** 6, 3 ** 10, 2 * 32749, 65521, 65535, 65536];

/** Numbers of sequences: odd and even, and on either side of a whole number of panels. */
export const BATCH_SIZES = [...range(1, 18), 31, 32, 33, 63, 64, 65, 130];
