// Builds a unit's body from its flat sequence of statements, by nesting them in their constructs.

import { type Diagnostics, type Location, Refusal } from "../diagnostics";
import type { Construct, ConstructPart } from "./statements";
import type { StatementSyntax } from "./tree";

interface OpenConstruct {
  at: Location;
  construct: Construct;
  until?: number;
  /** The list that receives the construct's next statement. */
  body: StatementSyntax[];
}

const WORDS = {
  if: "IF",
  do: "DO",
  select: "SELECT",
  where: "WHERE",
  forall: "FORALL",
  associate: "ASSOCIATE",
  block: "BLOCK",
};
const DIVIDED = { else: "if", elsewhere: "where", case: "select" } as const;
/** The constructs that may hold only some kinds of statement. */
const ALLOWED: Partial<Record<Construct["is"], StatementSyntax["is"][]>> = {
  where: ["comment", "assignment", "where"],
  forall: ["comment", "assignment", "pointer-assignment", "where", "forall"],
};

export class BlockBuilder {
  readonly statements: StatementSyntax[] = [];
  private readonly open: OpenConstruct[] = [];
  /** Holds the comments between SELECT CASE and its first CASE, until there is a body to put them in. */
  private readonly beforeFirstCase: StatementSyntax[] = [];

  constructor(private readonly diagnostics: Diagnostics) {}

  add(statement: StatementSyntax): void {
    const inner = this.open.at(-1);
    if (inner?.body === this.beforeFirstCase && statement.is !== "comment")
      this.diagnostics.error(statement.at, "misplaced-statement", "A CASE must come first after SELECT CASE.");
    if (inner && ALLOWED[inner.construct.is]?.includes(statement.is) === false)
      this.diagnostics.error(
        statement.at,
        "misplaced-statement",
        `The ${WORDS[inner.construct.is]} of line ${inner.at.line} may hold only assignments. Move this statement out of it.`,
      );
    (inner?.body ?? this.statements).push(statement);
  }

  /** Ends the loops whose terminal statement has this label. */
  terminate(at: Location, label: number | undefined): void {
    if (label === undefined) return;
    const outermost = this.open.findIndex(({ until }) => until === label);
    if (outermost < 0) return;
    const unfinished = this.open.splice(outermost).find(({ until }) => until !== label);
    if (unfinished)
      this.diagnostics.error(
        at,
        "unbalanced-construct",
        `This ends a DO loop, but the ${WORDS[unfinished.construct.is]} of line ${unfinished.at.line} within it is still open.`,
      );
  }

  addPart(at: Location, label: number | undefined, part: ConstructPart): void {
    const labelled = label === undefined ? { at } : { at, label };
    if (part.is === "open") return this.begin(labelled, part);
    const what = part.is === "close" ? part.what : DIVIDED[part.is];
    const inner = this.innermost(what, part);
    const { construct } = inner;
    if (part.is === "close") return this.close(inner, labelled, part.name);
    if (part.is !== "case" && "branches" in construct) {
      if (!construct.branches.at(-1)?.condition)
        throw new Refusal("unbalanced-construct", `This ${WORDS[what]} has had its ${part.is.toUpperCase()} already.`);
      construct.branches.push({ at, ...(part.condition && { condition: part.condition }), body: (inner.body = []) });
    } else if (part.is === "case" && construct.is === "select") {
      if (!part.values && construct.cases.some(({ values }) => !values))
        throw new Refusal("unbalanced-construct", "This SELECT has had its CASE DEFAULT already.");
      construct.cases.push({
        at,
        ...(part.values && { values: part.values }),
        body: (inner.body = this.beforeFirstCase.splice(0)),
      });
    }
  }

  private begin(
    labelled: { at: Location; label?: number },
    { construct, until }: ConstructPart & { is: "open" },
  ): void {
    const { at, label } = labelled;
    if (label !== undefined && this.open.some((outer) => outer.until === label))
      this.diagnostics.error(
        at,
        "unbalanced-construct",
        "A DO loop cannot end on the start of a construct. End it on a CONTINUE.",
      );
    this.add({ ...labelled, ...construct });
    const body =
      "body" in construct
        ? construct.body
        : "branches" in construct
          ? construct.branches[0].body
          : this.beforeFirstCase;
    this.open.push({ at, construct, until, body });
  }

  get depth(): number {
    return this.open.length;
  }

  get innermostKind(): Construct["is"] | undefined {
    return this.open.at(-1)?.construct.is;
  }

  private innermost(what: Construct["is"], part: Exclude<ConstructPart, { is: "open" }>): OpenConstruct {
    const word = part.is === "close" ? `END ${WORDS[what]}` : part.is.toUpperCase();
    const place = this.open.findLastIndex(({ construct }) => construct.is === what);
    if (place < 0) throw new Refusal("unbalanced-construct", `This ${word} has no ${WORDS[what]} to belong to.`);
    this.abandon(place + 1);
    const inner = this.open[place];
    if (part.name !== undefined && part.name !== inner.construct.name) {
      if (part.is === "close") this.open.pop();
      throw new Refusal(
        "unbalanced-construct",
        `The ${WORDS[what]} of line ${inner.at.line} is not named ${part.name.toUpperCase()}.`,
      );
    }
    return inner;
  }

  private close(
    { construct, until, body }: OpenConstruct,
    { at, label }: { at: Location; label?: number },
    name?: string,
  ): void {
    this.open.pop();
    if (body === this.beforeFirstCase) for (const comment of this.beforeFirstCase.splice(0)) this.add(comment);
    if (label !== undefined) {
      const mark: StatementSyntax = { at, label, is: "continue" };
      if (construct.is === "do") body.push(mark);
      else this.add(mark);
    }
    this.terminate(at, label);
    if (until !== undefined && until !== label)
      throw new Refusal("unbalanced-construct", `This END DO needs the label ${until}, which its DO names.`);
    if (construct.name !== name)
      throw new Refusal(
        "unbalanced-construct",
        `Add the construct's name, ${construct.name?.toUpperCase()}, to this END.`,
      );
  }

  /** Reports each construct that is still open as unterminated, and discards it. The outermost `kept` stay open. */
  abandon(kept = 0): void {
    for (const { at, construct, until } of this.open.splice(kept)) {
      const word = WORDS[construct.is];
      this.diagnostics.error(
        at,
        "unbalanced-construct",
        `This ${word} has no ${until === undefined ? `END ${word}` : `statement ${until} to end it`}.`,
      );
    }
  }
}
