// The mathematical intrinsics that run inside the module. Each gives the bits of the run-time's function of its name.

import type { Callee, Definition, Node } from "../code/tree";
import { narrowed, widened } from "./arithmetic";
import { DOUBLES } from "./double";
import { Routine, type Tables } from "./routine";
import { SINGLES, rounded } from "./single";

export interface MathLinker {
  /** Puts constants into memory, and gives their address. */
  table(values: Float64Array): number;
  /** The run-time's function of this name, which takes and gives f64. */
  runtime(name: string, arity: number): Callee;
}

type Name = keyof typeof DOUBLES;

const isInModule = (name: string): name is Name => Object.hasOwn(DOUBLES, name);

const arityOf = (name: Name): number => (name === "pow" ? 2 : 1);

const applied = (callee: Callee, args: Node[]): Node => ({ is: "application", type: "f64", callee, args });

function cached<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? make(key);
    known.set(key, value);
    return value;
  };
}

export class Mathematics {
  private readonly tables: Tables = cached((tabulate) => this.linker.table(tabulate()));

  private readonly constants = cached((value: number) => this.linker.table(Float64Array.of(value)));

  private readonly doubles = cached((name: Name): Definition => {
    const routine = new Routine("f64", arityOf(name), this.constants);
    const fallback = applied(this.linker.runtime(name, arityOf(name)), routine.parameters);
    return routine.finish(DOUBLES[name](routine, this.tables), fallback);
  });

  private readonly singles = cached((name: Name): Definition => {
    const routine = new Routine("f32", arityOf(name), this.constants);
    const fallback = narrowed(applied(this.doubles(name), routine.parameters.map(widened)));
    return routine.finish(rounded(routine, SINGLES[name](routine, this.tables)), fallback);
  });

  constructor(private readonly linker: MathLinker) {}

  /** The function of this name on f64. */
  double(name: string, arity: number): Callee {
    return isInModule(name) ? this.doubles(name) : this.linker.runtime(name, arity);
  }

  /** A function on f32 that gives the rounded result of the one on f64, if there is a faster way than calling that. */
  single(name: string): Callee | undefined {
    return isInModule(name) ? this.singles(name) : undefined;
  }
}
