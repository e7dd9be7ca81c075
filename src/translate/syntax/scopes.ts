// Builds a file's program units from its parsed statements. Units nest after CONTAINS and in interface blocks, so those
// that are open form a stack, together with the definitions that are open in them.

import { type Diagnostics, type Location, Refusal } from "../diagnostics";
import type { SourceComment } from "../source/statement";
import { BlockBuilder } from "./constructs";
import { type Definition, type DefinitionPart, enumerator } from "./definitions";
import type { Heading } from "./headings";
import type { Context, ParsedStatement } from "./statements";
import type { StatementSyntax, UnitSyntax } from "./tree";

interface OpenUnit {
  unit: UnitSyntax;
  body: BlockBuilder;
  refused: boolean;
  /** The definition that is open in the unit. Only an interface block can have further units inside it. */
  open?: { at: Location; definition: Definition };
}

const WORDS = { interface: "INTERFACE", "derived-type": "TYPE", enum: "ENUM" };

export class UnitBuilder {
  readonly units: UnitSyntax[] = [];
  /** The comments since the last unit ended. They become the next unit's preamble, or the file's postscript. */
  readonly comments: SourceComment[] = [];
  private readonly stack: OpenUnit[] = [];

  constructor(private readonly diagnostics: Diagnostics) {}

  get context(): Context {
    const current = this.stack.at(-1);
    if (!current) return { expectsUnit: true, outermost: true };
    const definition = current.open?.definition.is;
    const expectsUnit = definition ? definition === "interface" : current.unit.contains !== undefined;
    return { expectsUnit, definition, construct: current.body.innermostKind };
  }

  /** How many units and constructs are open, apart from the outermost unit. */
  get depth(): number {
    return this.stack.reduce((sum, { body }) => sum + 1 + body.depth, -1);
  }

  comment(comment: SourceComment): void {
    if (this.context.expectsUnit) return void this.comments.push(comment);
    const { open, body } = this.stack[this.stack.length - 1];
    if (open?.definition.is === "derived-type") open.definition.components.push(comment);
    else body.add(comment);
  }

  /**
   * Starts a unit. If its first statement was `refused`, the rest is still checked for syntax errors, but the unit is
   * left out of the result.
   */
  begin(at: Location, heading: Heading, refused = false): OpenUnit {
    if (heading.is !== "subroutine" && heading.is !== "function") this.finish();
    else if (!this.context.expectsUnit) this.finish(this.stack.length - 1);
    const body = new BlockBuilder(this.diagnostics);
    const preamble = this.comments.splice(0).map(({ text }) => text);
    const unit = { ...heading, at, preamble, body: body.statements };
    const host = this.stack.at(-1);
    const definition = host?.open?.definition;
    const siblings = definition?.is === "interface" ? definition.bodies : (host?.unit.contains ?? this.units);
    if (!refused) siblings.push(unit);
    const opened: OpenUnit = { unit, body, refused };
    this.stack.push(opened);
    return opened;
  }

  place(at: Location, label: number | undefined, parsed: ParsedStatement): void {
    if (parsed.is === "heading") return void this.begin(at, parsed.heading);
    const current = this.stack.at(-1) ?? this.begin(at, { is: "program", name: "", dummies: [] });
    const { body } = current;
    switch (parsed.is) {
      case "dropped":
        return;
      case "sequence":
        if (current.open?.definition.is === "derived-type") current.open.definition.sequence = true;
        return;
      case "end":
        return this.end(current, at, label, parsed);
      case "contains":
        return this.contains(current);
      case "end-definition":
        return this.endDefinition(parsed);
      case "module-procedure":
      case "enumerator":
        return this.addMember(current, at, parsed);
    }
    const definition = current.open?.definition;
    if (definition?.is === "derived-type" && parsed.is === "type")
      return void definition.components.push({ at, ...parsed });
    this.abandonDefinition(current);
    if (current.unit.contains)
      throw new Refusal("misplaced-statement", "Only procedures may follow CONTAINS. Move this statement before it.");
    switch (parsed.is) {
      case "define":
        return this.define(current, at, parsed.definition);
      case "open":
      case "else":
      case "elsewhere":
      case "case":
      case "close":
        return body.addPart(at, label, parsed);
      default:
        body.add(label === undefined ? { at, ...parsed } : { at, label, ...parsed });
        body.terminate(at, label);
    }
  }

  private define(current: OpenUnit, at: Location, definition: Definition): void {
    current.open = { at, definition };
    // The statement is the definition itself, so it receives what is still to come.
    if (definition.is !== "enum") current.body.add(Object.assign(definition, { at }) satisfies StatementSyntax);
  }

  private addMember({ open, body }: OpenUnit, at: Location, part: DefinitionPart): void {
    const definition = open?.definition;
    if (part.is === "module-procedure" && definition?.is === "interface")
      for (const name of part.names) definition.procedures.push(name);
    if (part.is === "enumerator" && definition?.is === "enum")
      for (const { name, value } of part.values) {
        body.add({ at, ...enumerator(name, value, definition.last) });
        definition.last = name;
      }
  }

  private endDefinition({ what, name }: DefinitionPart & { is: "end-definition" }): void {
    const place = this.stack.findLastIndex(({ open }) => open?.definition.is === what);
    const { open } = this.stack[place] ?? {};
    if (!open) throw new Refusal("unbalanced-construct", `This END ${WORDS[what]} has no ${WORDS[what]} to belong to.`);
    this.finish(place + 1);
    this.stack[place].open = undefined;
    this.keepComments(this.stack[place]);
    const own = open.definition.is === "enum" ? undefined : open.definition.name;
    if (name && own !== "" && name !== own)
      throw new Refusal(
        "unbalanced-construct",
        `The ${WORDS[what]} of line ${open.at.line} is not named ${name.toUpperCase()}.`,
      );
  }

  private abandonDefinition(current: OpenUnit): void {
    if (!current.open) return;
    const word = WORDS[current.open.definition.is];
    this.diagnostics.error(current.open.at, "unbalanced-construct", `This ${word} has no END ${word}.`);
    current.open = undefined;
  }

  /** Comments that no procedure follows stay with the unit that holds them. */
  private keepComments({ body }: OpenUnit): void {
    for (const comment of this.comments.splice(0)) body.add(comment);
  }

  private contains(current: OpenUnit): void {
    this.abandonDefinition(current);
    current.body.abandon();
    if (current.unit.contains) throw new Refusal("misplaced-statement", "This unit has had its CONTAINS already.");
    current.unit.contains = [];
    const host = this.stack.at(-2);
    if (current.unit.is === "block data" || (host && !host.refused && (host.open || host.unit.is !== "module")))
      throw new Refusal(
        "misplaced-statement",
        "An internal procedure, an interface body or a BLOCK DATA cannot contain procedures. Move them out.",
      );
  }

  private end(current: OpenUnit, at: Location, label: number | undefined, end: ParsedStatement & { is: "end" }): void {
    const { unit, body } = current;
    if (end.what === "module" && unit.is !== "module" && this.stack[0].unit.is === "module") {
      this.finish(1);
      return this.end(this.stack[0], at, label, end);
    }
    this.abandonDefinition(current);
    this.keepComments(current);
    if (label !== undefined) body.add({ at, label, is: "continue" });
    body.terminate(at, label);
    body.abandon();
    this.stack.pop();
    if (!current.refused && ((end.what && end.what !== unit.is) || (end.name && end.name !== unit.name)))
      throw new Refusal(
        "unbalanced-construct",
        `This END does not match ${`${unit.is} ${unit.name}`.trim().toUpperCase()}, of line ${unit.at.line}.`,
      );
  }

  /** Reports each unit that is still open as having no END, and closes it. The outermost `kept` stay open. */
  finish(kept = 0): void {
    for (const { unit, refused } of this.stack.splice(kept))
      if (!refused)
        this.diagnostics.error(
          unit.at,
          "unbalanced-construct",
          `The ${unit.is.toUpperCase()} that starts here has no END.`,
        );
  }
}
