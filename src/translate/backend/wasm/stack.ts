// The stack in linear memory, for storage whose size depends on the call or that each call needs anew.

import { add, cast, i32, load, local, op, set, store, sub, when } from "./code/build";
import type { Instruction, Node } from "./code/tree";
import { type Context, Message } from "./context";
import { STACK_LIMIT, STACK_POINTER } from "./layout";

const wordAt = (address: number): Node => load("i32", { address: i32(address) });

export const asDouble = (count: Node): Node => cast("f64", "convert_i32_u", count);

/** Two instructions, of which the second frees all that has been allocated since the first. */
export function mark(): { save: Instruction; restore: Instruction } {
  const top = local("i32");
  return { save: set(top, wordAt(STACK_POINTER)), restore: store({ address: i32(STACK_POINTER) }, top) };
}

export function clear(address: Node, size: Node, context: Context): void {
  context.emit({ is: "effect", name: "memory.fill", args: [address, i32(0), size] });
}

/** Allocates bytes. Their count is an f64, so that one that is too large cannot wrap round. */
export function allocate(bytes: Node, what: string, context: Context): { address: Node; size: Node } {
  context.linker.usesStack = context.frame.movesStack = true;
  const address = context.pin(wordAt(STACK_POINTER));
  const room = asDouble(sub(wordAt(STACK_LIMIT), address));
  const growth = context.capture(() => {
    const message = new Message(context);
    const needed = message.add(bytes);
    message.send((machine, args) => {
      if (!machine.heap.growStack(needed(machine, args))) throw new RangeError(`There is no memory for ${what}`);
    });
  });
  context.emit(when(op("gt", bytes, room), growth));
  const size = context.pin(cast("i32", "trunc_sat_f64_u", bytes));
  context.emit(store({ address: i32(STACK_POINTER) }, add(address, op("and", add(size, 15), -16))));
  return { address, size };
}
