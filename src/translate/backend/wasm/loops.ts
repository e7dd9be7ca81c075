// Counted loops. One whose counter is an INTEGER in a local that its body leaves alone is kept whole for the optimiser.

import { placeOf, tripsOf } from "../../ir/build";
import type { CountedLoop } from "../../ir/index";
import { sizeOf } from "../../values/types";
import { arithmetic, compare } from "./arithmetic";
import { branch, label, local, loop, numberOf, set, sub, when } from "./code/build";
import type { Counted, Instruction, Local, Node } from "./code/tree";
import { assignedIn } from "./code/walk";
import type { Context } from "./context";
import { scalarOf } from "./operands";
import { cellOf } from "./places";
import { integerTrips, primitive } from "./primitives";

export function writeLoop(source: CountedLoop, writeBody: () => Instruction[], context: Context): void {
  const { counter, fixedTrips } = source;
  const [first, last, step] = [source.first, source.last, source.step].map((e) => context.pin(scalarOf(e, context)));
  const { at } = context;
  const body = writeBody();
  context.at = at;
  const cell = cellOf(placeOf(counter), context);
  const [value] = cell.load();
  if (
    value.is === "local" &&
    counter.type.base === "integer" &&
    sizeOf(counter.type) === 4 &&
    !assignedIn(body).has(value)
  ) {
    const [any, count] = integerTrips(first, last, step, context);
    const trips = local("i32");
    const counted: Counted = { is: "counted", counter: value, trips, step: step as Counted["step"], body };
    return context.emit(set(value, first), when(any, [set(trips, count), counted]));
  }
  const advance = context.capture(() => cell.store(arithmetic("+", cell.load(), [step], counter.type, context)));
  let test: Node = compare((numberOf(step) ?? 0) > 0 ? "<=" : ">=", value, last);
  if (fixedTrips) {
    const trips: Local = local("f64");
    context.emit(
      set(trips, primitive(tripsOf(source) as Parameters<typeof primitive>[0], [[first], [last], [step]], context)[0]),
    );
    advance.push(set(trips, sub(trips, 1)));
    test = compare(">", trips, 0);
  }
  cell.store([first]);
  const again = label();
  context.emit(when(test, [loop(again, [...body, ...advance, branch(again, test)])]));
}
