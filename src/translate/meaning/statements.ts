// Resolves the executable statements of a unit, and builds their model.

import { type Location, Refusal } from "../diagnostics";
import type { Range, StatementSyntax, ExpressionSyntax } from "../syntax/tree";
import { allocationStatement, pointerAssignment } from "./allocation";
import { assignmentOf, concurrentLoop, forallConstruct, whereConstruct } from "./assignments";
import { associateConstruct, blockConstruct } from "./scoped-constructs";
import { callStatement } from "./calls";
import { doControlOf } from "./do-control";
import { converted, designatorOf, expressionOf, indexOf, typedExpression } from "./expressions";
import { valueOf } from "./fold";
import { inputOutputOf } from "./input-output";
import { arithmeticIf, assign, assignedGoto, computedGoto } from "./jumps";
import { Labels } from "./labels";
import type { Expression, Statement, Type, Variable } from "./model";
import type { Symbols } from "./symbols";
import { typeName } from "./types";
import { compared } from "../values/arithmetic";

type Of<Kind> = Extract<StatementSyntax, { is: Kind }>;
type Construct = Of<"if" | "do" | "select" | "associate" | "block">;
type CaseRange = { lower?: Expression; upper?: Expression };

/** Resolves a unit's body, from its first executable statement on. A refused statement is reported and left out. */
export function bodyOf(statements: StatementSyntax[], symbols: Symbols): Statement[] {
  const labels = new Labels(statements, symbols);
  return labels.pruned(new StatementResolver(labels, symbols).block(statements));
}

class StatementResolver {
  /** The constructs that enclose the current statement, innermost last. `id` numbers each one's generated labels. */
  private readonly open: { construct: Construct; id: number; counter?: Variable }[] = [];

  constructor(
    private readonly labels: Labels,
    private readonly symbols: Symbols,
  ) {}

  block(statements: StatementSyntax[]): Statement[] {
    return statements.flatMap((s): Statement[] => {
      const resolved = this.attempt(s.at, () => this.statement(s)) ?? [];
      return s.label === undefined ? resolved : [{ at: s.at, is: "label", label: String(s.label) }, ...resolved];
    });
  }

  private attempt<T>(at: Location, action: () => T): T | undefined {
    this.symbols.at = at;
    return this.symbols.diagnostics.attempt(at, action);
  }

  private statement(s: StatementSyntax): Statement[] {
    const { labels, symbols } = this;
    const { at } = s;
    switch (s.is) {
      case "comment":
        return [{ at, is: "comment", text: s.text, trailing: s.trailing }];
      case "continue":
      case "format":
      case "data":
      case "namelist":
        return [];
      case "entry":
        if (this.open.length > 0)
          throw new Refusal("misplaced-statement", "An ENTRY cannot be inside a DO, IF or SELECT CASE.");
        return [{ at, is: "label", label: labels.use(`entry_${s.name}`) }];
      case "assignment": {
        const target = designatorOf(s.target, symbols);
        if (s.target.is === "name") this.checkNotDoVariable(target.variable);
        return [assignmentOf(target, symbols.expression(s.value), symbols)];
      }
      case "pointer-assignment":
        return [pointerAssignment(s, symbols)];
      case "allocate":
      case "deallocate":
      case "nullify":
        return allocationStatement(s, symbols);
      case "where":
        return [whereConstruct(s, symbols, (body) => this.block(body))];
      case "forall":
        return [forallConstruct(s, symbols, (body) => this.block(body))];
      case "call":
        return callStatement(s, labels, symbols);
      case "goto":
        return [labels.jump(s.target)];
      case "computed-goto":
        return [computedGoto(s, labels, symbols)];
      case "assign":
        return [assign(s, labels, symbols)];
      case "assigned-goto":
        return [assignedGoto(s, labels, symbols)];
      case "arithmetic-if":
        return arithmeticIf(s, labels, symbols);
      case "if":
      case "do":
      case "select":
      case "associate":
      case "block":
        return this.construct(s);
      case "exit":
      case "cycle":
        return [this.leave(s.is, s.name)];
      case "return":
        if (!s.alternate) return [{ at, is: symbols.unit.is === "program" ? "stop" : "return" }];
        if (symbols.unit.is !== "subroutine")
          throw new Refusal("misplaced-statement", "Only a subroutine has alternate returns.");
        return [{ at, is: "return", alternate: indexOf(s.alternate, "An alternate return", symbols) }];
      case "stop":
      case "error-stop":
      case "pause": {
        const code = s.code && expressionOf(s.code, symbols);
        if (code && code.type.base !== "integer" && code.type.base !== "character") {
          throw new Refusal(
            "type-mismatch",
            `${s.is.toUpperCase()} takes an integer or a string, not ${typeName(code.type)}.`,
          );
        }
        return [{ at, is: s.is, code }];
      }
      case "read":
      case "write":
      case "file":
        return inputOutputOf(s, labels, symbols);
      default:
        throw new Refusal("misplaced-statement", "A declaration cannot follow an executable statement. Move it up.");
    }
  }

  private checkNotDoVariable(variable: Variable): void {
    const { name } = variable;
    const loop = this.open.find(({ counter }) => counter === variable);
    if (loop)
      throw new Refusal(
        "invalid-loop",
        `${name.toUpperCase()} counts the DO loop of line ${loop.construct.at.line}, and cannot be changed inside it.`,
      );
  }

  private leave(verb: "exit" | "cycle", name: string | undefined): Statement {
    const found = this.open.findLast(({ construct }) => (name ? construct.name === name : construct.is === "do"));
    if (found && (verb === "exit" || found.construct.is === "do")) return this.labels.jump(`${verb}_${found.id}`);
    throw new Refusal(
      "misplaced-statement",
      `This ${verb.toUpperCase()} is not inside a DO loop${name ? ` named ${name.toUpperCase()}` : ""}.`,
    );
  }

  /** The bodies are resolved even if the opening statement is refused, so that all errors are reported in one run. */
  private construct(s: Construct): Statement[] {
    const { at } = s;
    const id = this.labels.fresh();
    this.open.push({ construct: s, id });
    try {
      return [...this.contents(s, id), { at, is: "label", label: `exit_${id}` }];
    } finally {
      this.open.pop();
    }
  }

  private contents(s: Construct, id: number): Statement[] {
    const resolve = (body: StatementSyntax[]) => this.block(body);
    if (s.is === "associate") return associateConstruct(s, this.symbols, resolve);
    if (s.is === "block") return blockConstruct(s, this.symbols, resolve);
    const resolved = s.is === "if" ? this.branches(s) : s.is === "do" ? this.loop(s, id) : this.select(s);
    return resolved ? [resolved] : [];
  }

  private condition(at: Location, node: ExpressionSyntax | undefined): Expression | undefined {
    return node && this.attempt(at, () => typedExpression(node, "logical", "A condition", this.symbols));
  }

  private branches(s: Of<"if">): Statement {
    const branches = s.branches.map(({ at, condition, body }) => ({
      at,
      condition: this.condition(at, condition),
      body: this.block(body),
    }));
    return { at: s.at, is: "if", branches };
  }

  private loop({ at, control, condition: test, concurrent, body: statements }: Of<"do">, id: number): Statement {
    const trip = (): Statement[] => [...this.block(statements), { at, is: "label", label: `cycle_${id}` }];
    if (concurrent) return concurrentLoop(concurrent, this.symbols, trip);
    const doControl = control && this.attempt(at, () => doControlOf(control, this.symbols));
    if (doControl) this.attempt(at, () => this.checkNotDoVariable(doControl.variable));
    this.open[this.open.length - 1].counter = doControl?.variable;
    const condition = this.condition(at, test);
    const body = trip();
    return doControl ? { at, is: "do", ...doControl, body } : { at, is: "while", condition, body };
  }

  private select(s: Of<"select">): Statement | undefined {
    const value = this.attempt(s.at, () => {
      const e = expressionOf(s.value, this.symbols);
      if (["integer", "character", "logical"].includes(e.type.base)) return e;
      throw new Refusal(
        "type-mismatch",
        `SELECT CASE takes an INTEGER, CHARACTER or LOGICAL value, not ${typeName(e.type)}.`,
      );
    });
    const cases = s.cases.map(({ at, values, body }) => ({
      ranges: value && values && (this.attempt(at, () => values.map((v) => this.caseRange(v, value.type))) ?? []),
      body: this.block(body),
    }));
    if (value) this.attempt(s.at, () => checkDistinct(cases.map(({ ranges }) => ranges)));
    return value && { at: s.at, is: "select", value, cases };
  }

  private caseRange(choice: ExpressionSyntax | Range, type: Type): CaseRange {
    const end = (node: ExpressionSyntax) => {
      const e = converted(typedExpression(node, type.base, "This CASE", this.symbols), type);
      if (valueOf(e) === undefined) throw new Refusal("constant-required", "A CASE must be constant.");
      return e;
    };
    if (choice.is === "range")
      return { lower: choice.lower && end(choice.lower), upper: choice.upper && end(choice.upper) };
    const only = end(choice);
    return { lower: only, upper: only };
  }
}

/** Refuses cases that overlap. */
function checkDistinct(cases: (CaseRange[] | undefined)[]): void {
  if (cases.filter((ranges) => !ranges).length > 1)
    throw new Refusal("overlapping-cases", "This SELECT CASE has more than one CASE DEFAULT.");
  const ranges = cases
    .flatMap((list) => list ?? [])
    .map(({ lower, upper }) => [lower && valueOf(lower), upper && valueOf(upper)])
    .filter(([lower, upper]) => lower === undefined || upper === undefined || compared("<=", lower, upper))
    .sort(([a], [b]) => (a === undefined || (b !== undefined && compared("<", a, b)) ? -1 : 1));
  ranges.slice(1).forEach(([lower], i) => {
    const before = ranges[i][1];
    if (lower === undefined || before === undefined || compared("<=", lower, before)) {
      throw new Refusal("overlapping-cases", "Two cases of this SELECT CASE overlap.");
    }
  });
}
