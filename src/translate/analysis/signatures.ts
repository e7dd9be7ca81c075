// Writes out the signature of each procedure, once the forms are known.

import type { External, Type, Variable } from "./model";
import { type Cell, type Family, type Graph, rootOf } from "./graph";
import type { Passing, Signature } from "./program";

/** A procedure can be passed to itself, so a signature is cut off at this depth of procedures within procedures. */
const MAX_DEPTH = 4;

/** Characters of several lengths have no one length. */
function commonType(types: Type[]): Type {
  const [first] = types;
  if (first.base !== "character") return first;
  return types.every((type) => type.base === "character" && type.length === first.length)
    ? first
    : { base: "character" };
}

function passingOf(place: Cell, name: string, dummy: Variable | External | undefined, depth: number): Passing {
  if (place.ignored) return { is: "unused", name };
  if (place.family && dummy?.is !== "variable") {
    if (depth >= MAX_DEPTH) return { is: "unused", name };
    return { is: "procedure", name, signature: familySignature(rootOf(place.family), dummy?.type, depth + 1) };
  }
  const { form, offset, changed, variables, fixed, incoming } = place;
  const data = { is: "data", name, form, offset, changed } as const;
  if (dummy?.is === "variable") return { ...data, type: dummy.type };
  if (variables.length > 0) return { ...data, type: commonType(variables.map(({ type }) => type)) };
  const types = incoming.flatMap(({ actual }) => (actual.is === "procedure" ? [] : [actual.type]));
  if (fixed.length > 0 && fixed[0].is !== "data") return fixed[0];
  if (types.length > 0) return { ...data, type: commonType(types) };
  return fixed[0] ?? { is: "unused", name };
}

/** Places are named after a dummy, or else after an actual. */
function namesOf(places: Cell[]): string[] {
  const taken = new Set<string>();
  return places.map(({ variables, fixed, incoming }, i) => {
    const actual = incoming[0]?.actual;
    const hint = (variables[0] ?? fixed[0])?.name ?? (actual?.is === "designator" ? actual.variable.name : undefined);
    let name = hint ?? `arg${i + 1}`;
    while (taken.has(name)) name += i + 1;
    taken.add(name);
    return name;
  });
}

function familySignature(family: Family, declared: Type | undefined, depth: number): Signature {
  const places = family.places.map(rootOf);
  const sources = family.members.flatMap((member) => (member.origin === "source" ? [member.entry] : []));
  const results = family.members.flatMap(
    (member) => (member.origin === "source" ? member.entry.result?.type : member.signature.result) ?? [],
  );
  const calledAs = family.sites.find(({ call }) => "type" in call)?.call.callee.type;
  return {
    parameters: namesOf(places).map((name, i) => passingOf(places[i], name, undefined, depth)),
    result: results[0]?.base === "character" ? commonType(results) : (calledAs ?? results[0] ?? declared),
    alternates:
      sources.some(({ alternates }) => alternates > 0) ||
      family.sites.some(({ call }) => "taken" in call && !!call.taken),
  };
}

export function writeSignatures(graph: Graph): void {
  const done = new Set<unknown>();
  for (const [owner, procedure] of graph.procedures) {
    if (done.has(procedure)) continue;
    done.add(procedure);
    if (procedure.origin === "source") {
      const { dummies, result, alternates } = procedure.entry;
      const parameters = dummies.map((dummy) => passingOf(graph.cell(dummy), dummy.name, dummy, 0));
      procedure.signature = { parameters, result: result?.type, alternates: alternates > 0 };
    } else if (procedure.origin === "dummy" || procedure.origin === "missing") {
      procedure.signature = familySignature(graph.family(owner), "is" in owner ? owner.type : undefined, 1);
    }
  }
}
