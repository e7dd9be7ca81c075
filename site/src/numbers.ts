import { format } from "fishpak/fortran";

export const range = (count: number): number[] => Array.from({ length: Math.max(0, count) }, (_, k) => k);

/** As the papers print their errors, but with the E that Fortran drops before an exponent of three digits. */
export const scientific = (value: number, decimals = 5): string =>
  format(`(ES16.${decimals})`, value)
    .trim()
    .replace(/(?<=\d)(?=[+-])/, "E");

export const fixed = (value: number, decimals = 2): string => value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "");

/** The same arbitrary values, between 0 and 1, on every visit. */
export function arbitrary(count: number): number[] {
  let state = 20_000_003;
  return range(count).map(() => (state = (state * 48271) % 2147483647) / 2147483647);
}
