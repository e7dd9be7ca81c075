// The subscripts of a view, checked against its bounds. `fishpak port --checked` writes these.

import { reportBadSubscript } from "./bad-subscripts";
import { AnyRank, showElement } from "./elements";
import { type View, nullView } from "./views";

/** Says which subscript is out of bounds, if any is. */
function faultOf(name: string, view: View<unknown>, subscripts: number[]): string | undefined {
  if (view === nullView) throw new RangeError(`${name} is not allocated, or is a null pointer`);
  if (subscripts.every((subscript, d) => (subscript - view.lower(d + 1)) >>> 0 < view.extent(d + 1))) return undefined;
  const bounds = subscripts.map((_, d) => [view.lower(d + 1), view.lower(d + 1) + view.extent(d + 1) - 1] as const);
  return new AnyRank(new Float64Array(0), bounds).fault(subscripts, subscripts.length);
}

const indexOf = (view: View<unknown>, subscripts: number[]): number =>
  subscripts.reduce((index, subscript, d) => index + view.width * view.stride(d + 1) * subscript, view.origin);

/**
 * The index of an element in a view's `data`.
 *
 * @param name The array's name, to report.
 * @param view The array.
 * @param subscripts One for each dimension.
 * @throws RangeError for a subscript outside its bounds.
 */
export function checkedIndex(name: string, view: View<unknown>, ...subscripts: number[]): number {
  const fault = faultOf(name, view, subscripts);
  if (fault) throw new RangeError(`${name}: ${fault}`);
  return indexOf(view, subscripts);
}

/**
 * As `checkedIndex`, for `--keep-going`. A bad subscript is reported once for each line, and is then used as it is.
 *
 * @param line The Fortran file and line, as in `model.f90:12`.
 * @param name The array's name, to report.
 * @param view The array.
 * @param subscripts One for each dimension.
 * @param isPassed Whether an array argument starts here. That may be empty, so it may start at the storage's end.
 * @throws RangeError for an element that lies outside the storage.
 */
export function reportedIndex(
  line: string,
  name: string,
  view: View<ArrayLike<unknown>>,
  subscripts: number[],
  isPassed = false,
): number {
  const fault = faultOf(name, view, subscripts);
  if (fault) reportBadSubscript(`${line}: ${name}`, fault);
  const index = indexOf(view, subscripts);
  if (index >= 0 && index + (isPassed ? 0 : view.width) <= view.data.length) return index;
  const element = showElement(subscripts, subscripts.length);
  throw new RangeError(`${name}: Element ${element} is outside the array's storage, so ${line} cannot go on`);
}
