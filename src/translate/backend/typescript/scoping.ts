// Finds the locals that can be declared where they are first set, as `const x = …` or `for (let i = …`.
//
// That is safe if every use of the variable lies in the scope of such a declaration: control enters a scope only at its
// top, so no value can reach a use from anywhere else.

import { effectsOf } from "../../analysis/effects";
import type { Statement, Variable } from "../../ir/index";
import { bodiesOf } from "../../ir/walk";

/** For each variable named, the assignments and loops that declare it, or null if some use is outside them all. */
type Sites = Map<Variable, object[] | null>;

function merge(sites: Sites, variable: Variable, more: object[] | null): void {
  const own = sites.get(variable);
  if (own && more) for (const site of more) own.push(site);
  else sites.set(variable, own === null ? null : more);
}

/** The statements inside an I/O statement are written in the same block as it. */
const isFlat = ({ is }: Statement) => is === "transfer" || is === "runtime";

function sitesIn(body: Statement[]): Sites {
  const sites: Sites = new Map();
  const declared = new Set<Variable>();
  for (const node of body.flatMap((one) => (isFlat(one) ? [one, ...bodiesOf(one).flat()] : one))) {
    const own: Sites = new Map();
    for (const inner of isFlat(node) ? [] : bodiesOf(node))
      sitesIn(inner).forEach((more, variable) => merge(own, variable, more));
    if (node.is === "do") own.set(node.counter, [node]);
    if (node.is === "assignment") own.set(node.target.variable, [node]);
    for (const variable of effectsOf(node).uses) own.set(variable, null);
    own.forEach((more, variable) => declared.has(variable) || merge(sites, variable, more));
    if (node.is === "assignment") declared.add(node.target.variable);
  }
  return sites;
}

/** Gives those of the candidates that need no other declaration, and the assignments and loops that declare them. */
export function narrowScopes(body: Statement[], candidates: Set<Variable>) {
  const found = [...sitesIn(body)].filter(([variable, sites]) => sites && candidates.has(variable));
  return {
    variables: new Set(found.map(([variable]) => variable)),
    sites: new Set(found.flatMap(([, sites]) => sites ?? [])),
  };
}
