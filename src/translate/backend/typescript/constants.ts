// Named constants. Each is declared when it is first used, so that a port holds none that it does not need.

import type { NamedConstant } from "../../ir/index";
import { Context } from "./context";
import { exact } from "./operands";
import { builtinType } from "./tree/build";
import type { Binding } from "./tree/nodes";
import { structureOf } from "./tree/walk";

/** A FORMAT's text goes just before its routine's function. */
function declareFormat({ name, definition }: NamedConstant, context: Context): Binding {
  const binding = { name: context.port.names.topLevel(name, context.routine.unitName) };
  context.file.steps.push({
    at: context.at,
    is: "declaration",
    keyword: "const",
    binding,
    value: exact(definition, context),
  });
  return binding;
}

/** A PARAMETER is written in capitals. Routines that define one alike, as by an INCLUDE, share it. */
function declareParameter(constant: NamedConstant, { port, routine, translate }: Context): Binding {
  const value = exact(constant.definition, new Context(port, port.parameters, routine, translate));
  const key = `${constant.name} ${structureOf(value)}`;
  const known = port.constants.get(key);
  if (known) return known;
  const binding = port.parameters.exporting(port.names.topLevel(constant.name.toUpperCase(), routine.unitName));
  // Without a type it would have that of its one value, which TypeScript will not compare with another.
  const type = typeof constant.value === "object" ? undefined : builtinType(typeof constant.value);
  port.parameters.steps.push({
    at: constant.at,
    is: "declaration",
    keyword: "const",
    binding,
    type,
    value,
    exported: true,
  });
  port.constants.set(key, binding);
  return binding;
}

export function constantBinding(constant: NamedConstant, context: Context): Binding {
  const { constants } = context.port;
  const binding = constants.get(constant) ?? (constant.isFormat ? declareFormat : declareParameter)(constant, context);
  constants.set(constant, binding);
  return binding;
}
