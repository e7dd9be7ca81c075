// A routine that is given a section with a stride now and then is usually given contiguous arrays. So an innermost loop along
// views whose first strides are not known gets a second version, for when they are all 1, which can run in SIMD.

import { effectsOfValues } from "../../analysis/effects";
import type { CountedLoop, Expression, Place, Variable } from "../../ir/index";
import { eachExpression, eachStatement, expressionsOf, hasSideEffects, isSimple } from "../../ir/walk";
import { i32, op, when } from "./code/build";
import type { Node } from "./code/tree";
import type { Context } from "./context";
import { descriptorOf } from "./operands";

/** The view variables along whose first dimension a loop runs, if it is innermost and can change no view. */
function viewsAlong({ counter, body }: CountedLoop, { linker }: Context): Place[] {
  const views = new Map<Variable, Place>();
  const note = (e: Expression) => {
    if (e.is !== "place" || e.variable.role !== "referent" || e.within?.is !== "place" || !isSimple(e.within)) return;
    const isAlong = effectsOfValues(e.subscripts.slice(0, 1)).uses.has(counter);
    if (isAlong && linker.facts.strideOf(e.within, 0) === undefined) views.set(e.within.variable, e.within);
  };
  let isPlain = true;
  eachStatement(body, (s) => {
    isPlain &&= s.is === "if" || s.is === "comment" || (s.is === "assignment" && s.target.type.base !== "view");
    for (const e of isPlain ? expressionsOf(s) : []) {
      eachExpression(e, note);
      isPlain &&= !hasSideEffects(e);
    }
  });
  return isPlain ? [...views.values()] : [];
}

/** `write` writes the loop, and may be run twice. */
export function withUnitStrides(loop: CountedLoop, write: () => void, context: Context): void {
  const { unitStrides, linker, at } = context;
  const views = linker.facts.views.makers.size > 0 ? viewsAlong(loop, context) : [];
  if (views.length === 0 || [loop.first, loop.last, loop.step].some(hasSideEffects)) return write();
  const areUnit = views.reduce<Node>(
    (all, view) => op("and", all, op("eq", descriptorOf(view, context).dimensions[0].stride, 1)),
    i32(1),
  );
  for (const { variable } of views) unitStrides.add(variable);
  const contiguous = context.capture(write);
  unitStrides.clear();
  context.at = at;
  context.emit(when(areUnit, contiguous, context.capture(write)));
}
