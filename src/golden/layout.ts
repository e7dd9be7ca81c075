// The layout of an unformatted file, which the file itself does not record.
//
// Records are separated by "/", and their items by ",". An item is a type with an optional count, and the last of a
// record repeats to fill it. The last record repeats to fill the file; or the last several do, if in parentheses.

export type ValueType = "i4" | "i8" | "r4" | "r8" | "a";
export type RecordLayout = { count: number; counted: boolean; type: ValueType }[];

export const SIZES: Record<ValueType, number> = { i4: 4, i8: 8, r4: 4, r8: 8, a: 1 };

export interface Layout {
  /** The layout of a record, counted from 0. */
  of(record: number): RecordLayout;
  /**
   * The index of the layout's last record, if it ends in a type with no count. In a file without record marks, that
   * record takes the rest of the file.
   */
  open?: number;
}

export function parseLayout(text: string): Layout {
  const bad = () =>
    new SyntaxError(`The layout "${text}" is not like "r8" or "2i4/(i4,r8/r4)". The types are i4, i8, r4, r8 and a`);
  const parts = /^(?:([^()]+)|(?:([^()]+)\/)?\(([^()]+)\))$/.exec(text.replace(/\s/g, "").toLowerCase());
  if (!parts) throw bad();
  const recordsOf = (list?: string): RecordLayout[] =>
    (list?.split("/") ?? []).map((record) =>
      record.split(",").map((item) => {
        const [, count, type] = /^([1-9]\d{0,9})?([ir][48]|a)$/.exec(item) ?? [];
        if (!type) throw bad();
        return { count: Number(count ?? 1), counted: count !== undefined, type: type as ValueType };
      }),
    );
  const head = recordsOf(parts[1] ?? parts[2]);
  const cycle = parts[3] ? recordsOf(parts[3]) : head.slice(-1);
  return {
    of: (record) => head[record] ?? cycle[(record - head.length) % cycle.length],
    open: parts[3] || cycle[0].at(-1)?.counted ? undefined : head.length - 1,
  };
}

/** Visits each value of a record of `length` bytes, counting items from 1, and returns the byte after the last. */
export function eachValue(
  layout: RecordLayout,
  length: number,
  visit: (at: number, type: ValueType, item: number) => unknown,
): number {
  let [at, item] = [0, 0];
  for (const [k, { count, type }] of layout.entries())
    for (let left = k === layout.length - 1 ? Infinity : count; left > 0; left--, at += SIZES[type]) {
      if (at + SIZES[type] > length) return at;
      visit(at, type, ++item);
    }
  return at;
}
