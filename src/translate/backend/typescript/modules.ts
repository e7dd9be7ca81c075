// Declares the variables of a module, or those that a host shares with its internal procedures, as one object.

import type { Block, Routine, Variable } from "../../ir/index";
import { allocationOf, initialise, needsInitialising } from "./allocation";
import { Context } from "./context";
import { translate } from "./expressions";
import { declaredAccess } from "./parts";
import type { File, Port } from "./port";
import { BLANK_LINE, cast, literal, member, name } from "./tree/build";
import type { Node, Step } from "./tree/nodes";
import { valueTypeOf } from "./types";

/** A block's variable as its owner sees it, which is with its initial values. */
function variableOf({ areas }: Block): Variable {
  const variables = areas.map(({ members }) => members[0]);
  return variables.find(({ initial }) => initial.length > 0) ?? variables[0];
}

/** Tells every routine where to find the variables. They are declared later, where their owner stands. */
export function placeOwned(owner: Routine, blocks: Block[], port: Port): void {
  const keys = new Set<string>();
  for (const block of blocks) {
    // The BLOCK constructs of one host may each have a variable of the same name.
    let key = port.names.plain(variableOf(block).name);
    while (keys.has(key)) key += "_";
    keys.add(key);
    port.remarks.on(variableOf(block));
    port.blocks.set(block, { binding: port.variablesOf(owner), properties: new Map([[0, key]]) });
  }
}

export function ownedDeclarations(owner: Routine, blocks: Block[], file: File, port: Port): Step[] {
  const context = new Context(port, file, owner, translate);
  const binding = port.variablesOf(owner);
  const order = new Map(owner.variables.map(({ shared }, k) => [shared?.area.block, k]));
  const lineOf = (block: Block) => variableOf(block).at.line;
  const inOrder = blocks.toSorted((a, b) => lineOf(a) - lineOf(b) || (order.get(a) ?? 0) - (order.get(b) ?? 0));
  const members = inOrder.map((block) => {
    const variable = variableOf(block);
    const key = port.blocks.get(block)?.properties?.get(0) as string;
    return { variable, key, form: port.representation.layoutOf(variable).form };
  });
  const properties = members.map(({ variable, key, form }) => {
    const { at, type } = variable;
    const allocate = () => allocationOf(variable, declaredAccess(variable, form, name(binding)), context);
    const value: Node = port.diagnostics.attempt(at, allocate) ?? literal(undefined);
    const isNull = type.base === "view" && form === "value";
    return { ...port.remarks.on(variable), key, value: isNull ? cast(value, valueTypeOf(type, port)) : value };
  });
  return context.block(() => {
    context.add({ is: "record", binding, properties, exported: true });
    for (const { variable, key, form } of members) {
      context.at = variable.at;
      if (needsInitialising(variable, form)) initialise(variable, form, member(name(binding), key), context);
    }
    context.add({ ...BLANK_LINE });
  });
}
