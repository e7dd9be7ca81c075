// Prints statements as lines, each of which is a document that has yet to be fitted to the page.

import type { Location } from "../../../diagnostics";
import type { Binding, ForLoop, Node, OwnLine, Step, StepOf, TypeNode } from "../tree/nodes";
import { COLON, type Document, type Piece, RANK, breakAt, widthOf } from "./document";
import { ExpressionPrinter } from "./expressions";

export interface Line {
  /** This is empty for a blank line, and for one that is only a comment. */
  code: Document;
  comment?: string;
  depth: number;
  at?: Location;
  /** Whether the line starts or ends a block. No blank line goes just inside one. */
  opens?: boolean;
  closes?: boolean;
}

/** An IF with one statement stays on one line if that ends before this column. */
const LONGEST_ONE_LINE_IF = 112;

/** Takes out of a comment anything that could end its line, or that a tool would obey. */
const inert = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Zs}\p{Cf}]/gu, " ")
    .replace(/<(?=\/script|!--)/gi, "< ")
    .replace(/^(?=[\s/]*(@ts-|eslint|[#@] ?source))/, "- ")
    .trimEnd();

const parenthesised = (inside: Document): Piece => ({ is: "brackets", open: "(", inside });
const labelOf = ({ label }: { label?: string }): Document => (label ? [`${label}: `] : []);

export class StatementPrinter {
  readonly lines: Line[] = [];
  private readonly expressions: ExpressionPrinter;
  private depth = 0;

  constructor(private readonly typed: boolean) {
    this.expressions = new ExpressionPrinter(typed);
  }

  print(steps: Step[]): void {
    for (const step of steps) this.step(step);
  }

  private line(code: Document, at: Location | undefined, more: Partial<Line> = {}): void {
    this.lines.push({ code, depth: this.depth, at, ...more });
  }

  private indented(write: () => void): void {
    this.depth++;
    write();
    this.depth--;
  }

  private block(head: Document, at: Location | undefined, write: () => void, tail: Document = ["}"]): void {
    this.line([...head, "{"], at, { opens: true });
    this.indented(write);
    this.line(tail, at, { closes: true });
  }

  private comment({ text, trailing }: StepOf<"comment">): void {
    const last = this.lines.at(-1);
    if (trailing && last?.code.length && !last.comment) last.comment = inert(text.trim());
    // The five blanks that lead to column 7 are dropped.
    else this.line([], undefined, { comment: inert(text.replace(/^ {1,5}/, "")) });
  }

  private initialised(binding: Binding, type: TypeNode | undefined, value: Node, out: Document): Document {
    out.push(binding.name);
    this.expressions.annotation(type, out);
    return out.concat(" =", breakAt(RANK.assignment), this.expressions.print(value));
  }

  /** Puts the one statement of a block that has just been printed on the line of its head, and drops the braces. */
  private joinToHead(head: Document): void {
    const [{ depth }, only] = this.lines.splice(-3);
    this.lines.push({ ...only, code: [...head, ...only.code], depth });
  }

  private conditional({ branches }: StepOf<"if">): void {
    const start = this.lines.length;
    const heads = branches.map(({ condition }) =>
      condition ? ["if ", parenthesised(this.expressions.print(condition)), " "] : [],
    );
    branches.forEach(({ at, body }, k) => {
      this.line([k ? "} else " : "", ...heads[k], "{"], at, { opens: true, closes: k > 0 });
      this.indented(() => this.print(body.length > 0 ? body : [{ is: "comment", text: "Nothing to do." }]));
    });
    this.line(["}"], this.lines.at(-1)?.at ?? branches[0].at, { closes: true });
    const [head, only] = [this.lines[start], this.lines[start + 1]];
    if (this.lines.length > start + 3 || head.comment || only.code.length === 0) return;
    const declares = branches[0].body[0].is === "declaration";
    if (!declares && widthOf(heads[0]) + widthOf(only.code) + 2 * this.depth <= LONGEST_ONE_LINE_IF)
      this.joinToHead(heads[0]);
  }

  private loop(loop: ForLoop, at: Location | undefined): void {
    const { expressions } = this;
    const { start, test, updates, body } = loop;
    const declared = (list: Exclude<typeof start, Node>) =>
      list.flatMap(({ binding, type, value }, k) =>
        this.initialised(binding, type, value, k ? [",", breakAt(RANK.list)] : ["let "]),
      );
    const clauses = [
      Array.isArray(start) ? declared(start) : expressions.print(start),
      test ? expressions.print(test) : [],
      expressions.list(updates, (update, out) => out.push(...expressions.print(update))),
    ];
    const isBare = clauses.every((clause) => clause.length === 0);
    const inside = isBare
      ? [";;"]
      : clauses.flatMap((clause, k) => (k ? [";", breakAt(RANK.clause), ...clause] : clause));
    const head = [...labelOf(loop), "for ", parenthesised(inside), " "];
    this.block(head, at, () => this.print(body));
    if (loop.compact) this.joinToHead(head);
  }

  private cases({ cases, at }: StepOf<"switch">): void {
    for (const { tests, body, fallsThrough } of cases) {
      const declares = body.some(({ is }) => is === "declaration");
      const labels = tests.map((test) => (test ? ["case ", ...this.expressions.print(test), ":"] : ["default:"]));
      for (const label of declares ? labels.slice(0, -1) : labels) this.line(label, at, { opens: true });
      if (declares) this.block([...labels[labels.length - 1], " "], at, () => this.print(body));
      else this.indented(() => this.print(body));
      if (fallsThrough) this.comment({ is: "comment", text: "falls through" });
    }
  }

  private member(code: Document, { at, above = [], note }: OwnLine, outer: Location | undefined): void {
    for (const text of above) this.comment({ is: "comment", text });
    this.line(code, at ?? outer, { comment: note && inert(note) });
  }

  private interface({ at, binding, members }: StepOf<"interface">, exported: string): void {
    if (members.length === 0) return this.line([`${exported}type ${binding.name} = object;`], at);
    this.block([`${exported}interface ${binding.name} `], at, () => {
      for (const member of members) {
        const code: Document = [member.key];
        this.expressions.annotation(member.type, code);
        this.member(code.concat(";"), member, at);
      }
    });
  }

  private imports({ module, bindings, namespace }: StepOf<"import">): Document {
    if (namespace) return [`import * as ${namespace.name} from `, { is: "string", value: module }, ";"];
    const inside = this.expressions.list(bindings, ({ name, origin }, out) => {
      out.push(`${origin?.isType ? "type " : ""}${origin?.name === name ? "" : `${origin?.name} as `}${name}`);
    });
    return ["import ", { is: "brackets", open: "{", inside }, " from ", { is: "string", value: module }, ";"];
  }

  private step(step: Step): void {
    const { at } = step;
    const { expressions } = this;
    const exported = "exported" in step && step.exported && this.typed ? "export " : "";
    switch (step.is) {
      case "comment":
        return this.comment(step);
      case "import":
        return this.line(this.imports(step), at);
      case "expression":
        return this.line(expressions.print(step.value).concat(";"), at);
      case "declaration":
        return this.line(
          this.initialised(step.binding, step.type, step.value, [`${exported}${step.keyword} `]).concat(";"),
          at,
        );
      case "destructuring": {
        const inside = expressions.list(step.properties, ({ key, binding: { name } }, out) =>
          key === name ? out.push(name) : out.push(key, COLON, name),
        );
        const owner = expressions.print(step.owner);
        return this.line(
          ["const ", { is: "brackets", open: "{", inside }, " =", breakAt(RANK.assignment), ...owner, ";"],
          at,
        );
      }
      case "record": {
        const write = () =>
          step.properties.forEach((property) => {
            const code: Document = [];
            expressions.property(property, code);
            this.member(code.concat(","), property, at);
          });
        const maker = step.maker ? [...expressions.print(step.maker), "("] : [];
        return this.block([`${exported}const ${step.binding.name} = `, ...maker], at, write, [
          step.maker ? "});" : "};",
        ]);
      }
      case "interface":
        return void (this.typed && this.interface(step, exported));
      case "unread":
        return void (this.typed && this.line([`void ${step.binding.name};`], at, { comment: "Never read." }));
      case "if":
        return this.conditional(step);
      case "for":
        return this.loop(step, at);
      case "while": {
        const head = [...labelOf(step), "while ", parenthesised(expressions.print(step.condition)), " "];
        return this.block(head, at, () => this.print(step.body));
      }
      case "do": {
        const tail = ["} while ", parenthesised(expressions.print(step.condition)), ";"];
        return this.block([...labelOf(step), "do "], at, () => this.print(step.body), tail);
      }
      case "block":
        return this.block(labelOf(step), at, () => this.print(step.body));
      case "switch":
        return this.block(["switch ", parenthesised(expressions.print(step.value)), " "], at, () => this.cases(step));
      case "break":
      case "continue":
        return this.line([step.label ? `${step.is} ${step.label};` : `${step.is};`], at);
      case "return":
      case "throw":
        return this.line(step.value ? [`${step.is} `, ...expressions.print(step.value), ";"] : ["return;"], at);
      case "function": {
        const head: Document = [
          `${exported}function ${step.binding.name}`,
          expressions.parameters(step.parameters, true),
        ];
        expressions.annotation(step.returns, head);
        return this.block([...head, " "], at, () => this.print(step.body));
      }
    }
  }
}
