// The state of one unit's lowering: the routine being written, and the IR's symbol for each of the unit's own.

import type { Diagnostics, Location } from "../diagnostics";
import { addTemporary, fit, placeOf, constant } from "../ir/build";
import type * as ir from "../ir/index";
import { hasSideEffects } from "../ir/walk";
import type * as model from "../meaning/model";
import type { TranslateOptions } from "../options";
import { type Type, lengthOf } from "../values/types";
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

export const loweredConstant = ({ type, value }: model.Constant): ir.Constant => ({
  is: "constant",
  type: typeOf(type),
  value,
});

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

  constructor(
    readonly unit: model.Unit,
    readonly routine: ir.Routine,
    readonly environment: Environment,
  ) {}

  expression(e: model.Expression): ir.Expression {
    return this.environment.expression(e, this);
  }

  place(designator: model.Designator): ir.Place {
    return this.expression(designator) as ir.Place;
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
    const { name, at, formals, body } = source;
    const known = this.inlineFunctions.get(source) ?? {
      is: "inline",
      name,
      at,
      formals: formals.map((formal) => this.variable(formal)),
      body: this.expression(body),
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

  /** A value that can be used more than once: a copy if it has side effects, and otherwise the value itself. */
  reusable(value: ir.Expression, hint: string, at: Location, before: ir.Statement[]): ir.Expression {
    return hasSideEffects(value) ? this.copy(value, hint, at, before) : value;
  }
}
