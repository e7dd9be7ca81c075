// Resolves the variable, bounds and step of a DO loop or an implied DO.

import { Refusal } from "../diagnostics";
import type { DoControlSyntax, ExpressionSyntax } from "../syntax/tree";
import { valueOf } from "./fold";
import type { DoControl, Expression, Variable } from "./model";
import { converted } from "./operations";
import { scalar } from "./ranks";
import { type Symbols, scalarVariable } from "./symbols";
import { INTEGER, typeName } from "./types";

function integerOrReal(e: Expression): Expression {
  if (e.type.base === "integer" || e.type.base === "real") return scalar(e);
  throw new Refusal("type-mismatch", `A loop counts in INTEGER or REAL, not ${typeName(e.type)}.`);
}

function counterOf(name: string, symbols: Symbols): Variable {
  const counter = integerOrReal(symbols.expression({ is: "name", name }));
  if (counter.is === "designator" && !counter.components && counter.subscripts.length === 0) return counter.variable;
  const what = counter.is === "named" ? "is a PARAMETER, and cannot be given a value" : "cannot count a loop";
  throw new Refusal("variable-required", `${name.toUpperCase()} ${what}.`);
}

export function doControlOf(
  control: DoControlSyntax,
  symbols: Symbols,
  variable = counterOf(control.variable, symbols),
): DoControl {
  const limit = (node: ExpressionSyntax) => converted(integerOrReal(symbols.expression(node)), variable.type);
  const [first, last, step] = [limit(control.first), limit(control.last), control.step && limit(control.step)];
  if (step && Number(valueOf(step)) === 0) throw new Refusal("invalid-loop", "The step of a loop cannot be zero.");
  return { variable, first, last, step };
}

/** Runs `action` with the indices of a constructor, a FORALL or a DO CONCURRENT, which hide the variables of their names. */
export function withOwnIndices<T>(
  sources: DoControlSyntax[],
  symbols: Symbols,
  action: (controls: DoControl[]) => T,
): T {
  const controls = sources.map((source) => {
    const declared = symbols.resolve(source.variable)?.type;
    const type = declared?.base === "integer" ? declared : INTEGER;
    return doControlOf(source, symbols, symbols.adopt(scalarVariable(source.variable, symbols.at, type, "temporary")));
  });
  return symbols.inNestedScope(
    controls.map(({ variable }) => variable),
    () => action(controls),
  );
}
