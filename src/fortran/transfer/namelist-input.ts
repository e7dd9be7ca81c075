// NAMELIST input: gives each member the values that the group assigns to it.

import { quoted } from "../io/errors";
import type { Constant } from "../io/read-list";
import type { RecordSource } from "../io/records";
import { ConstantReader } from "./list-input";
import { type Assignment, NamelistScanner, type PathPart, pathOf } from "./namelist-scanner";
import { type Bounds, Selection, elementsOf, rangeOf, refuse } from "./namelist-targets";
import type { NamelistBound } from "./statement";

/** A value for an element, or for a substring of it. */
interface Update {
  from: Assignment;
  constant: Constant;
  substring?: string;
}

/** An assignment, and how far its values have been used. They run on through all the members that it covers. */
interface Pending {
  from: Assignment;
  order: number;
  selection: Selection;
  claimed: boolean;
  run: number;
  usedOfRun: number;
}

/** The first part of a path, with its subscripts if it names one element of an array and has components after it. */
function keyOf([{ name, qualifiers }, component]: PathPart[]): string {
  const subscripts = component && qualifiers.at(0)?.split(",");
  return subscripts?.every((text) => /^\s*[-+]?\d+\s*$/.test(text))
    ? `${name}(${subscripts.map(Number).join()})`
    : name;
}

function refuseSurplus({ from, run }: Pending): void {
  const constant = from.runs.slice(run).find((values) => values.constant)?.constant;
  if (constant) refuse(from, `has no element left for the value ${quoted(constant.text)}`);
}

export class NamelistReader extends ConstantReader {
  /** The assignments by `keyOf`, so that a member of a long array need not look at those for all the other elements. */
  private readonly pending = new Map<string, Pending[]>();
  /** The values for the current member, keyed by the number of the element that takes them. */
  private updates = new Map<number, Update[]>();
  private element = 0;
  private latest?: Update;

  constructor(
    private readonly group: string,
    records: RecordSource,
  ) {
    super();
    new NamelistScanner(records).assignments(group).forEach((from, order) => {
      const key = keyOf(from.path);
      const list = this.pending.get(key) ?? [];
      list.push({ from, order, selection: new Selection(from), claimed: false, run: 0, usedOfRun: 0 });
      this.pending.set(key, list);
    });
  }

  member(name: string, dimensions: NamelistBound[]): void {
    const bounds = dimensions.map((bound) => (typeof bound === "number" ? ([1, bound] as const) : bound));
    const path = pathOf(name);
    [this.updates, this.element] = [new Map(), 0];
    const candidates = [...new Set([path[0].name, keyOf(path)])].flatMap((key) => this.pending.get(key) ?? []);
    for (const pending of candidates.sort((a, b) => a.order - b.order)) {
      if (!pending.selection.covers(path)) continue;
      this.claim(pending, pending.from.path.at(path.length - 1)?.qualifiers ?? [], bounds);
      if (path.length === 1) refuseSurplus(pending);
    }
  }

  /** Gives the current member as many of an assignment's values as it has room for. */
  private claim(pending: Pending, qualifiers: string[], bounds: Bounds): void {
    const { from, selection } = pending;
    const [substring, extra] = qualifiers.slice(bounds.length > 0 ? 1 : 0);
    if (extra !== undefined) refuse(from, "has too many parentheses");
    pending.claimed = true;
    for (const at of elementsOf(
      from,
      bounds.length > 0 ? qualifiers.at(0) : undefined,
      bounds,
      !selection.spansRecords,
    )) {
      if (pending.run === from.runs.length) return;
      const { constant, count } = from.runs[pending.run];
      if (constant) this.updates.set(at, [...(this.updates.get(at) ?? []), { from, constant, substring }]);
      if (++pending.usedOfRun >= count) [pending.run, pending.usedOfRun] = [pending.run + 1, 0];
    }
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
    for (const pending of [...this.pending.values()].flat()) {
      if (!pending.claimed) refuse(pending.from, `is not a member of the group ${this.group}`);
      refuseSurplus(pending);
    }
  }
}
