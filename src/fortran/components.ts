// One component of each record in an array, made to look like an array itself. A pointer such as `P => A%X` holds one.

type Key = string | number;
type Holder = Record<Key, unknown>;

/** The entries of each record are followed by as many that do not exist, so that no stride is 1 and seems contiguous. */
export const SPACING = 2;

interface Components {
  records: ArrayLike<unknown>;
  /** The keys that lead from a record to what holds its entries, and the key of the first entry there. */
  path: Key[];
  first: Key;
  width: number;
}

const known = new WeakMap<object, Components>();

/** What some storage stands for, if it was made by `componentsOf`. */
export const componentsIn = (data: unknown): Components | undefined => known.get(data as object);

function notAnElement(): never {
  throw new RangeError("A pointer to one component of an array's elements is used outside those elements");
}

function entryOf({ records, path, first, width }: Components, index: number): [holder: Holder, key: Key] {
  const part = index % (SPACING * width);
  let holder = records[(index - part) / (SPACING * width)] as Holder | undefined;
  for (const step of path) holder = holder?.[step] as Holder | undefined;
  const key = typeof first === "number" ? first + part : first;
  return holder?.[key] !== undefined && part >= 0 && part < width ? [holder, key] : notAnElement();
}

/** What really holds an entry of some storage, and its index there. For a nested record, that index is a field's name. */
export function located<Data>(data: Data, index: number): [data: Data, index: number] {
  const components = componentsIn(data);
  return components ? (entryOf(components, index) as [Data, number]) : [data, index];
}

/** Storage whose entries are those that `keys` lead to in each record. Any use that needs it to be contiguous throws. */
export function componentsOf(elements: ArrayLike<unknown>, keys: Key[], width: number): object {
  // The elements may be components themselves. Both ways to one component must give the same strides, for ASSOCIATED.
  const outer = componentsIn(elements);
  const records = outer?.records ?? elements;
  const path = [...(outer ? [...outer.path, outer.first] : []), ...keys.slice(0, -1)];
  const components = { records, path, first: keys[keys.length - 1], width };
  // This is how one element is passed on, or read as text, so it gives the record's own storage.
  const subarray = (start: number, end?: number) => {
    const [holder, at] = entryOf(components, start) as unknown as [Uint8Array, number];
    return holder.subarray(at, end === undefined ? undefined : at + end - start);
  };
  const data = new Proxy(
    {},
    {
      get(_, property) {
        if (typeof property === "symbol") return undefined;
        if (property === "length") return SPACING * width * records.length;
        if (property === "subarray") return subarray;
        const [holder, key] = entryOf(components, Number(property));
        return holder[key];
      },
      set(_, property, value) {
        const [holder, key] = entryOf(components, Number(property));
        holder[key] = value;
        return true;
      },
    },
  );
  known.set(data, components);
  return data;
}
