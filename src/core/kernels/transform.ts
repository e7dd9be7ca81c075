// Runs the steps of a plan on one panel of sequences after another, so that each panel stays in cache.

import { pass } from "./passes";
import { clear, fold, mix, reflect, rotate, scale, split } from "./rows";
import { LANE } from "./simd";
import { Step, StoredRows, StoredStep } from "./step";

const PASS = 0;
/** The other kernels, numbered from 1 as in src/core/transforms/recipe.ts. */
const ROW_KERNELS: StaticArray<(step: Step) => void> = [scale, clear, mix, rotate, reflect, split, fold];

const step = changetype<Step>(memory.data(offsetof<Step>()));
/** The address and the pitch of each store. */
const STORES = memory.data(3 * 8);

function locate(which: usize, address: usize, pitch: usize): void {
  store<usize>(STORES + 8 * which, address);
  store<usize>(STORES + 8 * which, pitch, 4);
}

function runPanel(program: usize, end: usize): void {
  for (let at = program; at < end;) {
    const stored = changetype<StoredStep>(at);
    at += offsetof<StoredStep>();
    for (let operand: usize = 0; operand < 4; operand++, at += offsetof<StoredRows>()) {
      const rows = changetype<StoredRows>(at);
      const pitch = load<usize>(STORES + 8 * rows.store, 4);
      const slot = changetype<usize>(step) + 8 * operand;
      store<usize>(slot, load<usize>(STORES + 8 * rows.store) + <usize>rows.first * pitch);
      store<usize>(slot, <usize>rows.step * pitch, 4);
    }
    step.count = stored.count;
    step.table = stored.table;
    if (stored.kernel == PASS) pass(step, stored.radix, stored.span);
    else unchecked(ROW_KERNELS[stored.kernel - 1])(step);
  }
}

/**
 * Transforms `lanes` interleaved sequences in place. Row j starts at `a + j·pitch`, and at `b + j·pitch`
 * for imaginary parts. The scratch has room for panels of `panel` sequences.
 */
// prettier-ignore
export function transform(program: usize, end: usize, a: usize, b: usize, pitch: usize, lanes: usize, scratch: usize, panel: usize): void {
  for (let done: usize = 0; done < lanes; ) {
    const left = lanes - done;
    const taken: usize = left == 1 ? 1 : min(panel, left & ~1);
    step.width = taken * LANE;
    locate(0, a + done * LANE, pitch);
    locate(1, b + done * LANE, pitch);
    locate(2, scratch, step.width);
    runPanel(program, end);
    done += taken;
  }
}
