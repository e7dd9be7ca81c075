// The comments that go with a field or a module's variable: the source's own, and the shape that its type leaves out.

import type { Location } from "../../diagnostics";
import { valueOf } from "../../ir/evaluate";
import type { Comment, Expression, Variable } from "../../ir/index";
import { routinesOf } from "../../ir/walk";
import type { Port } from "./port";
import type { OwnLine } from "./tree/nodes";

const boundText = (bound: Expression): string =>
  bound.is === "named" ? bound.constant.name.toUpperCase() : String(valueOf(bound) ?? "*");

/** The shape of an array as Fortran declares it. A scalar has none. */
function shapeOf({ name, type, bounds }: Variable): string | undefined {
  const dimensions =
    type.base === "view"
      ? new Array<string>(type.rank).fill(":")
      : bounds.map(({ lower, upper = lower }) =>
          (valueOf(lower) === 1 ? [upper] : [lower, upper]).map(boundText).join(":"),
        );
  return dimensions.length > 0 ? `${name.toUpperCase()}(${dimensions.join(",")})` : undefined;
}

/** Takes comments out of the routines' headings. It must be asked before the rest of a heading is written. */
export class Remarks {
  private readonly byLine = new Map<string, Comment>();
  private readonly known = new Map<object, OwnLine>();

  constructor(private readonly port: Port) {
    for (const { heading } of routinesOf(port.program))
      for (const comment of heading) this.byLine.set(`${comment.at.file}:${comment.at.line}`, comment);
  }

  private take({ file }: Location, line: number): string | undefined {
    const comment = this.byLine.get(`${file}:${line}`);
    return comment?.text.trim() ? this.port.unwritten([comment]).at(0) : undefined;
  }

  /** The comments on the line of a declaration and just above it. */
  on(declared: Variable | { is?: undefined; at: Location }): OwnLine {
    const { at } = declared;
    const known = this.known.get(declared);
    if (known) return known;
    const notes = [declared.is && shapeOf(declared), this.take(at, at.line)?.trim()].filter(Boolean);
    const above: string[] = [];
    for (let text; (text = this.take(at, at.line - 1 - above.length));) above.unshift(text);
    const remarks = { at, above, note: notes.join(": ") || undefined };
    this.known.set(declared, remarks);
    return remarks;
  }
}
