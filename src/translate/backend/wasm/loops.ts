// Counted loops. One whose counter is an INTEGER in a local that its body leaves alone is kept whole for the optimiser.

import type { Facts } from "../../analysis/analyse";
import { Slot } from "../../analysis/call-graph";
import { anyEffect } from "../../analysis/effects";
import { placeOf, tripsOf } from "../../ir/build";
import type { Block, CountedLoop, Variable } from "../../ir/index";
import { eachStatement, hasSideEffects } from "../../ir/walk";
import { isIntrinsic, sizeOf } from "../../values/types";
import { arithmetic, compare } from "./arithmetic";
import { branch, copied, label, local, loop, numberOf, set, sub, when } from "./code/build";
import type { Counted, Instruction, Local, Node } from "./code/tree";
import { assignedIn } from "./code/walk";
import type { Context, InMemory } from "./context";
import { scalarOf } from "./operands";
import { cellOf } from "./places";
import { integerTrips, primitive } from "./primitives";

/** Whether control can leave a loop other than by ending it. */
function jumpsOut(loop: CountedLoop): boolean {
  const labels = new Set([loop.label]);
  let jumps = false;
  eachStatement(loop.body, (s) => {
    if (s.is === "break" || s.is === "continue" || s.is === "enter") jumps ||= !labels.has(s.label);
    else if ("label" in s) labels.add(s.label);
    jumps ||= s.is === "return";
  });
  return jumps;
}

/** Whether a piece of storage is a scalar that is reached only by name: a local, or a variable of a module or a host. */
function isLoneScalar(region: object, { graph }: Facts): boolean {
  if (region instanceof Slot) return !region.viewed;
  const { owner, areas } = region as Partial<Block>;
  const [variable, ...others] = owner && areas ? areas[0].members : [region as Variable | { is?: undefined }];
  if (others.length > 0 || variable.is !== "variable" || variable.role === "field") return false;
  return variable.bounds.length === 0 && isIntrinsic(variable.type) && !graph.slot(variable).viewed;
}

/** Runs `write` with the counter in a local, if it is in memory but nothing else can see it meanwhile. */
export function withCounterInLocal(loop: CountedLoop, write: () => void, context: Context): void {
  const { counter, first, last, step, body } = loop;
  const home = context.homeOf(counter);
  if (home.is !== "memory" || !home.regions) return write();
  const others = [...context.homes.values()].filter((other) => other !== home && other.is === "memory") as InMemory[];
  const isSeen = [...home.regions].some(
    (region) => !isLoneScalar(region, context.linker.facts) || others.some(({ regions }) => regions?.has(region)),
  );
  const calls = [first, last, step].some(hasSideEffects) || anyEffect(body, (effects) => effects.calls);
  if (isSeen || calls || jumpsOut(loop)) return write();
  const cell = cellOf(placeOf(counter), context);
  const parts = cell.load().map((part) => copied(part, context.frame.body));
  context.homes.set(counter, { is: "value", parts });
  write();
  context.homes.set(counter, home);
  cell.store(parts);
}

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
