// The labels of one unit: which are defined, which are jumped to, and which are ASSIGNed.

import { Refusal } from "../diagnostics";
import type { StatementSyntax } from "../syntax/tree";
import type { Statement } from "./model";
import type { Symbols } from "./symbols";

const NOT_EXECUTABLE = new Set(["format", "data", "namelist", "entry"]);

/** The lists of statements that a construct holds. */
export function bodiesOf(statement: StatementSyntax): StatementSyntax[][] {
  if ("body" in statement) return [statement.body];
  if ("branches" in statement) return statement.branches.map(({ body }) => body);
  return statement.is === "select" ? statement.cases.map(({ body }) => body) : [];
}

export class Labels {
  private readonly defined = new Map<number, StatementSyntax>();
  private readonly assigned = new Map<string, Set<number>>();
  private readonly used = new Set<string>();
  private generated = 0;

  constructor(
    statements: StatementSyntax[],
    private readonly symbols: Symbols,
  ) {
    this.collect(statements);
  }

  private collect(statements: StatementSyntax[]): void {
    for (const s of statements) {
      if (s.label !== undefined) {
        const other =
          this.defined.get(s.label)?.at ?? (s.is === "format" ? undefined : this.symbols.formats.get(s.label)?.at);
        if (other)
          this.symbols.diagnostics.error(
            s.at,
            "duplicate-label",
            `The label ${s.label} is also on line ${other.line}. Change one of them.`,
          );
        else this.defined.set(s.label, s);
      }
      if (s.is === "assign")
        this.assigned.set(s.variable, (this.assigned.get(s.variable) ?? new Set<number>()).add(s.target));
      for (const body of bodiesOf(s)) this.collect(body);
    }
  }

  isExecutable(label: number): boolean {
    const statement = this.defined.get(label);
    return statement !== undefined && !NOT_EXECUTABLE.has(statement.is);
  }

  /** The labels that ASSIGN statements give to a variable. */
  assignedTo(name: string): number[] {
    return [...(this.assigned.get(name) ?? [])];
  }

  /** A new number, which makes the generated labels of one construct unique. */
  fresh(): number {
    return ++this.generated;
  }

  /** Marks a label as the target of a jump, so that `pruned` keeps it. */
  use(label: string): string {
    this.used.add(label);
    return label;
  }

  /** A jump from the current statement to a label of the source (a number) or a generated label (a string). */
  jump(label: number | string): Statement {
    if (typeof label === "number" && !this.isExecutable(label)) {
      throw new Refusal("undefined-label", `No executable statement in this unit has the label ${label}.`);
    }
    return { at: this.symbols.at, is: "goto", label: this.use(String(label)) };
  }

  /** Removes the labels that nothing jumps to. */
  pruned(body: Statement[]): Statement[] {
    for (const s of body) {
      const parts = "branches" in s ? s.branches : s.is === "select" ? s.cases : "body" in s ? [s] : [];
      for (const part of parts) part.body = this.pruned(part.body);
    }
    return body.filter((s) => s.is !== "label" || this.used.has(s.label));
  }
}
