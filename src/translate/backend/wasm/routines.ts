// Writes a routine from its entry to its return.

import type { Expression, Routine } from "../../ir/index";
import { block, branch, label, local, set } from "./code/build";
import type { Node } from "./code/tree";
import type { Context } from "./context";
import { storedValue } from "./operands";
import { mark } from "./stack";
import { BodyWriter } from "./statements";
import { storeText } from "./text";
import { type Parts, zeroOf } from "./values";
import { type Received, Variables } from "./variables";

/** Writes a routine's statements into the function in hand, and gives its result. Characters are stored in `text`. */
export function writeBody(
  routine: Routine,
  received: Received[],
  text: { address: Node; length: Node },
  context: Context,
): Parts {
  const { frame } = context;
  const { returns, body } = routine;
  const [variables, end] = [new Variables(routine, context, text.length), label()];
  const zeros = returns && returns.base !== "character" ? zeroOf(returns) : [];
  const results = zeros.map(({ type }) => local(type));
  const give = (value?: Expression) => {
    if (value?.type.base === "character") storeText(text, value, context);
    else if (value) context.emit(...storedValue(value, context).map((part, k) => set(results[k], part)));
  };
  const [outer, start] = [frame.movesStack, frame.body.length];
  frame.movesStack = false;
  frame.open.push(routine);
  variables.enter(received);
  context.emit(...results.map((result, k) => set(result, zeros[k])));
  const last = body.findLast(({ is }) => is !== "comment");
  let jumps = false;
  const statements = context.capture(() => {
    const leave = (value?: Expression) => {
      give(value);
      context.emit(branch(end));
      jumps = true;
    };
    new BodyWriter(context, leave).write(last?.is === "return" ? body.filter((one) => one !== last) : body);
    if (last?.is === "return") new BodyWriter(context, give).write([last]);
  });
  for (const one of jumps ? [block(end, statements)] : statements) context.emit(one);
  variables.leave();
  if (frame.movesStack) {
    const { save, restore } = mark();
    frame.body.splice(start, 0, save);
    context.emit(restore);
  }
  frame.movesStack = outer;
  frame.open.pop();
  return results;
}
