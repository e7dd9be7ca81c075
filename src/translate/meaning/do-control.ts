// Resolves the variable, bounds and step of a DO loop or an implied DO.

import { Refusal } from "../diagnostics";
import type { DoControlSyntax, ExpressionSyntax } from "../syntax/tree";
import { designatorOf, expressionOf, scalar } from "./expressions";
import { valueOf } from "./fold";
import type { DoControl, Expression } from "./model";
import { converted } from "./operations";
import type { Symbols } from "./symbols";
import { typeName } from "./types";

function integerOrReal(e: Expression): Expression {
  if (e.type.base === "integer" || e.type.base === "real") return e;
  throw new Refusal("type-mismatch", `A loop counts in INTEGER or REAL, not ${typeName(e.type)}.`);
}

export function doControlOf(control: DoControlSyntax, symbols: Symbols): DoControl {
  const counter = scalar(designatorOf({ is: "name", name: control.variable }, symbols));
  const { type } = integerOrReal(counter);
  const limit = (node: ExpressionSyntax) => converted(integerOrReal(expressionOf(node, symbols)), type);
  const [first, last, step] = [limit(control.first), limit(control.last), control.step && limit(control.step)];
  if (step && Number(valueOf(step)) === 0) throw new Refusal("invalid-loop", "The step of a loop cannot be zero.");
  return { variable: counter.variable, first, last, step };
}
