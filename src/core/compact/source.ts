// The part of a compact scheme's right side that comes from g. It is built a slab at a time: a row in two dimensions, a
// plane in three. Each slab of g is copied in once, with a border of the points that stand for those outside.

import { copyIn } from "../runtime/copy";
import { bytes, heap, kernels, scratch } from "../runtime/memory";
import type { Block, Grid } from "../grids/grid";
import { type CompactProblem, cellFor, firstUnknown, lineFor, weightsOf } from "./problem";

/**
 * Returns a function that loads slab k and gives the address of its element (0, 0). The three most recent slabs stay in
 * memory.
 */
function slabsOf({ axes }: CompactProblem, block: Block, pitch: number, ofCells: boolean): (k: number) => number {
  const solid = axes.length === 3;
  const standIn = ofCells ? cellFor : lineFor;
  const [columns, rows] = [axes[0].lines - +ofCells, solid ? axes[1].lines - +ofCells : 1];
  const size = pitch * (solid ? rows + 2 : 1);
  const first = scratch(3 * size) + 1 + (solid ? pitch : 0);
  const down = block.strides[1];
  const whole = pitch * (rows - 1) + columns;
  const sheet =
    down === pitch
      ? { columns: 1, rows: whole, across: 1, down: 1, pitch: 1 }
      : { columns, rows, across: 1, down, pitch };
  const [left, right] = [standIn(axes[0], -1), standIn(axes[0], columns)];
  const held = [NaN, NaN, NaN];
  return (k) => {
    const at = first + ((k + 3) % 3) * size;
    if (held[(k + 3) % 3] === k) return at;
    held[(k + 3) % 3] = k;
    copyIn(block.values, block.start + standIn(axes[axes.length - 1], k) * block.strides[axes.length - 1], sheet, at);
    const cells = heap();
    for (let row = at; row < at + rows * pitch; row += pitch) {
      cells[row - 1] = cells[row + left];
      cells[row + columns] = cells[row + right];
    }
    if (solid)
      for (const j of [-1, rows]) {
        const image = at - 1 + standIn(axes[1], j) * pitch;
        cells.copyWithin(at - 1 + j * pitch, image, image + pitch);
      }
    return at;
  };
}

/**
 * Sets the grid to the part of the right side that comes from g. The rows must be set in order, because the kernel may
 * write one cell past the end of each.
 */
export function setSource(problem: CompactProblem, grid: Grid): void {
  const { axes, h, cells } = problem;
  const solid = axes.length === 3;
  const { own, neighbour, cell } = weightsOf(problem);
  // With the caller's own pitch, a slab can be copied in one piece.
  const leading = problem.points.strides[1];
  const pitch = leading > axes[0].lines + 2 && leading < axes[0].lines + 16 ? leading : axes[0].lines + 2;
  scratch(1); // For the last row's spill.
  const points = slabsOf(problem, problem.points, pitch, false);
  const middles = cells && slabsOf(problem, cells, pitch, true);
  const [count, rows, slabs] = solid ? grid.sizes : [grid.sizes[0], 1, grid.sizes[1]];
  const [i0, j0, k0] = [firstUnknown(axes[0]), solid ? firstUnknown(axes[1]) : 0, firstUnknown(axes[axes.length - 1])];
  const core = kernels();
  const area = h * h;

  for (let k = k0; k < k0 + slabs; k++) {
    const slab = points(k);
    const lower = neighbour !== 0 ? points(k - 1) : 0;
    const upper = neighbour !== 0 ? points(k + 1) : 0;
    const before = middles?.(k - 1) ?? 0;
    const after = middles?.(k) ?? 0;
    for (let j = 0; j < rows; j++) {
      const target = bytes(grid.at + j * grid.pitch + (k - k0) * (solid ? grid.plane : grid.pitch));
      const offset = i0 + (j0 + j) * pitch;
      const here = bytes(slab + offset);
      if (!middles) core.scaleRow(target, count, own * area, here);
      // prettier-ignore
      else core.compactRow(
        target, count, own * area, neighbour * area, cell * area,
        here, bytes(lower && lower + offset), bytes(upper + offset),
        bytes(before + offset), bytes(after + offset), bytes(solid ? pitch : 0),
      );
    }
  }
}
