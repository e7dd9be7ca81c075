// What the parts of the emitter share while one unit is written: its names, where its variables are, and the lines so far.

import type { Form, Home, Program } from "../analysis/program";
import type { Location } from "../diagnostics";
import type { Expression, External, NamedConstant, StatementFunction, Type, Unit, Variable } from "../analysis/model";
import type { TranslateOptions } from "../options";
import { type Line, type Module, commentLine, inert } from "./module";

/** How the code reaches a variable. */
export interface Place {
  form: Form;
  /** The value, the `Ref`, the array or the bytes. */
  text: string;
  /** Where its first element is in the array, if not at 0. It counts a complex element as two, and bytes as they are. */
  offset?: Expression;
  /** As they were on entry. */
  dimensions: { lower: Expression; extent?: Expression }[];
  /** Of a character variable. */
  length?: Expression;
  /** Whether the array has its elements and no others. */
  exact?: boolean;
  /** The array that checks its subscripts. */
  checked?: string;
}

const RUN_TIME = "fishpak/fortran";
const TEMPORARY: Home = { form: "value", offset: false, kept: false, changed: true };

export class Scope {
  readonly lines: Line[] = [];
  readonly places = new Map<Variable, Place>();
  /** The assignments and loops that declare their variables. */
  sites = new Set<object>();
  /** Whether the latest I/O statement is a READ, whose items could change the limits of its loops. */
  reading = false;
  /** The Fortran that the next lines come from. */
  at: Location;
  depth = 0;
  private readonly taken = new Map<string, number>();

  constructor(
    readonly program: Program,
    readonly options: TranslateOptions,
    readonly module: Module,
    readonly unit: Unit,
  ) {
    this.at = unit.at;
  }

  /** Imports one of the run-time's names, and gives what to call it here. */
  runtime(name: string, from = RUN_TIME): string {
    return this.module.import(from, name);
  }

  /** The same for a type. Use it only inside `typed`. */
  runtimeType(name: string): string {
    return this.module.import(RUN_TIME, name, true);
  }

  /** Text that only TypeScript has, such as `: number`. */
  typed(text: () => string): string {
    return this.module.typed ? text() : "";
  }

  name(symbol: Variable | NamedConstant | StatementFunction | External): string {
    if (symbol.is === "named-constant")
      return this.module.import("./parameters.js", this.module.port.constant(symbol, this.unit));
    return this.module.names.of(symbol);
  }

  /** A name for a local that nothing else in this unit has. */
  fresh(hint: string): string {
    for (let count = (this.taken.get(hint) ?? 0) + 1; ; count++) {
      const name = count === 1 ? hint : `${hint}${count}`;
      this.taken.set(hint, count);
      if (this.module.names.claimLocal(name)) return name;
    }
  }

  /** A constant at the top level, before this unit's function, such as a FORMAT. It is made once for each `key`. */
  hoist(key: object, hint: string, value: () => string): string {
    return this.module.hoist(key, hint, this.unit.name, value, this.at);
  }

  homeOf(variable: Variable): Home {
    return this.program.homes.get(variable) ?? TEMPORARY;
  }

  /** A variable that the emitter made up, and declares itself, is a plain value of its own name. */
  placeOf(variable: Variable): Place {
    const text = this.name(variable);
    return this.places.get(variable) ?? { form: "value", text, dimensions: [] };
  }

  /** A variable that the caller declares, such as a loop's counter, under the name that `name` gives. */
  counter(hint: string, type: Type = { base: "integer", kind: 4 }): Variable {
    const variable: Variable = {
      is: "variable",
      name: hint,
      at: this.at,
      type,
      bounds: [],
      role: "temporary",
      saved: false,
      initial: [],
    };
    this.module.names.set(variable, this.fresh(hint));
    return variable;
  }

  /** One line, with its semicolon. A long one is broken later. One that only `declares` a name is dropped if that is unused. */
  line(text: string, declares?: string): void {
    this.lines.push({ text, depth: this.depth, at: this.at, optional: declares !== undefined });
  }

  comment(text: string, trailing = false): void {
    const last = this.lines.at(-1);
    if (trailing && last && !last.verbatim && !last.remark) last.remark = inert(text.trim());
    else this.lines.push(commentLine(text, this.depth));
  }

  indented(body: () => void): void {
    this.depth++;
    body();
    this.depth--;
  }

  /** `head {`, the lines of `body`, and `tail`. */
  block(head: string, body: () => void, tail = "}"): void {
    const { at } = this;
    this.line(head ? `${head} {` : "{");
    this.indented(body);
    this.at = at;
    this.line(tail);
  }
}
