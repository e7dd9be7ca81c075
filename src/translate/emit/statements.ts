// A statement for each statement.

import { type Structured, endsInJump, hasEffect } from "../flow/structured";
import { binary, designatorFor } from "../analysis/model";
import type { Expression, Simple } from "../analysis/model";
import { LOGICAL } from "../meaning/types";
import { lengthOf, slotOf, store } from "./access";
import { callOf } from "./calls";
import { LEVEL, called, quoted } from "./code";
import { expression, fitted, stored } from "./expressions";
import { inputOutput } from "./input-output";
import { intrinsicCall } from "./intrinsics";
import { countedLoop } from "./loops";
import type { Scope } from "./scope";

type Of<Kind> = Extract<Structured, { is: Kind }>;

function assignment(node: Extract<Simple, { is: "assignment" }>, scope: Scope): string {
  const { target, value } = node;
  if (target.type.base === "character")
    return store(target, fitted(value, target.type.length ?? lengthOf(target, scope), scope), scope);
  const code = (scope.placeOf(target.variable).form === "array" ? stored : expression)(value, scope);
  const slot = slotOf(target, scope);
  if (
    slot &&
    !hasEffect(target) &&
    value.is === "binary" &&
    value.left.is === "designator" &&
    code.level !== LEVEL.primary &&
    code.level >= LEVEL.sum
  ) {
    const start = `${slot} ${value.operator} `;
    const rest = code.text.slice(start.length);
    if (value.operator.length === 1 && code.text.startsWith(start) && slotOf(value.left, scope) === slot)
      return rest === "1" && code.level === LEVEL.sum && target.type.base === "integer"
        ? slot + value.operator.repeat(2)
        : `${slot} ${value.operator}= ${rest}`;
  }
  return store(target, code, scope);
}

/** Something that a break or a continue can name. It gets its label only if it is not the innermost. */
interface Enclosure {
  label?: string;
  kind: "loop" | "switch" | "block";
  named: boolean;
  /** The variable that chooses a dispatch's case, and the number of each. */
  selector?: string;
  numbers?: Map<string, number>;
}

export class BodyWriter {
  private readonly enclosures: Enclosure[] = [];

  /** `result` gives what a RETURN returns, if anything. */
  constructor(
    private readonly scope: Scope,
    private readonly result: (alternate?: Expression) => string | undefined,
  ) {}

  write(body: Structured[]): void {
    for (const node of body) {
      this.scope.at = node.at;
      this.scope.module.port.diagnostics.attempt(node.at, () => this.statement(node));
    }
  }

  /** `write` gives the index of the line that would bear the label. */
  private within(enclosure: Omit<Enclosure, "named">, write: () => number): void {
    const own = { ...enclosure, named: false };
    this.enclosures.push(own);
    const line = this.scope.lines[write()];
    this.enclosures.pop();
    if (own.named) line.text = `${own.label}: ${line.text}`;
  }

  private enclosed(enclosure: Omit<Enclosure, "named">, head: string, write: () => void, tail?: string): void {
    const start = this.scope.lines.length;
    this.within(enclosure, () => (this.scope.block(head, write, tail), start));
  }

  private jump(verb: "break" | "continue", label: string): void {
    const target = this.enclosures.findLast((one) => one.label === label) as Enclosure;
    const innermost = this.enclosures.findLast(
      ({ kind }) => kind === "loop" || (kind === "switch" && verb === "break"),
    );
    target.named ||= target !== innermost;
    this.scope.line(target === innermost ? `${verb};` : `${verb} ${label};`);
  }

  private conditional(branches: Of<"if">["branches"]): void {
    const { scope } = this;
    const start = scope.lines.length;
    branches.forEach(({ at, condition, body }, k) => {
      scope.at = at;
      scope.line(`${k ? "} else " : ""}${condition ? `if (${expression(condition, scope).text}) ` : ""}{`);
      scope.indented(() => {
        this.write(body);
        if (body.length === 0) scope.comment("Nothing to do.");
      });
    });
    const [head, only] = [scope.lines[start], scope.lines[start + 1]];
    const joined = head.text.slice(0, -1) + only.text;
    if (
      scope.lines.length > start + 2 ||
      only.verbatim ||
      only.text.startsWith("let ") ||
      joined.length + 2 * head.depth > 110
    )
      scope.line("}");
    else scope.lines.splice(start, 2, { ...only, depth: head.depth, text: joined });
  }

  /** The body of a case, in braces if it declares anything. */
  private arm(labels: string[], body: Structured[], ending?: string): void {
    const { scope } = this;
    for (const label of labels) scope.line(`${label}:`);
    const head = scope.lines.length - 1;
    scope.indented(() => {
      this.write(body);
      if (ending === "break;" && !endsInJump(body)) scope.line(ending);
    });
    const { depth } = scope.lines[head];
    if (scope.lines.slice(head).some((line) => line.depth === depth + 1 && /^(let|const) /.test(line.text))) {
      scope.lines[head].text += " {";
      scope.line("}");
    }
    if (!ending && !endsInJump(body)) scope.comment("falls through");
  }

  private select({ value, cases, at }: Of<"select">): void {
    const { scope } = this;
    const code = expression(value, scope).text;
    if (
      value.type.base === "integer" &&
      cases.every(({ ranges = [] }) => ranges.every(({ lower, upper }) => lower === upper))
    )
      return this.enclosed({ kind: "switch" }, `switch (${code})`, () => {
        for (const { ranges, also = [], body } of cases) {
          const values = (ranges ?? also).filter(({ lower, upper }) => lower === upper);
          const labels = values.map(({ lower }) => `case ${expression(lower as Expression, scope).text}`);
          this.arm(ranges ? labels : [...labels, "default"], body, "break;");
        }
      });
    const copy = scope.counter("choice", value.type);
    scope.line(`const ${scope.name(copy)} = ${code};`);
    const test = (operator: "==" | ">=" | "<=", limit?: Expression) =>
      limit ? [binary(value.type.base === "logical" ? "eqv" : operator, designatorFor(copy), limit, LOGICAL)] : [];
    const branches = cases.map(({ ranges, body }) => ({
      at,
      body,
      condition: ranges
        ?.map(({ lower, upper }) =>
          lower === upper ? test("==", lower) : [...test(">=", lower), ...test("<=", upper)],
        )
        .map((tests) => tests.reduce((a, b) => binary("and", a, b)))
        .reduce((a, b) => binary("or", a, b)),
    }));
    if (branches.some(({ condition }) => condition))
      this.conditional(branches.toSorted((a, b) => +!a.condition - +!b.condition));
    else if (branches[0]) scope.block("", () => this.write(branches[0].body));
  }

  private dispatch({ label, cases, start = cases[0].name }: Of<"dispatch">): void {
    const { scope } = this;
    const selector = scope.fresh("label");
    const numbers = new Map(cases.map(({ name }, k) => [name, /^\d+$/.test(name) ? Number(name) : -1 - k]));
    const head = `for (let ${selector}${scope.typed(() => ": number")} = ${numbers.get(start)}; ; )`;
    this.enclosed({ label, kind: "loop", selector, numbers }, head, () => {
      this.enclosed({ kind: "switch" }, `switch (${selector})`, () => {
        for (const { name, body } of cases)
          this.arm([`case ${numbers.get(name)}`], body, name === cases.at(-1)?.name ? "last" : undefined);
      });
      scope.line("break;");
    });
  }

  private statement(node: Structured): void {
    const { scope } = this;
    const inner = () => this.write((node as Of<"block">).body);
    switch (node.is) {
      case "comment":
        if (node.at.file !== scope.unit.at.file && scope.module.port.unwritten([node]).length === 0) return;
        return scope.comment(node.text, node.trailing);
      case "assignment":
        return scope.line(`${scope.sites.has(node) ? "let " : ""}${assignment(node, scope)};`);
      case "call": {
        const call = callOf(node, scope);
        return scope.line(`${node.taken ? store(designatorFor(node.taken), call, scope) : call.text};`);
      }
      case "intrinsic-call":
        return intrinsicCall(node, scope);
      case "read":
      case "write":
      case "file":
        scope.reading = node.is === "read";
        return inputOutput(node, scope);
      case "return": {
        const value = this.result(node.alternate);
        return scope.line(value ? `return ${value};` : "return;");
      }
      case "stop":
      case "pause":
        return scope.line(
          `${called(scope.runtime(node.is), ...(node.code ? [expression(node.code, scope)] : [])).text};`,
        );
      case "fault":
        return scope.line(`throw new Error(${quoted(node.message).text});`);
      case "if":
        return this.conditional(node.branches);
      case "select":
        return this.select(node);
      case "do":
        return this.within({ label: node.label, kind: "loop" }, () => countedLoop(node, scope, inner, node.body));
      case "while":
        return this.enclosed(
          { label: node.label, kind: "loop" },
          node.condition ? `while (${expression(node.condition, scope).text})` : "for (;;)",
          inner,
        );
      case "repeat":
        return this.enclosed(
          { label: node.label, kind: "loop" },
          "do",
          inner,
          `} while (${expression(node.condition, scope).text});`,
        );
      case "block":
        return this.enclosed({ label: node.label, kind: "block" }, "", inner);
      case "dispatch":
        return this.dispatch(node);
      case "enter": {
        const { selector, numbers } = this.enclosures.findLast(({ label }) => label === node.label) as Enclosure;
        scope.line(`${selector} = ${numbers?.get(node.name)};`);
        return this.jump("continue", node.label);
      }
      case "break":
      case "continue":
        return this.jump(node.is, node.label);
      default:
        throw new Error(`The jump to ${node.label} was not placed`);
    }
  }
}
