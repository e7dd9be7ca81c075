// One file of the port: its imports, and its lines.

import type { Location } from "../diagnostics";
import type { Names } from "./names";

export interface Line {
  text: string;
  depth: number;
  at?: Location;
  /** A comment, which is never broken. */
  verbatim?: boolean;
  /** A remark to go at its end. */
  remark?: string;
}

export class Module {
  readonly lines: Line[] = [];
  /** By module, then by the name that it exports. */
  readonly imports = new Map<string, Map<string, { local: string; isType: boolean }>>();
  private readonly hoisted = new Map<object, string>();

  /** `name` has no extension. */
  constructor(
    readonly name: string,
    readonly names: Names,
    readonly typed: boolean,
  ) {}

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
