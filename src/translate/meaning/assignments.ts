// Resolves assignments, and the constructs that control them: WHERE, FORALL and DO CONCURRENT.

import { Refusal } from "../diagnostics";
import type { ConcurrentHeader, ExpressionSyntax, StatementSyntax } from "../syntax/tree";
import { withOwnIndices } from "./do-control";
import type { Designator, Expression, Statement } from "./model";
import { converted } from "./operations";
import { genericCall } from "./procedure-references";
import { checkConformance, scalar, wholeOf, withShape } from "./ranks";
import type { Symbols } from "./symbols";
import { isNumber, typeName } from "./types";

type Resolve = (body: StatementSyntax[]) => Statement[];

/** The call that the program defines this assignment to be, if it does. It cannot redefine one of intrinsic types. */
function definedAssignment(target: Designator, value: Expression, symbols: Symbols): Statement | undefined {
  const { type, rank } = value;
  const isAlike = isNumber(type) ? isNumber(target.type) : type.base === target.type.base && type.base !== "derived";
  if (isAlike && (rank === 0 || rank === target.rank)) return undefined;
  // The right side is a copy, so that the procedure may be given the same variable twice.
  const copy: Expression =
    value.is === "designator" &&
    (value.variable === target.variable || [value, target].some(({ variable }) => variable.pointer || variable.target))
      ? { is: "parentheses", type, rank, operand: value }
      : value;
  const call = genericCall("assignment(=)", [{ value: target }, { value: copy }], symbols);
  return call && { is: "call", ...call };
}

export function assignmentOf(target: Designator, value: Expression, symbols: Symbols): Statement {
  const defined = definedAssignment(target, value, symbols);
  if (defined) return defined;
  if (value.is === "null") throw new Refusal("type-mismatch", "NULL() can only be given to a pointer, with =>.");
  if (withShape(target).rank === 0) scalar(value);
  checkConformance(target, withShape(value), wholeOf(target)?.allocatable);
  return { at: symbols.at, is: "assignment", target, value: converted(value, target.type) };
}

function maskOf(node: ExpressionSyntax, symbols: Symbols): Expression {
  const mask = withShape(symbols.expression(node));
  if (mask.type.base === "logical") return mask;
  throw new Refusal("type-mismatch", `A mask must be LOGICAL, not ${typeName(mask.type)}.`);
}

/** Refuses what a WHERE or a FORALL cannot hold. `mask` is that of a WHERE, which all of its arrays must conform with. */
function checkBody(body: Statement[], symbols: Symbols, mask?: Expression): Statement[] {
  for (const statement of body)
    symbols.attempt(statement.at, () => {
      const { is } = statement;
      if (is === "comment" || is === "label" || (!mask && (is === "forall" || is === "pointer-assignment"))) return;
      const array =
        is === "assignment"
          ? statement.target
          : is === "call"
            ? statement.args[0]
            : is === "where" && statement.branches[0].condition;
      if (!array || !("rank" in array))
        throw new Refusal("misplaced-statement", `A ${mask ? "WHERE" : "FORALL"} can only hold assignments.`);
      if (mask && array.rank === 0) throw new Refusal("rank-mismatch", "A WHERE can only assign to arrays.");
      if (mask) checkConformance(mask, array);
    });
  return body.filter(({ is }) => is !== "label");
}

export function whereConstruct(s: StatementSyntax & { is: "where" }, symbols: Symbols, resolve: Resolve): Statement {
  const masks = s.branches.map(({ at, condition }) => {
    symbols.at = at;
    return condition && maskOf(condition, symbols);
  });
  const first = masks[0] as Expression;
  for (const mask of masks) {
    if (mask?.rank === 0) throw new Refusal("rank-mismatch", "The mask of a WHERE must be an array. Use IF.");
    if (mask) checkConformance(first, mask);
  }
  const branches = s.branches.map(({ at, body }, k) => ({
    at,
    condition: masks[k],
    body: checkBody(resolve(body), symbols, first),
  }));
  return { at: s.at, is: "where", branches };
}

export function forallConstruct(s: StatementSyntax & { is: "forall" }, symbols: Symbols, resolve: Resolve): Statement {
  return withOwnIndices(s.controls, symbols, (controls) => {
    const mask = s.mask && scalar(maskOf(s.mask, symbols));
    return { at: s.at, is: "forall", controls, mask, body: checkBody(resolve(s.body), symbols) };
  });
}

/** The trips of a DO CONCURRENT are independent, so it is a nest of loops with the first index innermost. */
export function concurrentLoop(header: ConcurrentHeader, symbols: Symbols, trip: () => Statement[]): Statement {
  const { at } = symbols;
  return withOwnIndices(header.controls, symbols, (controls) => {
    const condition = header.mask && scalar(maskOf(header.mask, symbols));
    const inner: Statement[] = condition ? [{ at, is: "if", branches: [{ at, condition, body: trip() }] }] : trip();
    return controls.reduce<Statement[]>((body, control) => [{ at, is: "do", ...control, body }], inner)[0];
  });
}
