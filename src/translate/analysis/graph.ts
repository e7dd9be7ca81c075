// The graph on which the analysis works: who calls whom, and which actual argument meets which dummy.

import type { Argument, Call, Entry, External, Unit, Variable } from "./model";
import type { Form, Passing, Procedure } from "./program";
import type { Uses } from "./uses";

/** One of a class of things that have been found to be the same. Only its root holds the facts. */
export interface Joined<T> {
  parent?: T;
}

export function rootOf<T extends Joined<T>>(member: T): T {
  let root = member;
  while (root.parent) root = root.parent;
  for (let at = member; at.parent;) {
    const next = at.parent;
    at.parent = root;
    at = next;
  }
  return root;
}

/** A variable, or a place in an argument list with all the dummies that must be passed alike. Its facts only grow. */
export class Cell implements Joined<Cell> {
  parent?: Cell;
  variables: Variable[] = [];
  /** What the library routines that stand in this place take there. */
  fixed: Passing[] = [];
  /** What is passed here, if it is a procedure. */
  family?: Family;
  /** The arguments that arrive here, and those that pass this on. */
  incoming: Link[] = [];
  outgoing: Link[] = [];
  used = false;
  /** Never used, and given things that do not suit it. */
  ignored = false;
  changed = false;
  form: Form = "value";
  offset = false;
}

/** The procedures that one name can reach. They are all called alike. */
export class Family implements Joined<Family> {
  parent?: Family;
  places: Cell[] = [];
  members: Procedure[] = [];
  sites: Site[] = [];
}

export interface Site {
  unit: Unit;
  call: Call;
  family: Family;
  /** For a direct call of a library routine, whose signature is not ours to choose. */
  library: boolean;
  links: Link[];
}

export interface Link {
  site: Site;
  index: number;
  actual: Argument;
  /** The cell of the actual's variable, if it is a designator. */
  from?: Cell;
  to: Cell;
}

export class Graph {
  readonly cells = new Map<Variable | External, Cell>();
  readonly families = new Map<Entry | External, Family>();
  readonly procedures = new Map<Entry | External, Procedure>();
  readonly sites = new Map<Call, Site>();
  readonly links: Link[] = [];

  constructor(readonly uses: Map<Unit, Uses>) {}

  cell(owner: Variable | External): Cell {
    let cell = this.cells.get(owner);
    if (!cell) {
      this.cells.set(owner, (cell = new Cell()));
      if (owner.is === "variable") cell.variables.push(owner);
      else cell.family = new Family();
    }
    return rootOf(cell);
  }

  /** What a name that is called or passed, or a dummy procedure, can reach. */
  family(owner: Entry | External): Family {
    return rootOf(this.families.get(owner) as Family);
  }

  /** The families that a call can run: its own, and those that it hands to code that we cannot see. */
  reached({ family, links }: Site): Family[] {
    const hidden = family.members.some(({ origin }) => origin !== "source");
    const handed = links.flatMap(({ actual }) => (hidden && actual.is === "procedure" ? [actual.external] : []));
    return [family, ...handed.map((external) => this.family(external))];
  }
}

/** Applies `rule` to each item, and to those that it asks for `again`, until none is left. */
export function settle<T>(items: Iterable<T>, rule: (item: T, again: (items: Iterable<T>) => void) => void): void {
  const pending = new Set(items);
  const again = (more: Iterable<T>) => {
    for (const item of more) pending.add(item);
  };
  for (const item of pending) {
    pending.delete(item);
    rule(item, again);
  }
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
