// NAG prints M sequences as the rows of a table, and stores them interleaved, as X(M, N).
import type { Figure } from "./figure.js";

/** The data of NAG's multiple-transform examples: M = 3, N = 6. */
export const NAG_DATA = [
  "0.3854 0.6772 0.1138 0.6751 0.6362 0.1424",
  "0.5417 0.2983 0.1181 0.7255 0.8638 0.8723",
  "0.9172 0.0644 0.6037 0.6430 0.0428 0.4815",
];

const cells = (row: string): string[] => row.trim().split(/\s+/);

/** The array X(M, N) that holds the rows of a table. */
export function interleave(rows: string[]): Float64Array {
  const table = rows.map(cells);
  return Float64Array.from(table[0].flatMap((_, j) => table.map((row) => Number(row[j]))));
}

/** One figure for each entry of a published table, taken from the array X(M, N). */
export function tableFigures(name: string, x: Float64Array, rows: string[]): Figure[] {
  return rows.flatMap((row, p) =>
    cells(row).map((published, j) => ({
      label: `${name} (${p + 1},${j + 1})`,
      computed: x[p + rows.length * j],
      published,
    })),
  );
}
