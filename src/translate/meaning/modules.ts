// USE, and which names of a module it can see.

import { Refusal } from "../diagnostics";
import type { Specification } from "../syntax/tree";
import type { Scope, SymbolEntry } from "./scope";
import type { Symbols } from "./symbols";

/** What PUBLIC and PRIVATE say. */
export class Access {
  private isPublic = true;
  private readonly exceptions = new Map<string, boolean>();

  /** With no names, this sets the default. */
  set(access: "public" | "private", names: string[]): void {
    if (names.length === 0) this.isPublic = access === "public";
    for (const name of names) this.exceptions.set(name, access === "public");
  }

  exportsOf({ symbols }: Scope): Map<string, SymbolEntry> {
    return new Map([...symbols].filter(([name]) => this.exceptions.get(name) ?? this.isPublic));
  }
}

/** A name may come by several routes, and the generics of several modules join. */
function merged(old: SymbolEntry, added: SymbolEntry): SymbolEntry {
  const differs = (key: "entity" | "derived") => old[key] && added[key] && old[key] !== added[key];
  const isGeneric = old.specifics && added.specifics;
  const isSame = isGeneric || (old.entity === added.entity && !differs("derived"));
  if (!isSame || differs("derived")) return { ...old, rival: added.module };
  const specifics = (old.specifics || added.specifics) && [
    ...new Set([...(old.specifics ?? []), ...(added.specifics ?? [])]),
  ];
  return { ...old, specifics, derived: old.derived ?? added.derived };
}

export type Use = Extract<Specification, { is: "use" }>;

/** Gives false if the module could not be read. A rename in any of the `others` of its scope hides the old name too. */
export function use({ module, only, names }: Use, others: Use[], symbols: Symbols): boolean {
  const exports = symbols.environment.exportsOf(module, symbols.at);
  if (!exports) return false;
  const own = symbols.scope.symbols;
  const add = (name: string, symbol: SymbolEntry) => {
    const [old, added] = [own.get(name), { ...symbol, module: symbol.module ?? module }];
    if (old && old.module === undefined && !old.entity)
      throw new Refusal(
        "conflicting-declaration",
        `${name.toUpperCase()} is in ${module.toUpperCase()} too. Rename one, or leave it out with ONLY.`,
      );
    own.set(name, !old ? added : old.module === undefined ? old : merged(old, added));
  };
  const elsewhere = others.flatMap((other) => (other.module === module ? other.names : []));
  const renamed = new Set(
    [...names, ...elsewhere.filter(({ local, remote }) => local !== remote)].map(({ remote }) => remote),
  );
  if (!only) for (const [name, symbol] of exports) if (!renamed.has(name)) add(name, symbol);
  const missing = names.filter(({ local, remote }) => {
    const symbol = exports.get(remote);
    if (symbol) add(local, symbol);
    return !symbol;
  });
  for (const { remote } of missing)
    symbols.diagnostics.error(
      symbols.at,
      "missing-module",
      `The module ${module.toUpperCase()} has no public ${remote.toUpperCase()}.`,
    );
  return missing.length === 0;
}
