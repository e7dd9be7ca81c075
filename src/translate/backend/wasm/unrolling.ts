// Writes out each trip of a short loop with constant limits, such as one over the components of a vector. Its subscripts
// become constants, and the loop around it becomes the innermost, which is the one that is optimised.

import { anyEffect } from "../../analysis/effects";
import { integerOf } from "../../ir/evaluate";
import type { CountedLoop, Statement } from "../../ir/index";
import { bodiesOf, eachExpression, expressionsOf } from "../../ir/walk";
import { INTEGER, sameType } from "../../values/types";
import { i32, set } from "./code/build";
import type { Local } from "./code/tree";
import type { Context } from "./context";

/** The most trips, and the most nodes of the IR in all of them. Neither has been tuned finely. */
const MOST_TRIPS = 6;
const MOST_NODES = 800;

/** The values that the counter takes, and then the one that it is left with. */
function valuesOf(loop: CountedLoop): number[] | undefined {
  const [first, last, step] = [loop.first, loop.last, loop.step].map(integerOf);
  if (first === undefined || last === undefined || !step || !sameType(loop.counter.type, INTEGER)) return undefined;
  const trips = Math.floor((last - first) / step) + 1;
  return trips > 0 && trips <= MOST_TRIPS ? Array.from({ length: trips + 1 }, (_, k) => first + k * step) : undefined;
}

/** The nodes in a statement once it is written out. Only assignments, tests and other such loops are worth that. */
function sizeOf(statement: Statement): number {
  if (!["assignment", "if", "do", "comment"].includes(statement.is)) return Infinity;
  let size = 0;
  for (const e of expressionsOf(statement)) eachExpression(e, () => size++);
  for (const body of bodiesOf(statement)) for (const inner of body) size += sizeOf(inner);
  return statement.is === "do" ? size * ((valuesOf(statement)?.length ?? Infinity) - 1) : size;
}

/** Says whether it has written the loop. */
export function writeUnrolled(loop: CountedLoop, write: (body: Statement[]) => void, context: Context): boolean {
  const { counter, body } = loop;
  const { linker, frame } = context;
  const [values, home] = [valuesOf(loop), context.homeOf(counter)];
  const repeats = context.loops > 1 || (linker.loopDepths.get(frame.open[0]) ?? 0) > 0;
  if (!values || !repeats || home.is !== "value") return false;
  if (sizeOf({ ...loop, at: context.at }) > MOST_NODES) return false;
  if (anyEffect(body, ({ sets, calls }) => calls || sets.has(counter))) return false;
  for (const value of values.slice(0, -1)) {
    context.homes.set(counter, { is: "value", parts: [i32(value)] });
    write(body);
  }
  context.homes.set(counter, home);
  context.emit(set(home.parts[0] as Local, i32(values[values.length - 1])));
  return true;
}
