// Resolves the constructs that have names of their own: ASSOCIATE and BLOCK. Neither leaves a trace in the model.

import { Refusal } from "../diagnostics";
import type { StatementSyntax } from "../syntax/tree";
import { Declarations } from "./declarations";
import { valueOf } from "./fold";
import type { Designator, Expression, Statement, Variable } from "./model";
import { partsOf, rankOf, wholeOf, withShape } from "./ranks";
import { entitiesOf, makeVariables, readDefinitions, readSpecifications } from "./specifications";
import { type Symbols, scalarVariable } from "./symbols";
import { integerConstant } from "./types";
import { bare, eachStatement } from "./walk";

type Resolve = (body: StatementSyntax[]) => Statement[];

/** The same designator, with its subscripts evaluated now. */
function frozen(selector: Designator, symbols: Symbols, before: Statement[]): Designator {
  const freeze = (value: Expression) => {
    if (valueOf(value) !== undefined) return value;
    const target = bare(symbols.temporary("subscript", value.type));
    before.push({ at: symbols.at, is: "assignment", target, value });
    return target;
  };
  return {
    ...selector,
    subscripts: selector.subscripts.map(freeze),
    components: selector.components?.map((part) => ({ ...part, subscripts: part.subscripts.map(freeze) })),
  };
}

const hasVector = (e: Designator): boolean =>
  partsOf(e).some(({ subscripts }) => subscripts.some(({ is, rank }) => rank > 0 && is !== "triplet"));

/**
 * What an associate name stands for. That is a scalar or a whole array itself, a pointer to a section, and otherwise a copy,
 * which goes back afterwards if the selector is a variable.
 */
function aliasOf(
  name: string,
  selector: Expression,
  symbols: Symbols,
  before: Statement[],
  after: Statement[],
): Designator {
  const { at } = symbols;
  const { type, rank } = selector;
  const isVariable = selector.is === "designator" && !hasVector(selector);
  if (isVariable && !selector.substring && (rank === 0 || wholeOf(selector))) return frozen(selector, symbols, before);
  const variable = symbols.adopt(scalarVariable(name, at, type, "local"));
  variable.bounds = Array.from({ length: rank }, () => ({ lower: integerConstant(1) }));
  if (type.base === "character" && type.length === undefined) variable.length = "deferred";
  const isSection = isVariable && !selector.substring && rankOf(partsOf(selector).at(-1) ?? selector) > 0;
  variable[isSection ? "pointer" : "allocatable"] = rank > 0 || variable.length !== undefined;
  variable.associate = isSection;
  const target = bare(variable);
  before.push({ at, is: isSection ? "pointer-assignment" : "assignment", target, value: selector });
  if (isVariable && !isSection && !selector.variable.constant)
    after.push({ at, is: "assignment", target: selector, value: target });
  return target;
}

export function associateConstruct(
  s: StatementSyntax & { is: "associate" },
  symbols: Symbols,
  resolve: Resolve,
): Statement[] {
  const [before, after]: Statement[][] = [[], []];
  const aliases = s.associations.map(({ name, selector }) =>
    aliasOf(name, withShape(symbols.expression(selector)), symbols, before, after),
  );
  const body = symbols.inNestedScope([], () => {
    s.associations.forEach(({ name }, k) =>
      Object.assign(symbols.declare(name), { alias: aliases[k], type: aliases[k].type }),
    );
    return resolve(s.body);
  });
  if (after.length > 0 && leaves(body))
    throw new Refusal(
      "unsupported-feature",
      "A jump out of an ASSOCIATE of a substring, or of a component of an array, is not supported.",
    );
  return [...before, ...body, ...after];
}

function leaves(body: Statement[]): boolean {
  const [labels, targets] = [new Set<string>(), new Set<string>()];
  eachStatement(body, (statement) => {
    if (statement.is === "label") labels.add(statement.label);
    else if (statement.is === "goto" || statement.is === "return")
      targets.add(statement.is === "goto" ? statement.label : "");
  });
  return [...targets].some((target) => !labels.has(target));
}

export function blockConstruct(s: StatementSyntax & { is: "block" }, symbols: Symbols, resolve: Resolve): Statement[] {
  return symbols.inNestedScope([], () => {
    const declarations = new Declarations(symbols);
    const { rest } = readSpecifications(s.body, declarations, symbols, false);
    if (declarations.isIncomplete) return [];
    makeVariables(symbols);
    readDefinitions(s.body, symbols);
    const body = resolve(rest);
    const variables = entitiesOf(symbols, declarations.savesAll).filter(
      (entity): entity is Variable => entity.is === "variable",
    );
    for (const variable of variables) symbols.adopt(variable).inBlock = true;
    return [{ at: s.at, is: "declare", variables }, ...body];
  });
}
