// The state of one unit's lowering: the routine being written, and the IR's symbol for each of the unit's own.

import type { Diagnostics, Location } from "../diagnostics";
import { addTemporary, fit, placeOf, constant } from "../ir/build";
import type * as ir from "../ir/index";
import { hasSideEffects } from "../ir/walk";
import type * as model from "../meaning/model";
import type { TranslateOptions } from "../options";
import { type Type, lengthOf, sizeOf } from "../values/types";
import type { Linker } from "./linker";

/** What all the units of a program share. */
export interface Environment {
  options: TranslateOptions;
  diagnostics: Diagnostics;
  linker: Linker;
  /** Lowers an expression. The parts of `lower` reach it through here, so that they do not import one another. */
  expression(e: model.Expression, context: Context): ir.Expression;
}

/** The IR's type for one of the model's. The parser does not yet take derived types, so none can come this far. */
export function typeOf(type: model.Type): Type {
  if (type.base === "derived") throw new Error(`The derived type ${type.name} cannot be lowered`);
  return type;
}

export function loweredConstant({ type: declared, value, hollerith }: model.Constant): ir.Constant {
  const type = typeOf(declared);
  const parts = typeof value === "object" ? [value.re, value.im] : [value];
  if (hollerith === undefined || !parts.some(Number.isNaN)) return { is: "constant", type, value };
  const bytes = [...hollerith.padEnd(sizeOf(type))].map((character) => BigInt(character.charCodeAt(0) & 255));
  return { is: "constant", type, value, bits: bytes.reduceRight((bits, byte) => (bits << 8n) | byte, 0n) };
}

/** Characters are cut or padded to a type's length, if it has one. Any other value is left as it is. */
export function fittedTo(value: ir.Expression, type: Type): ir.Expression {
  const length = lengthOf(type);
  return length === undefined ? value : fit(value, constant(length));
}

export class Context {
  private readonly variables = new Map<model.Variable, ir.Variable>();
  private readonly constants = new Map<model.NamedConstant | model.Format, ir.NamedConstant>();
  private readonly inlineFunctions = new Map<model.StatementFunction, ir.InlineFunction>();
  private readonly procedureParameters = new Map<model.External, ir.ProcedureParameter>();

  /** The statements that must run before the one in hand. There are none in a bound or an inline function. */
  private prelude?: { at: Location; statements: ir.Statement[] };

  constructor(
    readonly unit: model.Unit,
    readonly routine: ir.Routine,
    readonly environment: Environment,
  ) {}

  expression(e: model.Expression): ir.Expression {
    return this.environment.expression(e, this);
  }

  /** A place that a statement sets. Characters are read as well as written, so their subscripts must be stable. */
  place(designator: model.Designator): ir.Place {
    const place = this.expression(designator) as ir.Place;
    return place.type.base === "character" ? this.stable(place) : place;
  }

  /** The variable's bounds and area are filled in later, since they may name other variables and routines. */
  variable(source: model.Variable): ir.Variable {
    const known = this.variables.get(source);
    if (known) return known;
    const { name, at, saved, intent } = source;
    const variable: ir.Variable = {
      is: "variable",
      name,
      at,
      type: typeOf(source.type),
      bounds: source.bounds.map(() => ({ lower: constant(1) })),
      role: source.role === "dummy" ? "parameter" : source.role,
      storageClass: "automatic",
      saved: saved || source.initial.length > 0,
      intent,
      initial: source.initial.map((run) => ({ ...run, value: loweredConstant(run.value) })),
    };
    this.variables.set(source, variable);
    return variable;
  }

  parameter(dummy: model.Variable | model.External): ir.Variable | ir.ProcedureParameter {
    return dummy.is === "variable" ? this.variable(dummy) : this.procedureParameter(dummy);
  }

  procedureParameter(dummy: model.External): ir.ProcedureParameter {
    const { name, type } = dummy;
    const parameter = this.procedureParameters.get(dummy) ?? {
      is: "procedure-parameter",
      name,
      returns: type && typeOf(type),
    };
    this.procedureParameters.set(dummy, parameter);
    return parameter;
  }

  /** The named constant for a PARAMETER or a FORMAT. `make` is called the first time that it is needed. */
  namedConstant(source: model.NamedConstant | model.Format, make: () => ir.NamedConstant): ir.Expression {
    let constant = this.constants.get(source);
    if (!constant) {
      this.constants.set(source, (constant = make()));
      this.routine.constants.push(constant);
    }
    return { is: "named", type: constant.type, constant };
  }

  inlineFunction(source: model.StatementFunction): ir.InlineFunction {
    const { name, at, type, formals, body } = source;
    const known = this.inlineFunctions.get(source) ?? {
      is: "inline",
      name,
      at,
      formals: formals.map((formal) => this.variable(formal)),
      body: fittedTo(this.expression(body), typeOf(type)),
    };
    this.inlineFunctions.set(source, known);
    return known;
  }

  /** Adds to `before` the assignment of a value to a new temporary, and gives that temporary. */
  copy(value: ir.Expression, hint: string, at: Location, before: ir.Statement[]): ir.Place {
    const target = placeOf(addTemporary(this.routine, hint, value.type));
    before.push({ at, is: "assignment", target, value });
    return target;
  }

  /** Gives what `lower` makes of the statement at `at`, and the statements that must run before that. */
  withPrelude<Result>(at: Location, lower: () => Result): [prelude: ir.Statement[], result: Result] {
    const [outer, statements] = [this.prelude, []];
    this.prelude = { at, statements };
    const result = lower();
    this.prelude = outer;
    return [statements, result];
  }

  /** Makes a value safe to use more than once, by evaluating it before the statement in hand if it has side effects. */
  once(value: ir.Expression, hint: string): ir.Expression {
    return this.prelude ? this.reusable(value, hint, this.prelude.at, this.prelude.statements) : value;
  }

  /** The same place, with subscripts that can be evaluated more than once. */
  stable(place: ir.Place): ir.Place {
    const once = (e: ir.Expression) => this.once(e, "subscript");
    const { first, last } = place.substring ?? {};
    const subscripts = place.subscripts.map(once);
    return {
      ...place,
      subscripts,
      substring: place.substring && { first: first && once(first), last: last && once(last) },
    };
  }

  /** A value that can be used more than once: a copy if it has side effects, and otherwise the value itself. */
  reusable(value: ir.Expression, hint: string, at: Location, before: ir.Statement[]): ir.Expression {
    return hasSideEffects(value) ? this.copy(value, hint, at, before) : value;
  }
}
