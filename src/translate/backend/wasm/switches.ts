// Jumps to one of several cases. WebAssembly needs a level of nesting for each, so many cases are split into groups.

import { block, branch, constant, i32, label, op, set, sub } from "./code/build";
import type { Instruction, Label, Local, Node } from "./code/tree";

/** The cases in one group. */
const GROUP = 64;
/** A table of jumps may have this many entries for each value. */
const SPARSEST_TABLE = 4;

const grouped = <T>(list: T[]): T[][] =>
  Array.from({ length: Math.ceil(list.length / GROUP) }, (_, k) => list.slice(k * GROUP, (k + 1) * GROUP));

/** Runs `choose`, which branches to one of the labels, and then that label's body and those after it. */
const nested = (choose: Instruction[], labels: Label[], bodies: Instruction[][]): Instruction[] =>
  bodies.reduce((before, body, k) => [block(labels[k], before), ...body], choose);

/** Runs the body that the selector numbers from 0, and those after it. The selector may be changed on the way. */
export function fallingThrough(selector: Local, bodies: Instruction[][]): Instruction[] {
  return grouped(bodies).map((group, g) => {
    const [labels, miss] = [group.map(label), label()];
    const choose: Instruction = { is: "switch", index: sub(selector, g * GROUP), labels: [...labels, miss] };
    return block(miss, [...nested([choose], labels, group), set(selector, i32((g + 1) * GROUP))]);
  });
}

interface Case {
  values: (number | bigint)[];
  body: Instruction[];
}

function choice(selector: Node, cases: Case[], labels: Label[], miss: Label): Instruction[] {
  const entries = cases.flatMap(({ values }, k) => values.map((value) => ({ value, to: labels[k] })));
  const least = entries.reduce((a, { value }) => Math.min(a, Number(value)), Infinity);
  const span = entries.reduce((a, { value }) => Math.max(a, Number(value) - least + 1), 0);
  if (selector.type !== "i32" || span === 0 || span > SPARSEST_TABLE * entries.length)
    return [
      ...entries.map(({ value, to }) => branch(to, op("eq", selector, constant(selector.type, value)))),
      branch(miss),
    ];
  const table = Array<Label>(span + 1).fill(miss);
  for (const { value, to } of entries) table[Number(value) - least] = to;
  return [{ is: "switch", index: sub(selector, least), labels: table }];
}

/** Runs the one case that has the selector's value, or else `otherwise`. */
export function selection(selector: Node, cases: Case[], otherwise: Instruction[]): Instruction {
  const end = label();
  const groups = grouped(cases).map((group) => {
    const [labels, miss] = [group.map(label), label()];
    return block(
      miss,
      nested(
        choice(selector, group, labels, miss),
        labels,
        group.map(({ body }) => [...body, branch(end)]),
      ),
    );
  });
  return block(end, [...groups, ...otherwise]);
}
