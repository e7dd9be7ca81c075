/** A scalar that a routine can write to, as it would to a Fortran variable. */
export interface Ref<Value = number> {
  value: Value;
}

/** An output scalar. A plain number is accepted, as Fortran accepted a literal, and the output is then lost. */
export type Output = Ref | number;

/**
 * Makes a scalar that a routine can write to: IFAIL, IERROR, PERTRB and the like.
 *
 * @param value The value on entry, by default 0.
 * @example
 * const ifail = ref(1);
 * c06gqf(0, 4, x, ifail);
 * ifail.value; // 1, the code for M < 1
 */
export function ref<Value = number>(value: Value = 0 as Value): Ref<Value> {
  if (typeof value !== "number") return { value };
  // V8 gives every literal `{ value }` one layout, which must allow any type, so each store of a fraction would
  // allocate. An object that gains the property later has another layout, in which a number is overwritten in place.
  const cell = {} as Ref<Value>;
  cell.value = value;
  return cell;
}

/** Stores a value in an output scalar, and returns it. */
export function assign(output: Output, value: number): number {
  if (typeof output === "object") output.value = value;
  return value;
}
