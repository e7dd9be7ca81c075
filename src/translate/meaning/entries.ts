// The entry points of a unit, which are its first statement and each ENTRY, with their arguments and results.

import { Refusal, type Location } from "../diagnostics";
import type { StatementSyntax } from "../syntax/tree";
import type { Area, Entry, Type, Variable } from "./model";
import { needsInterface } from "./procedure-references";
import { overlaid } from "./storage";
import type { Symbols } from "./symbols";
import { sameType } from "./types";

const isAssumedLength = (type: Type): boolean => type.base === "character" && type.length === undefined;

export interface Heading {
  name: string;
  at: Location;
  dummies: string[];
  /** The name of a function's result. */
  result?: string;
  label?: string;
}

/**
 * Finds the entry points, and marks their arguments and results. This comes first, because an ENTRY may follow the
 * declarations of its own arguments.
 */
export function headingsOf(statements: StatementSyntax[], symbols: Symbols): Heading[] {
  const { is, name, at, dummies, result = name } = symbols.unit;
  const headings: Heading[] = [{ name, at, dummies, result: is === "function" ? result : undefined }];
  for (const statement of statements) {
    if (statement.is !== "entry") continue;
    const { name, at, dummies, result = name } = statement;
    if (is === "function" || is === "subroutine")
      headings.push({ name, at, dummies, result: is === "function" ? result : undefined, label: `entry_${name}` });
    else symbols.diagnostics.error(at, "misplaced-statement", "ENTRY can only be in a SUBROUTINE or a FUNCTION.");
  }
  const taken = new Set<string>();
  for (const { name, at, result } of headings)
    symbols.attempt(at, () => {
      if (result) symbols.declare(result).role = "result";
      if (result) symbols.results.set(name, result);
      if (taken.has(name))
        throw new Refusal(
          "duplicate-definition",
          `This unit already has the name ${name.toUpperCase()}. Rename the ENTRY.`,
        );
      taken.add(name);
    });
  for (const { at, dummies, result } of headings)
    symbols.attempt(at, () => {
      const seen = new Set<string>();
      for (const dummy of dummies.filter((dummy) => dummy !== "*")) {
        const symbol = symbols.declare(dummy);
        if (seen.has(dummy) || taken.has(dummy) || symbol.role === "result")
          throw new Refusal(
            "conflicting-declaration",
            `The name ${dummy.toUpperCase()} is used twice. Rename the argument.`,
          );
        seen.add(dummy);
        symbol.role = "dummy";
      }
      if (result && dummies.includes("*"))
        throw new Refusal("misplaced-statement", "Only a SUBROUTINE can have alternate returns.");
    });
  return headings;
}

/**
 * All the results of a function share storage. Those of the same type become one variable, and if several types remain,
 * this returns the area in which they overlap.
 */
export function joinResults(headings: Heading[], symbols: Symbols): Area[] {
  const results: Variable[] = [];
  for (const { at, result } of headings) {
    if (!result) continue;
    symbols.attempt(at, () => {
      const variable = symbols.variable(result);
      const { type } = variable;
      const existing = results.find(
        (other) => sameType(other.type, type) || (isAssumedLength(type) && other.type.base === "character"),
      );
      if (existing) symbols.declare(result).entity = existing;
      else if (
        results.length > 0 &&
        [variable, results[0]].some((one) => needsInterface(one) || one.type.base === "derived")
      )
        throw new Refusal(
          "unsupported-feature",
          "The entries of a function that returns an array, a pointer or a structure must have one type.",
        );
      else if (results.length > 0 && (type.base === "character" || results[0].type.base === "character"))
        throw new Refusal(
          "invalid-declaration",
          "If one entry of a function is CHARACTER, all must be, with one length.",
        );
      else results.push(variable);
    });
  }
  return results.length > 1 ? [overlaid(results)] : [];
}

/** Builds an entry. This comes last, because only the body shows which dummy arguments are procedures. */
export function entryOf({ name, at, dummies, result, label }: Heading, symbols: Symbols): Entry {
  const entry: Entry = { name, at, dummies: [], alternates: 0 };
  for (const dummy of dummies) {
    const entity = symbols.resolve(dummy)?.entity;
    if (dummy === "*") entry.alternates++;
    else if (entity?.is === "variable" || entity?.is === "external") entry.dummies.push(entity);
  }
  const variable = result ? symbols.resolve(result)?.entity : undefined;
  if (variable?.is === "variable") entry.result = variable;
  if (label) entry.label = label;
  return entry;
}
