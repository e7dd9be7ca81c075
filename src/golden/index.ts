// The entry point `fishpak/golden`: does a port print what the Fortran printed?

import type { Source } from "../fortran/io/decode";
import { diffBinary, isBinary } from "./binary";
import { type Folder, diffFolders, isFolder } from "./folders";
import { type DiffOptions, checkOptions } from "./options";
import type { DiffResult } from "./report";
import { diffText } from "./text";

export type { Folder } from "./folders";
export type { DiffOptions } from "./options";
export type { DiffResult, Difference } from "./report";

/**
 * Compares a program's output with a golden file. Words must match and integers must be equal. Reals must agree to one
 * unit in the last place that `expected` printed, or within `rel`, `abs` or `scale`.
 * Two folders are compared file by file. Spacing and line ends do not count.
 *
 * @param expected The golden file: its text, or its bytes, whole or as an iterable of chunks. Or a `Folder`. Not a path.
 * @param actual The output to judge: its text, or its bytes, whole or as an iterable of chunks. Or a `Folder`. Not a path.
 * @param options The tolerances `rel`, `abs` and `scale`, the lines to `ignore`, and the other settings of `DiffOptions`.
 * @throws InputError if a file is unusable, as an empty `expected` is.
 * @example
 * diff(" ERR = 0.5360D-03", "ERR = 5.35989e-4").same; // true
 */
export function diff(expected: Source | Folder, actual: Source | Folder, options: DiffOptions = {}): DiffResult {
  checkOptions(options, isFolder(expected));
  if (isFolder(expected) && isFolder(actual)) return diffFolders(expected, actual, options);
  if (isFolder(expected) || isFolder(actual)) throw new TypeError("A folder can be compared only with a folder");
  return (isBinary(options) ? diffBinary : diffText)(expected, actual, options);
}

/**
 * `diff` as a matcher for Vitest or Jest.
 *
 * @param actual The output to judge, which the test runner passes from `expect(actual)`.
 * @param expected The golden file: its text, or its bytes. Not a path.
 * @param options The tolerances `rel`, `abs` and `scale`, the lines to `ignore`, and the other settings of `DiffOptions`.
 * @example
 * expect.extend({ toMatchGolden });
 * expect(output).toMatchGolden(readFileSync("model.out"), { ignore: /CPU TIME/ });
 */
export function toMatchGolden(
  actual: Source | Folder,
  expected: Source | Folder,
  options?: DiffOptions,
): { pass: boolean; message: () => string } {
  const { same, message } = diff(expected, actual, options);
  return { pass: same, message: () => (same ? "The output matches the golden file, and should not." : message) };
}

/** The matcher's type, for `declare module "vitest" { interface Matchers extends GoldenMatchers {} }`. */
export interface GoldenMatchers {
  toMatchGolden(expected: Source | Folder, options?: DiffOptions): void;
}
