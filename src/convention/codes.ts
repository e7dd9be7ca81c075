// A routine's documented error codes, as a table.

export type ErrorTable = readonly (readonly [code: number, applies: boolean])[];

/** The first code that applies, or 0. */
export function firstCode(table: ErrorTable): number {
  for (let k = 0; k < table.length; k++) if (table[k][1]) return table[k][0];
  return 0;
}

/** The last code that applies, or 0. Most of FISHPAK makes every test, and keeps the last result. */
export function lastCode(table: ErrorTable): number {
  for (let k = table.length - 1; k >= 0; k--) if (table[k][1]) return table[k][0];
  return 0;
}

export const outside = (value: number, least: number, most: number): boolean => value < least || value > most;
