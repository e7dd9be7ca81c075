// Builds a unit's body from its statements, nesting those within DO, IF and SELECT CASE.

import { type Diagnostics, type Location, Refusal } from "../diagnostics";
import { MAX_CONSTRUCTS } from "../source/limits";
import type { Construct, Piece } from "./statements";
import type { Sentence } from "./tree";

interface Open {
  at: Location;
  construct: Construct;
  until?: number;
  /** Where its statements go. */
  body: Sentence[];
}

const WORDS = { if: "IF", do: "DO", select: "SELECT" };

export class Body {
  readonly sentences: Sentence[] = [];
  private readonly open: Open[] = [];
  /** Comments before the first CASE of a SELECT. */
  private readonly early: Sentence[] = [];

  constructor(private readonly diagnostics: Diagnostics) {}

  add(sentence: Sentence): void {
    const inner = this.open.at(-1);
    if (inner?.body === this.early && sentence.is !== "comment")
      this.diagnostics.error(sentence.at, "misplaced-statement", "A CASE must come first after SELECT CASE.");
    (inner?.body ?? this.sentences).push(sentence);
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

  addPiece(at: Location, label: number | undefined, piece: Piece): void {
    const labelled = label === undefined ? { at } : { at, label };
    if (piece.is === "open") return this.begin(labelled, piece);
    const what = piece.is === "close" ? piece.what : piece.is === "else" ? "if" : "select";
    const inner = this.innermost(what, piece);
    const { construct } = inner;
    if (piece.is === "close") return this.close(inner, labelled, piece.name);
    if (piece.is === "else" && construct.is === "if") {
      if (!construct.branches.at(-1)?.condition)
        throw new Refusal("unbalanced-construct", "This IF has had its ELSE already.");
      construct.branches.push({ at, ...(piece.condition && { condition: piece.condition }), body: (inner.body = []) });
    } else if (piece.is === "case" && construct.is === "select") {
      if (!piece.values && construct.cases.some(({ values }) => !values))
        throw new Refusal("unbalanced-construct", "This SELECT has had its CASE DEFAULT already.");
      construct.cases.push({
        at,
        ...(piece.values && { values: piece.values }),
        body: (inner.body = this.early.splice(0)),
      });
    }
  }

  private begin(labelled: { at: Location; label?: number }, { construct, until }: Piece & { is: "open" }): void {
    const { at, label } = labelled;
    if (label !== undefined && this.open.some((outer) => outer.until === label))
      this.diagnostics.error(
        at,
        "unbalanced-construct",
        "A DO loop cannot end on the start of a construct. End it on a CONTINUE.",
      );
    this.add({ ...labelled, ...construct });
    const body =
      construct.is === "do" ? construct.body : construct.is === "if" ? construct.branches[0].body : this.early;
    this.open.push({ at, construct, until, body });
  }

  get tooDeep(): boolean {
    return this.open.length > MAX_CONSTRUCTS;
  }

  private innermost(what: Construct["is"], piece: Exclude<Piece, { is: "open" }>): Open {
    const word = piece.is === "close" ? `END ${WORDS[what]}` : piece.is.toUpperCase();
    const place = this.open.findLastIndex(({ construct }) => construct.is === what);
    if (place < 0) throw new Refusal("unbalanced-construct", `This ${word} has no ${WORDS[what]} to belong to.`);
    this.abandon(place + 1);
    const inner = this.open[place];
    if (piece.name !== undefined && piece.name !== inner.construct.name) {
      if (piece.is === "close") this.open.pop();
      throw new Refusal(
        "unbalanced-construct",
        `The ${WORDS[what]} of line ${inner.at.line} is not named ${piece.name.toUpperCase()}.`,
      );
    }
    return inner;
  }

  private close(
    { construct, until, body }: Open,
    { at, label }: { at: Location; label?: number },
    name?: string,
  ): void {
    this.open.pop();
    if (body === this.early) for (const comment of this.early.splice(0)) this.add(comment);
    if (label !== undefined) {
      const mark: Sentence = { at, label, is: "continue" };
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

  /** Reports and drops the constructs that are still open, beyond the outermost `kept`. */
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
