// Numbers a function's locals. Temporaries share numbers, because an engine's work on each block grows with their count.

import type { Definition, Instruction, Local, Node, ValueType } from "./tree";
import { bodiesOf, eachNode, nodesOf, targetsOf } from "./walk";

interface Lifetime {
  start: number;
  end: number;
}

/** The lifetimes come in the order of their starts. A local that is live on entry to a loop lives to the loop's end. */
function lifetimesOf({ body, results }: Definition): Map<Local, Lifetime> {
  const lifetimes = new Map<Local, Lifetime>();
  const loops: { start: number; needs: Lifetime[] }[] = [];
  let now = 0;
  const note = (node: Node) => {
    if (node.is !== "local") return;
    const lifetime = lifetimes.get(node);
    if (!lifetime) return void lifetimes.set(node, { start: now, end: now });
    lifetime.end = now;
    loops.find(({ start }) => start > lifetime.start)?.needs.push(lifetime);
  };
  const visit = (instruction: Instruction) => {
    now++;
    if (instruction.is === "loop") loops.push({ start: now, needs: [] });
    for (const node of nodesOf(instruction)) eachNode(node, note);
    targetsOf(instruction).forEach(note);
    for (const inner of bodiesOf(instruction)) inner.forEach(visit);
    if (instruction.is === "loop") for (const lifetime of loops.pop()?.needs ?? []) lifetime.end = now;
  };
  body.forEach(visit);
  now++;
  for (const node of results) eachNode(node, note);
  return lifetimes;
}

/** Gives each local's number, and the types of those that follow the parameters. This is linear-scan allocation. */
export function allocate(definition: Definition): { numbers: Map<Local, number>; types: ValueType[] } {
  const { parameters } = definition;
  const numbers = new Map(parameters.map((parameter, k) => [parameter, k]));
  const types: ValueType[] = [];
  const shared: Partial<Record<ValueType, { number: number; freeAfter: number }[]>> = {};
  const fresh = (type: ValueType) => parameters.length + types.push(type) - 1;
  for (const [one, { start, end }] of lifetimesOf(definition)) {
    if (numbers.has(one)) continue;
    if (one.lasting) {
      numbers.set(one, fresh(one.type));
      continue;
    }
    const pool = (shared[one.type] ??= []);
    let register = pool.find(({ freeAfter }) => freeAfter < start);
    if (!register) pool.push((register = { number: fresh(one.type), freeAfter: end }));
    register.freeAfter = end;
    numbers.set(one, register.number);
  }
  return { numbers, types };
}
