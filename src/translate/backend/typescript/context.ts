// What the parts of the back end share while one function is built: its bindings, the way to reach each variable, and
// the statements so far.

import type { Location } from "../../diagnostics";
import { placeOf, scalarVariable } from "../../ir/build";
import type { Expression, InlineFunction, Place, ProcedureParameter, Routine, Variable } from "../../ir/index";
import { INTEGER, type Type } from "../../values/types";
import type { File, Port } from "./port";
import type { Form } from "./representation/types";
import { call, name } from "./tree/build";
import type { Binding, Node, Step, TypeNode } from "./tree/nodes";

/** How the code reaches a variable. */
export interface Access {
  form: Form;
  /** The value, the `Ref`, the array or the bytes. */
  node: Node;
  /** Where its first element is in the array, if not at 0. This counts a complex element as two, and bytes as they are. */
  offset?: Expression;
  /** These have the values that they had on entry. */
  dimensions: { lower: Expression; extent?: Expression }[];
  /** The length of a character variable. */
  length?: Expression;
  /** Whether the array holds this variable's elements and no others. */
  exact?: boolean;
  /** The object that checks the array's subscripts, if they are checked. */
  checker?: Node;
  /** The two numbers that hold a COMPLEX local. `node` then makes an object of them, and cannot be assigned. */
  parts?: [re: Binding, im: Binding];
  /** For the elements of a view: the view, the index that zero subscripts would have, and the stride of each subscript. */
  view?: { node: Node; origin: Expression; strides: Expression[] };
}

/** A value that may still need the rounding or the wrap that brings it into its type. */
export interface Unrounded {
  node: Node;
  needsRounding?: boolean;
}

export class Context {
  readonly accesses = new Map<Variable, Access>();
  /** The accesses to places within records and views, each with the statement for which it was made. */
  readonly parts = new Map<Place, { at: Location; access: Access }>();
  /** Expressions of the IR whose values are already at hand, such as a loop's step once it has been copied. */
  readonly substitutes = new Map<Expression, Node>();
  /** The assignments and loops that declare their variables. */
  declaringSites = new Set<object>();
  /** The object whose properties an "outcome" expression reads. */
  outcome?: (field: string) => Node;
  /** The Fortran that the next statements come from. */
  at: Location;
  /** The blocks of statements that are being built, the innermost last. */
  readonly openBlocks: Step[][] = [[]];
  private readonly bindings = new Map<object, Binding>();
  private readonly suffixes = new Map<string, number>();
  private readonly ownNames: Set<string>;
  private outerNames?: Set<string>;

  /** The parts that write expressions reach one another through `translate`, which keeps their imports free of circles. */
  constructor(
    readonly port: Port,
    readonly file: File,
    readonly routine: Routine,
    readonly translate: (e: Expression, context: Context) => Unrounded,
  ) {
    this.at = routine.at;
    this.ownNames = new Set(routine.variables.map((variable) => variable.name));
  }

  /** A call of one of the run-time's functions. */
  runtime(functionName: string, ...args: Node[]): Node {
    return call(name(this.port.runtime(functionName)), ...args);
  }

  binding(symbol: Variable | ProcedureParameter | InlineFunction): Binding {
    const { names } = this.port;
    let binding = this.bindings.get(symbol);
    if (binding) return binding;
    const hidesProcedure = symbol.is === "variable" && symbol.role === "temporary" && names.isProcedure(symbol.name);
    this.outerNames ??= this.port.namesUsedBy(this.routine);
    binding =
      hidesProcedure || this.outerNames.has(symbol.name) ? this.fresh(symbol.name) : { name: names.plain(symbol.name) };
    this.bindings.set(symbol, binding);
    return binding;
  }

  /** A binding for a local, under a name that nothing else in this function has. */
  fresh(hint: string): Binding {
    for (let count = (this.suffixes.get(hint) ?? 0) + 1; ; count++) {
      const candidate = count === 1 ? hint : `${hint}${count}`;
      this.suffixes.set(hint, count);
      if (!this.ownNames.has(candidate) && this.port.names.claimLocal(candidate)) return { name: candidate };
    }
  }

  /** A variable of the IR that stands for a value which the back end holds, so that it can take part in expressions. */
  standIn(node: Node, type: Type = INTEGER): Place {
    const variable = scalarVariable("held", this.at, type, "temporary");
    this.accesses.set(variable, { form: "value", node, dimensions: [] });
    return placeOf(variable);
  }

  /** A variable that has not been given an access, such as a formal, is a plain value under its own name. */
  accessOf(variable: Variable): Access {
    return this.accesses.get(variable) ?? { form: "value", node: name(this.binding(variable)), dimensions: [] };
  }

  add(step: Step): void {
    step.at ??= this.at;
    this.openBlocks[this.openBlocks.length - 1].push(step);
  }

  evaluate(value: Node): void {
    this.add({ is: "expression", value });
  }

  /** An `optional` declaration is dropped if nothing uses it. Whether it is `let` or `const` is settled at the end. */
  declare(binding: Binding, value: Node, keyword: "let" | "const", optional = false, type?: TypeNode): void {
    this.add({ is: "declaration", keyword, binding, type, value, optional });
  }

  /** The statements that `build` adds, as a block of their own. */
  block(build: () => void): Step[] {
    const { at } = this;
    this.openBlocks.push([]);
    build();
    this.at = at;
    return this.openBlocks.pop() as Step[];
  }
}
