// Runs the steps of a plan on one panel of sequences after another, so that each panel stays in cache.

import { Bytes, LONE_PASS, LONE_SPLIT, PASS, StoredStep } from "./layouts";
import { lonePass, loneSplit } from "./lone";
import { OWN } from "./own";
import { pass } from "./passes";
import { ROW_KERNELS } from "./rows";
import { LANE } from "./simd";
import { Step } from "./step";

const step = changetype<Step>(memory.data(offsetof<Step>(), 16) + OWN);

/** `addresses` and `pitches` hold an integer for each store. */
function runPanel(program: usize, end: usize, addresses: v128, pitches: v128): void {
  const unpaired = step.width == LANE ? 1 : 0;
  for (let at = program; at < end; at += offsetof<StoredStep>()) {
    const stored = changetype<StoredStep>(at);
    const pitch = v128.swizzle(pitches, stored.store);
    const first = i32x4.add(v128.swizzle(addresses, stored.store), i32x4.mul(stored.first, pitch));
    v128.store(changetype<usize>(step), first, offsetof<Step>("a"));
    v128.store(changetype<usize>(step), i32x4.mul(stored.step, pitch), offsetof<Step>("aPitch"));
    step.count = stored.count;
    step.table = stored.table;
    if (stored.kernel == PASS) pass(step, stored.radix, stored.span);
    else if (stored.kernel == LONE_PASS) lonePass(step, stored.radix, stored.span);
    else if (stored.kernel == LONE_SPLIT) loneSplit(step);
    else unchecked(ROW_KERNELS[2 * stored.kernel + unpaired])(step);
  }
}

/**
 * Transforms `lanes` interleaved sequences in place. Row j starts at `a + j·pitch`, and at `b + j·pitch`
 * for imaginary parts. The scratch has room for panels of `panel` sequences.
 */
// prettier-ignore
export function transform(program: Bytes, end: Bytes, a: Bytes, b: Bytes, pitch: Bytes, lanes: usize, scratch: Bytes, panel: usize): void {
  for (let done: usize = 0; done < lanes; ) {
    const left = lanes - done;
    const taken: usize = left == 1 ? 1 : min(panel, left & ~1);
    step.width = taken * LANE;
    const addresses = i32x4(<i32>(a + done * LANE), <i32>(b + done * LANE), <i32>scratch, 0);
    runPanel(program, end, addresses, i32x4(<i32>pitch, <i32>pitch, <i32>step.width, 0));
    done += taken;
  }
}
