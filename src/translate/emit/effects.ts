// Which variables a statement itself names and sets, leaving aside the statements within it.

import { type Structured, bodiesOf, hasEffect } from "../flow/structured";
import type { DoControl, Expression, Item, Statement, Variable } from "../analysis/model";
import { eachExpression, expressionsOf } from "../analysis/model";

export interface Effects {
  /** Those that it names, apart from a plain target, and from a loop's variable within that loop. */
  uses: Set<Variable>;
  sets: Set<Variable>;
  /** Its implied DO loops. */
  loops: DoControl[];
  /** Whether it calls something that could change a variable unseen. */
  calls: boolean;
}

export function addUses(value: Expression | undefined, effects: Effects, bound: Variable[] = []): Effects {
  if (value)
    eachExpression(value, (part) => {
      if (part.is === "designator" && !bound.includes(part.variable)) effects.uses.add(part.variable);
      if (part.is === "statement-call") addUses(part.callee.body, effects);
    });
  if (value) effects.calls ||= hasEffect(value);
  return effects;
}

export const noEffects = (): Effects => ({ uses: new Set(), sets: new Set(), loops: [], calls: false });

function addItems(items: Item[], reading: boolean, effects: Effects, bound: Variable[]): void {
  for (const item of items)
    if (item.is === "implied-do") {
      for (const limit of [item.first, item.last, item.step]) addUses(limit, effects, bound);
      effects.loops.push(item);
      effects.sets.add(item.variable);
      addItems(item.items, reading, effects, [...bound, item.variable]);
    } else {
      addUses(item, effects, bound);
      if (reading && item.is === "designator") effects.sets.add(item.variable);
    }
}

/** Of the items of an output list. */
export function effectsOfItems(items: Item[]): Effects {
  const effects = noEffects();
  addItems(items, false, effects, []);
  return effects;
}

function find(node: Structured): Effects {
  const effects = noEffects();
  const use = (...values: (Expression | undefined)[]) => values.forEach((value) => addUses(value, effects));
  const both = (variable?: Variable) => variable && [effects.uses, effects.sets].forEach((set) => set.add(variable));
  const bothOf = (value?: Expression) => (use(value), value?.is === "designator" && both(value.variable));
  if (node.is === "assignment") {
    use(node.value, node.target.subscripts.length || node.target.substring ? node.target : undefined);
    effects.sets.add(node.target.variable);
  } else if (node.is === "do") {
    use(node.first, node.last, node.step);
    effects.sets.add(node.variable);
  } else if (node.is === "read" || node.is === "write" || node.is === "file") {
    [node.status, ...Object.values(node.specifiers)].forEach(bothOf);
    (node.unit?.type.base === "character" ? bothOf : use)(node.unit);
    if (node.is === "file") return effects;
    const { editing } = node;
    if (editing.is === "text") use(editing.value);
    for (const variable of editing.is === "namelist"
      ? editing.group.members
      : editing.is === "assigned"
        ? [editing.variable]
        : [])
      both(variable);
    addItems(node.items, node.is === "read", effects, []);
  } else if (node.is === "intrinsic-call")
    node.args.forEach((arg, k) => (node.sets.includes(k) ? bothOf(arg) : use(arg)));
  else if (node.is === "repeat") use(node.condition);
  else if (!["block", "dispatch", "break", "continue", "enter"].includes(node.is))
    use(...expressionsOf(node as Statement));
  if (node.is === "call") effects.calls = (both(node.taken), true);
  return effects;
}

const known = new WeakMap<Structured, Effects>();

export function effectsOf(node: Structured): Effects {
  let effects = known.get(node);
  if (!effects) known.set(node, (effects = find(node)));
  return effects;
}

/** Whether the test holds for any statement of a body, at any depth. */
export const anyIn = (body: Structured[], test: (effects: Effects) => boolean): boolean =>
  body.some((node) => test(effectsOf(node)) || bodiesOf(node).some((inner) => anyIn(inner, test)));
