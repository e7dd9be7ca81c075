// Numbers a function's locals. Temporaries share numbers, because an engine's work on each block grows with their count.

import type { Definition, Instruction, Local, Node, ValueType } from "./tree";
import { eachNode, eachNodeOf, eachTarget, eachWithin } from "./walk";

interface Lifetime {
  start: number;
  end: number;
}

/** The lifetimes come in the order of their starts. A local that is live on entry to a loop lives to the loop's end. */
function lifetimesOf({ body, results }: Definition): Map<Local, Lifetime> {
  const lifetimes = new Map<Local, Lifetime>();
  const loops: { start: number; needs: Set<Lifetime> }[] = [];
  let now = 0;
  const note = (node: Node) => {
    if (node.is !== "local") return;
    const lifetime = lifetimes.get(node);
    if (!lifetime) return void lifetimes.set(node, { start: now, end: now });
    lifetime.end = now;
    let outermost = loops.length;
    while (outermost > 0 && loops[outermost - 1].start > lifetime.start) outermost--;
    if (outermost < loops.length) loops[outermost].needs.add(lifetime);
  };
  const visit = (instruction: Instruction) => {
    now++;
    if (instruction.is === "loop") loops.push({ start: now, needs: new Set() });
    eachNodeOf(instruction, note);
    eachTarget(instruction, note);
    eachWithin(instruction, visit);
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
  lifetimesOf(definition).forEach(({ start, end }, one) => {
    if (numbers.has(one)) return;
    if (one.lasting) return void numbers.set(one, fresh(one.type));
    const pool = (shared[one.type] ??= []);
    let register = pool.find(({ freeAfter }) => freeAfter < start);
    if (!register) pool.push((register = { number: fresh(one.type), freeAfter: end }));
    register.freeAfter = end;
    numbers.set(one, register.number);
  });
  return { numbers, types };
}
