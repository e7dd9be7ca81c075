// Groups the steps of one level of cyclic reduction into tasks that may run in any order. The grouping depends on the
// schedule alone, so the sums are formed in the same order however many threads there are.

import { ROWS_ASIDE } from "../runtime/interface.generated";

/**
 * The row number that stands for a row set aside in a task's own workspace. It is negative, unlike those of the grid's
 * rows.
 */
export const aside = (place: number): number => -1 - place;
/** Where results that belong to no row go. Nothing is set aside going up, so any such row will do. */
export const UNWANTED = aside(0);

/** For the kernel `addProduct`: row `target` gains the product of the factors, applied to row `source`. */
export interface Product {
  factors: number[];
  source: number;
  target: number;
}

/** The work of one segment in one direction: elimination (going up) or back substitution (going down). */
export interface Step {
  /** The rows that it changes. */
  targets: number[];
  /** For the kernel `addFractions`. Each starts with its number of terms, and then its source. */
  records: number[][];
  products: Product[];
}

export const newStep = (targets: number[]): Step => ({ targets, records: [], products: [] });

export interface Task {
  /** Rows that are first moved aside, in order, and cleared. */
  moved: number[];
  fractions: Float64Array;
  products: Product[];
  /** Roughly how many tridiagonal solves the task makes. */
  terms: number;
}

/** Tasks none of which touches a row that another changes. */
export type Stage = Task[];

/**
 * A task holds about four panels of terms. That is enough to repay a task's overhead, and few enough that the long
 * segments make several tasks.
 */
const TERMS_IN_TASK = 64;

const termsOf = ({ records, products }: Step): number =>
  records.reduce((sum, [count]) => sum + count, 0) + TERMS_IN_TASK * products.length;

function groupsOf(steps: Step[], most: number): Step[][] {
  const groups: Step[][] = [];
  let terms = Infinity;
  for (const step of steps) {
    if (terms >= TERMS_IN_TASK || groups[groups.length - 1].length === most) {
      groups.push([]);
      terms = 0;
    }
    groups[groups.length - 1].push(step);
    terms += termsOf(step);
  }
  return groups;
}

/** The longest records come first, so that they pack into panels without gaps. */
function joined(records: number[][]): Float64Array {
  const all = new Float64Array(records.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const record of records.sort((a, b) => b[0] - a[0]))
    for (let k = 0; k < record.length; k++) all[at++] = record[k];
  return all;
}

const taskOf = (group: Step[], moved: number[]): Task => ({
  moved,
  fractions: joined(group.flatMap(({ records }) => records)),
  products: group.flatMap(({ products }) => products),
  terms: group.reduce((sum, step) => sum + termsOf(step), 0),
});

/**
 * Groups the steps of an elimination. Neighbouring segments both add to the row between them, so tasks that share such
 * a row go in different stages.
 */
export function goingUp(steps: Step[]): Stage[] {
  const stages: { tasks: Task[]; changed: Set<number> }[] = [];
  for (const group of groupsOf(steps, Infinity)) {
    const rows = group.flatMap(({ targets }) => targets);
    let stage = stages.find(({ changed }) => !rows.some((row) => changed.has(row)));
    if (!stage) stages.push((stage = { tasks: [], changed: new Set() }));
    stage.tasks.push(taskOf(group, []));
    for (const row of rows) stage.changed.add(row);
  }
  return stages.map(({ tasks }) => tasks);
}

/**
 * Groups the steps of a back substitution. Each step changes one row, which is first moved aside to be the source of
 * its records.
 */
export const goingDown = (steps: Step[]): Stage =>
  groupsOf(steps, ROWS_ASIDE).map((group) => {
    group.forEach(({ records }, place) => records.forEach((record) => (record[1] = aside(place))));
    return taskOf(
      group,
      group.flatMap(({ targets }) => targets),
    );
  });
