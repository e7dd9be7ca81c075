// Finds the export that an address names.

import type { Entry, Family, Listed } from "./model";

export interface Found {
  entry: Entry;
  family: Family;
  item: Listed;
}

export const exportsOf = (entries: Entry[]): Found[] =>
  entries.flatMap((entry) =>
    entry.families.flatMap((family) => family.exports.map((item) => ({ entry, family, item }))),
  );

/**
 * Looks in the given entry first, and then in all. The exact spelling wins, as between `ref` and `Ref`; failing that,
 * the value wins over the type.
 */
export function find(entries: Entry[], id: string, name: string): Found | undefined {
  const rank = ({ entry, item }: Found) =>
    4 * Number(entry.id === id) +
    2 * Number(item.name === name) +
    Number(item.kind !== "type" && item.kind !== "interface");
  return exportsOf(entries)
    .filter(({ item }) => item.name.toLowerCase() === name.toLowerCase())
    .sort((a, b) => rank(b) - rank(a))[0];
}
