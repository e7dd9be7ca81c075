// A grid inside a larger array, and the elements that a routine takes for it when it is told IDIMF.

import { dimension } from "fishpak/fortran";
import { SERIES } from "../../chart";
import { status } from "../../dom";
import { range } from "../../numbers";
import type { Scene } from "../../page";
import { type Box, FAINT, INK, RED, centreOf, line, remark, sketch, tick, tile, title } from "../sketch";

export interface Shape {
  declared: number;
  rows: number;
  columns: number;
  idimf: number;
}

/** The offset of each element of the grid, by columns, for a routine that declares F(IDIMF,*). */
export function offsetsRead({ rows, columns, idimf }: Shape): number[][] {
  const f = dimension(idimf, columns);
  f.data.set(range(f.data.length));
  return range(columns).map((j) => range(rows).map((i) => f.get(i + 1, j + 1)));
}

function verdict({ declared, rows, columns, idimf }: Shape, read: number[][]): HTMLElement {
  if (rows > declared)
    return status(
      "error",
      `A grid of ${rows} rows does not fit in the ${declared} declared. Declare more, or use fewer.`,
    );
  if (rows > idimf)
    return status(
      "error",
      `IDIMF is less than the ${rows} rows in use. The solvers have an error code for that. Pass ${declared}.`,
    );
  if (read.every((column, j) => column[0] === declared * j))
    return status("done", "The routine finds each element where the program put it, and steps over the grey padding.");
  const end = read.flat().some((offset) => offset >= declared * columns)
    ? "The red ones are past the end of F, so fishpak throws a RangeError."
    : "No routine can detect this.";
  return status("error", `The yellow elements are taken for others. ${end} Pass ${declared}, as declared.`);
}

export function padding(shape: Shape, moment: number): Scene {
  const { declared, rows, columns, idimf } = shape;
  const size = declared * columns;
  const read = rows <= Math.min(declared, idimf) ? offsetsRead(shape) : [];
  const reached = read.slice(0, moment);
  const subscriptsAt = (offset: number) => [offset % declared, Math.floor(offset / declared)];

  /** What the program put at an offset. */
  function stored(box: Box, offset: number, misplaced = false, named = true): SVGElement {
    if (offset >= size) return tile(box, named ? ["?"] : [], RED, "solid");
    const [i, j] = subscriptsAt(offset);
    const look = misplaced ? "marked" : i < rows ? "plain" : "muted";
    return tile(box, named ? [`${i + 1},${j + 1}`] : [], SERIES[j % SERIES.length], look);
  }

  const drawing = sketch(
    `F(${declared},${columns}), and what a routine reads from it with IDIMF = ${idimf}`,
    (width, narrow) => {
      const [gap, shelf] = narrow ? [10, 280] : [50, 380];
      const half = (width - gap) / 2;
      const [across, down] = [Math.min(72, half / columns), Math.min(48, (shelf - 64) / declared)];
      const cell = (side: number, i: number, j: number): Box => ({
        x: side * (half + gap) + across * j,
        y: 24 + down * i,
        width: across,
        height: down,
      });
      const span = Math.max(size, ...read.flat().map((offset) => offset + 1));
      const pitch = Math.min(44, width / span);
      const slot = (offset: number): Box => ({ x: pitch * offset, y: shelf, width: pitch, height: 34 });
      const strides = reached.flatMap((column, j) => {
        const [from, to, y] = [pitch * column[0] + 2, pitch * (column[0] + rows) - 2, shelf + 44];
        const brace = line(
          [
            [from, y - 6],
            [from, y],
            [to, y],
            [to, y - 6],
          ],
          INK,
          2,
        );
        return [brace, tick([(from + to) / 2, y + 12], to - from > 40 ? `J = ${j + 1}` : j + 1)];
      });
      const taken = read.flatMap((column, j) =>
        column.map((offset, i) =>
          j < moment
            ? stored(cell(1, i, j), offset, offset !== i + declared * j)
            : tile(cell(1, i, j), [], FAINT, "empty"),
        ),
      );
      return {
        height: shelf + 66,
        marks: [
          title([0, 9], `The program's F(${declared},${columns})`),
          ...range(size).map((offset) => stored(cell(0, offset % declared, subscriptsAt(offset)[1]), offset)),
          title([half + gap, 9], "What the routine reads"),
          ...(read.length > 0 ? taken : [tick(centreOf({ ...cell(1, 0, 0), width: half }), "Nothing")]),
          title([0, shelf - 14], `Memory. The routine starts a column every ${idimf}`),
          ...range(span).map((offset) => stored(slot(offset), offset, false, pitch > 24)),
          ...strides,
        ],
      };
    },
  );
  return { stage: [drawing, remark(verdict(shape, read))], lastMoment: columns };
}
