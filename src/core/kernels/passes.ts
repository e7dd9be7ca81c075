// One pass of the self-sorting transform, by decimation in frequency (Temperton 1982, section 2).
//
// The rows of the input form an array [radix][groups][span], and those of the output [groups][radix][span].
// Within a group every butterfly has the same twiddles, so where rows are contiguous the vectors run
// along the span as well as across the sequences. That is what vectorises a single long transform.
//
// A pass costs O(n) for a radix with a butterfly of its own, and O(n·radix) for another. A transform takes one pass for
// each factor of n.

import { Butterfly } from "./butterflies";
import { OWN } from "./own";
import { LANE, VECTOR } from "./simd";
import { Step } from "./step";

/** A rectangle of butterflies: `groups` runs of `run` bytes. */
@unmanaged
class Block {
  radix!: usize;
  roots!: usize;
  groups!: usize;
  run!: usize;
  source!: usize;
  inGroup!: usize;
  inLeg!: usize;
  inImag!: usize;
  target!: usize;
  outGroup!: usize;
  outLeg!: usize;
  outImag!: usize;
  twiddles!: usize;
}

const block = changetype<Block>(memory.data(offsetof<Block>()) + OWN);
const ANY_ODD: usize = 0;

class Loop {
  // prettier-ignore
  @inline static over(fixedRadix: usize, plain: bool, unpaired: bool): void {
    const radix = fixedRadix == ANY_ODD ? block.radix : fixedRadix, run = block.run;
    const inLeg = block.inLeg, inImag = block.inImag, leg = block.outLeg, imag = block.outImag;
    let source = block.source, target = block.target, w = block.twiddles;
    for (let groups = block.groups; groups > 0; groups--) {
      let at: usize = 0;
      do {
        if (fixedRadix == ANY_ODD) Butterfly.odd(radix, block.roots, source + at, inLeg, inImag, target + at, leg, imag, w, plain, unpaired);
        else Butterfly.fixed(radix, source + at, inLeg, inImag, target + at, leg, imag, w, plain, unpaired);
        at += VECTOR;
      } while (!unpaired && at < run);
      source += block.inGroup;
      target += block.outGroup;
      w += (radix - 1) * VECTOR;
    }
  }

  /** Compiles the loop once for each combination of the two flags, so that no loop tests a flag while it runs. */
  @inline static variants(radix: usize, plain: bool, unpaired: bool): void {
    if (plain && unpaired) Loop.over(radix, true, true);
    else if (plain) Loop.over(radix, true, false);
    else if (unpaired) Loop.over(radix, false, true);
    else Loop.over(radix, false, false);
  }
}

/** The loops, indexed by radix. Each is a separate function, so that an engine optimises only those that are used. */
const LOOPS: StaticArray<(plain: bool, unpaired: bool) => void> = [
  (plain: bool, unpaired: bool): void => Loop.variants(ANY_ODD, plain, unpaired),
  (plain: bool, unpaired: bool): void => Loop.variants(2, plain, unpaired),
  (plain: bool, unpaired: bool): void => Loop.variants(3, plain, unpaired),
  (plain: bool, unpaired: bool): void => Loop.variants(4, plain, unpaired),
  (plain: bool, unpaired: bool): void => Loop.variants(5, plain, unpaired),
  (plain: bool, unpaired: bool): void => Loop.variants(6, plain, unpaired),
  (plain: bool, unpaired: bool): void => Loop.variants(8, plain, unpaired),
];

/** Runs `groups` groups from the given addresses: the whole vectors of each run, then its odd lane. */
function runBlock(source: usize, target: usize, groups: usize, run: usize, plain: bool): void {
  const radix = block.radix;
  const loop = unchecked(LOOPS[radix <= 6 ? <i32>radix - 1 : radix == 8 ? 6 : 0]);
  const whole = run & ~LANE;
  block.groups = groups;
  block.run = whole;
  block.source = source;
  block.target = target;
  if (whole > 0) loop(plain, false);
  if (whole == run) return;
  block.source = source + whole;
  block.target = target + whole;
  loop(plain, true);
}

/** The table holds the roots of a radix that has no butterfly of its own, then the twiddles of groups 1 onwards. */
export function pass(step: Step, radix: usize, span: usize): void {
  const groups = step.count;
  const half = radix > 6 && radix != 8 ? radix >> 1 : 0;
  block.radix = radix;
  block.roots = step.table;
  block.twiddles = step.table + half * half * VECTOR;
  block.inImag = step.b - step.a;
  block.outImag = step.d - step.c;
  block.inLeg = groups * span * step.aPitch;
  block.outLeg = span * step.cPitch;

  if (span > 1 && (step.aPitch != step.width || step.cPitch != step.width)) {
    // Only a last pass writes scattered rows, and it has one group and no twiddles.
    block.inGroup = step.aPitch;
    block.outGroup = step.cPitch;
    runBlock(step.a, step.c, span, step.width, true);
    return;
  }
  block.inGroup = span * step.aPitch;
  block.outGroup = radix * block.outLeg;
  runBlock(step.a, step.c, 1, span * step.width, true);
  if (groups > 1) runBlock(step.a + block.inGroup, step.c + block.outGroup, groups - 1, span * step.width, false);
}
