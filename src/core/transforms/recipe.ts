// A transform as plain data: a list of steps, each of which names a kernel and the rows that it reads and writes. Row j
// holds element j of every sequence in a panel. Tables are sized at once but filled only by `store`, so the memory that
// a recipe needs is known before any long work starts.

import type { Complex } from "../math/complex";
import {
  CLEAR,
  FOLD,
  LONE_PASS,
  LONE_SPLIT,
  MIX,
  PASS,
  REFLECT,
  ROTATE,
  SCALE,
  SPLIT,
  StoredStepLayout,
} from "../runtime/interface.generated";
import { type Bytes, CELL, bytes, heap, persistent, wholeLines } from "../runtime/memory";

/**
 * Rows `first`, `first + step`, … of one store. Stores 0 and 1 are the data's two arrays, and store 2 is the scratch.
 */
export interface Rows {
  store: number;
  first: number;
  step: number;
}

export interface ComplexRows {
  re: Rows;
  im: Rows;
}

/** Two runs of real rows that a step takes together, and that are not the parts of a complex number. */
export type RowPair = readonly [Rows, Rows];

export const partsOf = ({ re, im }: ComplexRows): RowPair => [re, im];

/** The data's own rows: its first array, and the second if it is complex. */
export const DATA: ComplexRows = { re: { store: 0, first: 0, step: 1 }, im: { store: 1, first: 0, step: 1 } };
const SCRATCH = 2;

/** Every `step`-th of some rows, starting from their row `first`. */
export function slice(rows: Rows, first: number, step = 1): Rows {
  return { store: rows.store, first: rows.first + first * rows.step, step: rows.step * step };
}

export const sliceBoth = (rows: ComplexRows, first: number, step = 1): ComplexRows => ({
  re: slice(rows.re, first, step),
  im: slice(rows.im, first, step),
});

/** Rows in which real and imaginary parts come in turn. */
export const pairs = (rows: Rows): ComplexRows => ({ re: slice(rows, 0, 2), im: slice(rows, 1, 2) });

/** Whether rows are `pairs`, as they are or `swapped`. */
export const arePairs = ({ re, im }: ComplexRows): boolean =>
  re.store === im.store && re.step === 2 && im.step === 2 && Math.abs(re.first - im.first) === 1;

/** Exchanging the parts turns z into i·conj(z), and so one sign of the transform into the other. */
export const swapped = ({ re, im }: ComplexRows): ComplexRows => ({ re: im, im: re });

/**
 * Rows left between long blocks, so that blocks of 2^k rows do not compete for the same cache sets. A rule of thumb,
 * which affects only speed.
 */
const SKEW = 34;

/** Bytes in each integer of a stored step. */
const WORD = 4;

export class Recipe {
  /** Whether it will only ever run on one sequence, with a pitch of one cell. */
  lone = false;
  /** Rows of scratch that a panel needs. */
  scratchRows = 0;
  /** Persistent cells that `store` will take. */
  persistent = 0;
  private readonly tables: { word: number; size: number; fill: Filler }[] = [];
  private readonly words: number[] = [];
  private readonly blocks: { rows: Rows; count: number; free: boolean }[] = [];

  /** Allocates scratch rows, which belong to the caller until it releases them. */
  borrow(count: number): Rows {
    const block = this.blocks.find((candidate) => candidate.free && candidate.count >= count);
    if (block) {
      block.free = false;
      return block.rows;
    }
    const rows = { store: SCRATCH, first: this.scratchRows, step: 1 };
    const size = count + (count >= 64 ? SKEW : 2);
    this.scratchRows += size;
    this.blocks.push({ rows, count: size, free: false });
    return rows;
  }

  borrowComplex(count: number): ComplexRows {
    return { re: this.borrow(count), im: this.borrow(count) };
  }

  /** Frees borrowed blocks for reuse. Rows that are not a whole borrowed block are ignored. */
  release(...released: Rows[]): void {
    for (const block of this.blocks) if (released.includes(block.rows)) block.free = true;
  }

  /** One self-sorting pass. `fill` writes its table of `size` cells. */
  // prettier-ignore
  pass(radix: number, groups: number, span: number, source: ComplexRows, target: ComplexRows, size: number, fill: Filler): void {
    this.add(PASS, groups, partsOf(source), partsOf(target), size, fill, radix, span);
  }

  /** One pass of a recipe for a single sequence. `source` and `target` are each the first part of a run of `pairs`. */
  // prettier-ignore
  lonePass(radix: number, groups: number, span: number, source: Rows, target: Rows, size: number, fill: Filler): void {
    this.add(LONE_PASS, groups, [source, source], [target, target], size, fill, radix, span);
  }

  scale(count: number, source: Rows, target: Rows, factor = 1): void {
    if (factor === 1 && source.store === target.store && source.first === target.first && source.step === target.step)
      return;
    this.add(SCALE, count, [source, source], [target, target], 1, (table) => (table[0] = factor));
  }

  clear(count: number, rows: Rows): void {
    this.add(CLEAR, count, [rows, rows], [rows, rows], 0, () => undefined);
  }

  /** Multiplies each pair of rows by one 2 × 2 matrix, given by rows. */
  mix(count: number, source: RowPair, target: RowPair, matrix: readonly [number, number, number, number]): void {
    this.add(MIX, count, source, target, 4, (table) => table.set(matrix));
  }

  /** Multiplies each row by a factor. `fill` writes the conjugates of those, in pairs. */
  multiply(count: number, source: ComplexRows, target: ComplexRows, fill: Filler): void {
    this.add(ROTATE, count, partsOf(source), partsOf(target), 2 * count, fill);
  }

  /** Multiplies row k by `factor(k)`. */
  rotate(count: number, source: ComplexRows, target: ComplexRows, factor: (k: number) => Complex): void {
    this.multiply(count, source, target, (table) => {
      for (let k = 0; k < count; k++) {
        const value = factor(k);
        table[2 * k] = value[0];
        table[2 * k + 1] = -value[1];
      }
    });
  }

  /** Sets row k to α·z[k] + β·conj(z[count − 1 − k]), where `factors(k)` gives α and β. */
  reflect(count: number, source: ComplexRows, target: ComplexRows, factors: (k: number) => [Complex, Complex]): void {
    const mirrored = Math.ceil(count / 2);
    this.add(REFLECT, count, partsOf(source), partsOf(target), 8 * mirrored, (table) => {
      for (let entry = 0; entry < 2 * mirrored; entry++) {
        const pair = factors(entry & 1 ? count - 1 - (entry >> 1) : entry >> 1);
        for (let part = 0; part < 4; part++) table[4 * entry + part] = pair[part >> 1][part & 1];
      }
    });
  }

  /** The common case of `reflect`, in fewer operations: gain·S + turn(k)·D, where S, D = z[k] ± conj z[count − 1 − k]. */
  split(count: number, source: ComplexRows, target: ComplexRows, gain: number, turn: (k: number) => Complex): void {
    const mirrored = Math.ceil(count / 2);
    const lone = this.lone && [source, target].every((rows) => arePairs(rows) && rows.re.first < rows.im.first);
    this.add(lone ? LONE_SPLIT : SPLIT, count, partsOf(source), partsOf(target), 3 * mirrored, (table) => {
      for (let k = 0; k < mirrored; k++) [table[3 * k], table[3 * k + 1], table[3 * k + 2]] = [gain, ...turn(k)];
    });
  }

  /** The sums and the differences of each pair of rows. */
  fold(count: number, source: RowPair, target: RowPair): void {
    this.add(FOLD, count, source, target, 0, () => undefined);
  }

  /** Puts the tables and the steps in the kernels' memory, and returns the steps' byte addresses. */
  store(): { program: Bytes; end: Bytes } {
    for (const { word, size, fill } of this.tables) {
      const table = persistent(size);
      this.words[word] = bytes(table);
      fill(heap().subarray(table, table + size), table);
    }
    const cells = (this.words.length * WORD) / CELL;
    const at = persistent(cells);
    new Int32Array(heap().buffer, bytes(at), this.words.length).set(this.words);
    return { program: bytes(at), end: bytes(at + cells) };
  }

  // prettier-ignore
  private add(kernel: number, count: number, source: RowPair, target: RowPair, size: number, fill: Filler, radix = 0, span = 0): void {
    if (count <= 0) return;
    const operands = [...source, ...target];
    const { words } = this, layout = StoredStepLayout, start = words.length;
    const word = (offset: number) => start + offset / WORD;
    while (words.length < word(layout.bytes)) words.push(0);
    operands.forEach(({ store, first, step }, k) => {
      words[word(layout.store) + k] = 0x03020100 + 0x04040404 * store;
      words[word(layout.first) + k] = first;
      words[word(layout.step) + k] = step;
    });
    words[word(layout.kernel)] = kernel;
    words[word(layout.count)] = count;
    words[word(layout.radix)] = radix;
    words[word(layout.span)] = span;
    this.tables.push({ word: word(layout.table), size, fill });
    this.persistent += wholeLines(size) + layout.bytes / CELL;
  }
}

/** Writes a table, which starts at cell `at`. */
type Filler = (table: Float64Array, at: number) => unknown;
