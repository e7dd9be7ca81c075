// One file of the port: its imports, and its lines.

import type { Location } from "../diagnostics";
import type { Names } from "./names";
import type { Port } from "./port";

export interface Line {
  text: string;
  depth: number;
  at?: Location;
  /** A comment, which is never broken. */
  verbatim?: boolean;
  /** A remark to go at its end. */
  remark?: string;
  /** A declaration that is left out if nothing uses it. */
  optional?: boolean;
}

/** A comment's text with nothing in it that could end the line, or that a tool would obey. */
export const inert = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Zs}\p{Cf}]/gu, " ")
    .replace(/<(?=\/script|!--)/gi, "< ")
    .replace(/^(?=[\s/]*(@ts-|eslint|[#@] ?source))/, "- ")
    .trimEnd();

/** The five blanks that lead to column 7 are dropped, and a comment with no text is a blank line. */
export function commentLine(text: string, depth: number): Line {
  const words = inert(text.replace(/^ {1,5}/, ""));
  return { text: words && `// ${words}`, depth, verbatim: true };
}

export class Module {
  readonly lines: Line[] = [];
  /** By module, then by the name that it exports. */
  readonly imports = new Map<string, Map<string, { local: string; isType: boolean }>>();
  private readonly hoisted = new Map<object, string>();

  /** `name` has no extension. */
  constructor(
    readonly name: string,
    readonly port: Port,
  ) {}

  get names(): Names {
    return this.port.names;
  }

  get typed(): boolean {
    return this.port.typed;
  }

  /** What a name from fishpak, or from another file of the port, is called here. */
  import(from: string, name: string, isType = false): string {
    if (from === `./${this.name}.js`) return name;
    const local = from.startsWith(".") ? name : this.names.imported(from, name);
    if (!this.imports.has(from)) this.imports.set(from, new Map());
    this.imports.get(from)?.set(name, { local, isType });
    return local;
  }

  hoist(key: object, hint: string, owner: string, value: () => string, at: Location): string {
    let name = this.hoisted.get(key);
    if (name !== undefined) return name;
    this.hoisted.set(key, (name = this.names.topLevel(hint, owner)));
    this.lines.push({ text: `const ${name} = ${value()};`, depth: 0, at });
    return name;
  }

  /** A blank line, unless there is one. */
  gap(): void {
    if (this.lines.at(-1)?.text) this.lines.push({ text: "", depth: 0 });
  }
}
