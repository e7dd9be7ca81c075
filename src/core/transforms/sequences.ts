// Transforms sequences that lie in a caller's arrays, a block of them at a time.

import { type Values, copyIn, copyOut, paddedPitch, runIn, runOut } from "../runtime/copy";
import { scratch } from "../runtime/memory";
import { inCore } from "../runtime/plans";
import { type Kind, type Transform, planTransform } from "./kinds";
import { run } from "./plan";

/** Element j of sequence p in batch q is at `p·gap + j·step + q·batchGap`. */
export interface Layout {
  count: number;
  gap: number;
  step: number;
  batches: number;
  batchGap: number;
}

/** The sequences along the middle index of an array (inner, n, outer), whose elements are `stride` apart. */
export function middleIndex(inner: number, n: number, outer: number, stride = 1): Layout {
  if (inner === 1) return { count: outer, gap: n * stride, step: stride, batches: 1, batchGap: 0 };
  return { count: inner, gap: stride, step: inner * stride, batches: outer, batchGap: inner * n * stride };
}

/** Values in a block of sequences that have to be gathered. 64 kB: a rule of thumb for the cache. */
const SMALL_BLOCK = 1 << 13;
/**
 * Rows up to this long are copied as they lie, in one piece, even though their pitch may crowd a cache. A rule of
 * thumb, which affects only speed.
 */
const SHORT_ROW = 256;
/** Values in the largest block of interleaved sequences. 4 MB: a rule of thumb for the cache. */
const LARGE_BLOCK = 1 << 19;

/** How many sequences are copied at a time. */
function blockWidth({ rows, panel }: Transform, { count, gap }: Layout): number {
  if (count <= panel) return count;
  const values = gap === 1 ? LARGE_BLOCK : SMALL_BLOCK;
  return Math.min(count, panel * Math.max(1, Math.floor(values / (panel * rows))));
}

const isOnePanel = ({ panel }: Transform, { count, gap, step, batches }: Layout): boolean =>
  count <= panel && gap === 1 && step === count && batches === 1;

/** The short way for a small call, whose sequences fill the start of their array. */
function transformWhole(plan: Transform, values: Values, count: number): void {
  const at = scratch(count * plan.rows);
  runIn(values, 0, 1, count * plan.rows, at);
  run(plan, at, at, count, count);
  runOut(values, 0, 1, count * plan.rows, at);
}

/** Transforms in place the one sequence at the start of an array. */
export function transformOne(kind: Kind, n: number, scale: number, values: Values): void {
  return inCore(() => transformWhole(planTransform(kind, n, scale, 1, 1), values, 1));
}

/** Transforms in place. `b` holds the imaginary parts, if the transform has any. */
export function transformSequences(kind: Kind, n: number, scale: number, a: Values, b: Values | null, layout: Layout) {
  return inCore(() => {
    const plan = planTransform(kind, n, scale, layout.count, b ? 2 : 1);
    const { rows } = plan;
    if (rows === 0) return;
    if (!b && isOnePanel(plan, layout)) return transformWhole(plan, a, layout.count);
    const width = blockWidth(plan, layout);
    const pitch = width <= SHORT_ROW || width % 32 !== 0 ? width : paddedPitch(width);
    const re = scratch(pitch * rows);
    const im = b ? scratch(pitch * rows) : re;
    const sheet = { columns: width, rows, across: layout.gap, down: layout.step, pitch };
    for (let batch = 0; batch < layout.batches; batch++)
      for (let done = 0; done < layout.count; done += width) {
        const start = batch * layout.batchGap + done * layout.gap;
        sheet.columns = Math.min(width, layout.count - done);
        copyIn(a, start, sheet, re);
        if (b) copyIn(b, start, sheet, im);
        run(plan, re, im, pitch, sheet.columns);
        copyOut(a, start, sheet, re);
        if (b) copyOut(b, start, sheet, im);
      }
  });
}
