// NAMELIST input: gives each member the values that the group assigns to it.

import { integerOf } from "../io/constants";
import { InputError, quoted } from "../io/errors";
import type { Constant } from "../io/read-list";
import type { RecordSource } from "../io/records";
import { ConstantReader } from "./list-input";
import { type Assignment, NamelistScanner } from "./namelist-scanner";
import type { NamelistBound } from "./statement";

type Bounds = readonly (readonly [lower: number, upper: number])[];

/** A value for an element, or for a substring of it. */
interface Update {
  from: Assignment;
  constant: Constant;
  substring?: string;
}

function refuse({ line, name }: Assignment, problem: string): never {
  throw new InputError(`Line ${line}: in the NAMELIST, ${name} ${problem}`, line);
}

/** Lists the subscripts that `text` selects. It is one subscript, or `first:last:step` with any part left out. */
function rangeOf(text: string, [lower, upper]: Bounds[number], from: Assignment): number[] {
  const parts = text.split(":").map((part) => (part.trim() ? (integerOf(part.trim()) ?? NaN) : undefined));
  const [first = lower, last = upper, step = 1] = parts.length === 1 ? [parts[0] ?? NaN, parts[0]] : parts;
  if (!(first >= lower && first <= upper && last >= lower && last <= upper && step && parts.length <= 3))
    refuse(from, `has the subscript ${quoted(text)}, which is not within ${lower}:${upper}`);
  return Array.from({ length: Math.max(0, Math.floor((last - first) / step) + 1) }, (_, k) => first + k * step);
}

/**
 * Yields the elements that take an assignment's values, numbered in storage order from 0. If the assignment names a
 * single element, further values go to the elements that follow it.
 */
function* targetsOf(from: Assignment, bounds: Bounds): Generator<number, void> {
  const subscripts = bounds.length > 0 ? from.qualifiers.at(0)?.split(",") : undefined;
  if (subscripts && subscripts.length !== bounds.length) refuse(from, `needs ${bounds.length} subscripts`);
  let [elements, stride] = [[0], 1];
  bounds.forEach(([lower, upper], k) => {
    const range = subscripts ? rangeOf(subscripts[k], bounds[k], from) : [lower];
    elements = range.flatMap((subscript) => elements.map((at) => at + stride * (subscript - lower)));
    stride *= upper - lower + 1;
  });
  if (subscripts?.some((text) => text.includes(":"))) yield* elements;
  else for (let at = elements[0]; at < stride; at++) yield at;
}

export class NamelistReader extends ConstantReader {
  private readonly unclaimed = new Map<string, Assignment[]>();
  /** The values for the current member, keyed by the number of the element that takes them. */
  private updates = new Map<number, Update[]>();
  private element = 0;
  private latest?: Update;

  constructor(
    private readonly group: string,
    records: RecordSource,
  ) {
    super();
    for (const assignment of new NamelistScanner(records).assignments(group)) {
      const earlier = this.unclaimed.get(assignment.name);
      if (earlier) earlier.push(assignment);
      else this.unclaimed.set(assignment.name, [assignment]);
    }
  }

  member(name: string, dimensions: NamelistBound[]): void {
    const bounds = dimensions.map((bound) => (typeof bound === "number" ? ([1, bound] as const) : bound));
    [this.updates, this.element] = [new Map(), 0];
    for (const from of this.unclaimed.get(name.toUpperCase()) ?? []) {
      const [substring, extra] = from.qualifiers.slice(bounds.length > 0 ? 1 : 0);
      if (extra !== undefined) refuse(from, "has too many parentheses");
      const targets = targetsOf(from, bounds);
      for (const { constant, count } of from.runs)
        for (let k = 0; k < count; k++) {
          const { done, value } = targets.next();
          if (done && constant) refuse(from, `has no element left for the value ${quoted(constant.text)}`);
          if (done) break;
          if (constant) this.updates.set(value, [...(this.updates.get(value) ?? []), { from, constant, substring }]);
        }
    }
    this.unclaimed.delete(name.toUpperCase());
  }

  protected next(): Constant | undefined {
    this.latest = this.updates.get(this.element++)?.at(-1);
    if (this.latest?.substring !== undefined) refuse(this.latest.from, "has parentheses that its type does not take");
    return this.latest?.constant;
  }

  override character(old: string): string {
    let value = old;
    for (const { from, constant, substring } of this.updates.get(this.element++) ?? []) {
      if (constant.form !== "quoted" && !/^\d/.test(constant.text))
        refuse(from, `must be a string in quotes, but is ${quoted(constant.text)}`);
      if (substring?.includes(":") === false) refuse(from, "is not an array");
      const columns = substring === undefined ? undefined : rangeOf(substring, [1, old.length], from);
      const [start, length] = columns ? [(columns[0] ?? 1) - 1, columns.length] : [0, old.length];
      value = value.slice(0, start) + constant.text.slice(0, length).padEnd(length) + value.slice(start + length);
    }
    return value;
  }

  protected refuse({ text }: Constant, needed: string): never {
    return refuse((this.latest as Update).from, `must be ${needed}, but is ${quoted(text)}`);
  }

  end(): void {
    for (const [from] of this.unclaimed.values()) refuse(from, `is not a member of the group ${this.group}`);
  }
}
