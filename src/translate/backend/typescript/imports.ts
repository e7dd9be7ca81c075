// What a file uses from other modules, and the statements at its top that bring that in.

import { append } from "../../analysis/worklist";
import { RUN_TIME } from "./port";
import { BLANK_LINE, builtin, name } from "./tree/build";
import type { Binding, Node, Step } from "./tree/nodes";
import { bindingsIn } from "./tree/walk";

export type Imports = [module: string, bindings: Binding[]][];

export const isOwn = (module: string): boolean => module.startsWith(".");

/** What some statements use from other modules, by module. fishpak's modules come first. */
export function importsOf(steps: Step[]): Imports {
  const imports = new Map<string, Binding[]>();
  for (const binding of bindingsIn(steps)) if (binding.origin) append(imports, binding.origin.module, binding);
  for (const bindings of imports.values())
    bindings.sort((a, b) => ((a.origin?.name ?? "") < (b.origin?.name ?? "") ? -1 : 1));
  return [...imports].sort(([a], [b]) => Number(isOwn(a)) - Number(isOwn(b)) || (a < b ? -1 : 1));
}

export const isRounding = ({ origin }: Binding): boolean => origin?.module === RUN_TIME && origin.name === "fround";

function takenFrom(owner: Node, bindings: Binding[]): Step {
  const properties = bindings.map((binding) => ({ key: binding.origin?.name ?? binding.name, binding }));
  return { is: "destructuring", properties, owner };
}

/**
 * The top of a file. An engine loads an import each time that it is used, but folds a file's own constant into the code.
 * So `fround`, and whatever comes from a module that has a name in `namespaces`, is copied into a constant.
 */
export function headingFor(imports: Imports, namespaces: Map<string, Binding>): Step[] {
  const heading: Step[] = [];
  const copies: Step[] = [];
  for (const [module, all] of imports) {
    const namespace = namespaces.get(module);
    const bindings = all.filter((binding) => !isRounding(binding));
    if (bindings.length < all.length) copies.push(takenFrom(builtin("Math"), all.filter(isRounding)));
    if (namespace) copies.push(takenFrom(name(namespace), bindings));
    if (bindings.length > 0) heading.push({ is: "import", module, bindings, namespace });
  }
  return [...heading, BLANK_LINE, ...copies, BLANK_LINE];
}
