// A statement function is written out wherever it is used.

import type { Expression, InlineFunction } from "../../ir/index";
import { hasSideEffects } from "../../ir/walk";
import { copied } from "./code/build";
import type { Context, Home } from "./context";
import { storedValue } from "./operands";
import { textInMemory } from "./text";
import { inMemory } from "./variables";

/** Runs `write` while the formals stand for the values of the arguments. */
export function withFormals<T>(
  { formals, body }: InlineFunction,
  args: Expression[],
  context: Context,
  write: () => T,
): T {
  const acts = hasSideEffects(body) || args.some(hasSideEffects);
  const homes = formals.map((formal, k): Home => {
    if (formal.type.base === "character") return inMemory(formal, textInMemory(args[k], context, acts), [], context);
    const parts = storedValue(args[k], context);
    // A function that the body calls may change the formal, which therefore cannot be a constant.
    return { is: "value", parts: parts.map((part) => (acts ? copied(part, context.frame.body) : context.pin(part))) };
  });
  formals.forEach((formal, k) => context.homes.set(formal, homes[k]));
  return write();
}
