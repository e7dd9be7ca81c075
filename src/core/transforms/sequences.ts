// Transforms sequences that lie in a caller's arrays, a block of them at a time.

import { type Values, copyIn, copyOut, paddedPitch, runIn, runOut } from "../runtime/copy";
import { scratch, wholeLines } from "../runtime/memory";
import { inCore } from "../runtime/plans";
import { inParts, isWorthSharing } from "../runtime/share";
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

/**
 * The number of values in a block of sequences that must be gathered from strided storage. 64 kB is a rule of thumb for
 * the cache.
 */
const SMALL_BLOCK = 1 << 13;
/**
 * Rows up to this long are not padded, so that a block can be copied in one piece, even though their pitch may cause
 * cache conflicts. The figure is a rule of thumb, and affects only speed.
 */
const SHORT_ROW = 256;
/** The number of values in the largest block of interleaved sequences. 4 MB is a rule of thumb for the cache. */
const LARGE_BLOCK = 1 << 19;
/**
 * With threads the largest block is 64 MB. Only the calling thread can copy, so copying is the bottleneck, and whole
 * rows are copied several times as fast as pieces of them.
 */
const SHARED_BLOCK = 1 << 23;

/** With threads, the number of blocks that may be in progress at once: being copied in, transformed or copied out. */
const WINDOW = 3;

/** How many sequences are copied at a time. */
function blockWidth({ rows, panel }: Transform, { count, gap }: Layout): number {
  if (count <= panel) return count;
  const values = gap !== 1 ? SMALL_BLOCK : isWorthSharing(count * rows, 2) ? SHARED_BLOCK : LARGE_BLOCK;
  return Math.min(count, panel * Math.max(1, Math.floor(values / (panel * rows))));
}

/** Transforms in place the one sequence at the start of an array. */
export function transformOne(kind: Kind, n: number, scale: number, values: Values): void {
  return inCore(() => {
    const plan = planTransform(kind, n, scale, 1, 1);
    const at = scratch(plan.rows);
    runIn(values, 0, 1, plan.rows, at);
    run(plan, at, at, 1, 1);
    runOut(values, 0, 1, plan.rows, at);
  });
}

/** Transforms in place. `b` holds the imaginary parts, if the transform has any. */
export function transformSequences(kind: Kind, n: number, scale: number, a: Values, b: Values | null, layout: Layout) {
  return inCore(() => {
    const plan = planTransform(kind, n, scale, layout.count, b ? 2 : 1);
    const { rows } = plan;
    if (rows === 0) return;
    const width = blockWidth(plan, layout);
    const pitch = width <= SHORT_ROW || width % 32 !== 0 ? width : paddedPitch(width);
    const { count, gap, batchGap } = layout;
    const blocks = Math.ceil(count / width);
    const [parts, values] = [blocks * layout.batches, count * rows * layout.batches];
    const window = width * rows <= LARGE_BLOCK && isWorthSharing(values, parts) ? WINDOW : 1;
    const size = wholeLines(pitch * rows);
    const re = scratch(window * size);
    const im = b ? scratch(window * size) : re;
    const sheet = { columns: width, rows, across: gap, down: layout.step, pitch };
    const widthOf = (part: number) => Math.min(width, count - (part % blocks) * width);
    const move = (copy: typeof copyIn, part: number) => {
      const start = Math.floor(part / blocks) * batchGap + (part % blocks) * width * gap;
      sheet.columns = widthOf(part);
      copy(a, start, sheet, re + (part % window) * size);
      if (b) copy(b, start, sheet, im + (part % window) * size);
    };
    inParts({
      parts,
      values,
      window,
      before: (part) => move(copyIn, part),
      work: (part) => run(plan, re + (part % window) * size, im + (part % window) * size, pitch, widthOf(part)),
      after: (part) => move(copyOut, part),
    });
  });
}
