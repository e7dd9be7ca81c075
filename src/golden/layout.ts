// The layout of an unformatted file, which the file itself does not record.
//
// Records are separated by "/", and their items by ",". An item is a type with an optional count, and the last of a
// record repeats to fill it. The last record repeats to fill the file; or the last several do, if in parentheses.

export type ValueType = "i4" | "i8" | "r4" | "r8" | "a";
export type RecordLayout = { count: number; type: ValueType }[];

export const SIZES: Record<ValueType, number> = { i4: 4, i8: 8, r4: 4, r8: 8, a: 1 };

/** The layout of each record, counted from 0. */
export function parseLayout(text: string): (record: number) => RecordLayout {
  const bad = () =>
    new SyntaxError(`The layout "${text}" is not like "r8" or "2i4/(i4,r8/r4)". The types are i4, i8, r4, r8 and a`);
  const parts = /^(?:([^()]+)|(?:([^()]+)\/)?\(([^()]+)\))$/.exec(text.replace(/\s/g, "").toLowerCase());
  if (!parts) throw bad();
  const recordsOf = (list?: string): RecordLayout[] =>
    (list?.split("/") ?? []).map((record) =>
      record.split(",").map((item) => {
        const [, count, type] = /^([1-9]\d{0,9})?([ir][48]|a)$/.exec(item) ?? [];
        if (!type) throw bad();
        return { count: Number(count ?? 1), type: type as ValueType };
      }),
    );
  const head = recordsOf(parts[1] ?? parts[2]);
  const cycle = parts[3] ? recordsOf(parts[3]) : head.slice(-1);
  return (record) => head[record] ?? cycle[(record - head.length) % cycle.length];
}
