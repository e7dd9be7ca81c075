// Decides which elements of a NAMELIST's member an assignment names. A variable of a derived type comes as one member for
// each of its intrinsic parts, in storage order, under a name such as `LINE(2)%M(1)%UV`.

import { integerOf } from "../io/constants";
import { InputError, quoted } from "../io/errors";
import type { Assignment, PathPart } from "./namelist-scanner";

export type Bounds = readonly (readonly [lower: number, upper: number])[];

export function refuse({ line, name }: Assignment, problem: string): never {
  throw new InputError(`Line ${line}: in the NAMELIST, ${name} ${problem}`, line);
}

/** Splits one subscript, or `first:last:step` with any part left out. A part that is not a number gives NaN. */
function tripletOf(text: string): (number | undefined)[] {
  const parts = text.split(":").map((part) => (part.trim() ? (integerOf(part.trim()) ?? NaN) : undefined));
  return parts.length === 1 ? [parts[0] ?? NaN, parts[0]] : parts;
}

/** Lists the subscripts that `text` selects. */
export function rangeOf(text: string, [lower, upper]: Bounds[number], from: Assignment): number[] {
  const parts = tripletOf(text);
  const [first = lower, last = upper, step = 1] = parts;
  if (!(first >= lower && first <= upper && last >= lower && last <= upper && step && parts.length <= 3))
    refuse(from, `has the subscript ${quoted(text)}, which is not within ${lower}:${upper}`);
  return Array.from({ length: Math.max(0, Math.floor((last - first) / step) + 1) }, (_, k) => first + k * step);
}

/**
 * Yields the elements that take an assignment's values, numbered in storage order from 0. If it names a single element
 * and `runsOn`, further values go to the elements that follow it.
 */
export function* elementsOf(
  from: Assignment,
  written: string | undefined,
  bounds: Bounds,
  runsOn: boolean,
): Generator<number, void> {
  const subscripts = written?.split(",");
  if (subscripts && subscripts.length !== bounds.length) refuse(from, `needs ${bounds.length} subscripts`);
  let [elements, stride] = [[0], 1];
  bounds.forEach(([lower, upper], k) => {
    const range = subscripts ? rangeOf(subscripts[k], bounds[k], from) : [lower];
    elements = range.flatMap((subscript) => elements.map((at) => at + stride * (subscript - lower)));
    stride *= upper - lower + 1;
  });
  if (written !== undefined && (!runsOn || written.includes(":"))) yield* elements;
  else for (let at = elements[0]; at < stride; at++) yield at;
}

/** Follows one assignment through the members, as they come. */
export class Selection {
  /** Whether the assignment names several elements of an array of a derived type. */
  spansRecords = false;
  /** The subscript at which each section began. Members come in order, so the first that is met is the lower bound. */
  private readonly starts = new Map<string, number>();

  constructor(private readonly from: Assignment) {}

  /** Whether the assignment names this member, a part of it, or something that holds it. */
  covers(member: PathPart[]): boolean {
    const { path } = this.from;
    if (path.length > member.length || path.some(({ name }, k) => name !== member[k].name)) return false;
    return path.every((part, k) => k === member.length - 1 || this.selects(part, member[k], k));
  }

  private selects({ name, qualifiers }: PathPart, record: PathPart, level: number): boolean {
    const own = record.qualifiers.at(0)?.split(",") ?? [];
    const written = qualifiers.at(0)?.split(",");
    if (qualifiers.length > 1 || (written && written.length !== own.length))
      refuse(this.from, `needs ${own.length} subscripts for ${name}`);
    this.spansRecords ||= own.length > 0 && (qualifiers.at(0)?.includes(":") ?? true);
    return (written ?? []).every((text, k) => {
      const subscript = Number(own[k]);
      const key = `${level} ${k}`;
      if (!this.starts.has(key)) this.starts.set(key, subscript);
      const [first = this.starts.get(key) ?? subscript, last = Infinity, step = 1] = tripletOf(text);
      if (!(step > 0)) refuse(this.from, `needs a positive step for ${name}, which has a derived type`);
      return subscript >= first && subscript <= last && (subscript - first) % step === 0;
    });
  }
}
