// M sequences in one array, stored as C06FPF expects them and as it does not.

import { c06fpf } from "fishpak";
import { SERIES } from "../../chart";
import { status } from "../../dom";
import { range } from "../../numbers";
import type { Scene } from "../../page";
import { FAINT, INK, remark, sketch, tick, tile, title } from "../sketch";
import { stemPlot } from "../sketch/figures";

const N = 8;

/** Sequence p, from 0, is a cosine with p + 1 cycles. */
const wave = (p: number, j: number) => Math.cos((2 * Math.PI * (p + 1) * j) / N);

function transformed(m: number, data: number[]): number[] {
  const x = [...data];
  c06fpf(m, N, x, "I", new Float64Array(2 * N), null, 0);
  return x;
}

export function sequences(m: number, asRows: boolean, moment: number): Scene {
  const owners = range(m * N).map((at) => (asRows ? [at % m, Math.floor(at / m)] : [Math.floor(at / N), at % N]));
  const memory = owners.map(([p, j]) => wave(p, j));
  const result = transformed(m, memory);
  const rowOf = <Item>(items: Item[], p: number) => range(N).map((j) => items[p + m * j]);
  const right = range(m).map((p) =>
    transformed(
      1,
      range(N).map((j) => wave(p, j)),
    ),
  );
  const wrong = right.some((alone, p) => rowOf(result, p).some((value, k) => Math.abs(value - alone[k]) > 1e-12));
  const finished = moment > N;

  const drawing = sketch(
    `${m} sequences in memory, the rows that C06FPF reads, and their transforms`,
    (width, narrow) => {
      const [top, row, gap] = narrow ? [84, 94, 10] : [100, 122, 40];
      const pitch = Math.min(56, width / (m * N));
      const cells = owners.flatMap(([p, j], at) => {
        const box = { x: pitch * at, y: 24, width: pitch, height: narrow ? 30 : 40 };
        const look = Math.floor(at / m) === moment - 1 ? "solid" : "plain";
        const offset = at % m === 0 ? [tick([box.x + pitch / 2, box.y + box.height + 9], at)] : [];
        return [tile(box, [String(j)], SERIES[p], look), ...offset];
      });
      const plots = range(m).flatMap((p) => {
        const box = (side: number) => ({
          x: (side * (width + gap)) / 2,
          y: top + row * p,
          width: (width - gap) / 2,
          height: row,
        });
        const given = stemPlot(box(0), `Row ${p + 1} of X`, N, 1.1);
        const returned = stemPlot(box(1), "Its transform", N, 1.6, finished ? INK : FAINT);
        return [
          ...given.axes,
          ...given.stems(rowOf(memory, p), (j) => (j < moment ? SERIES[rowOf(owners, p)[j][0]] : undefined)),
          ...returned.axes,
          ...(finished
            ? [...returned.rings(right[p]), ...returned.stems(rowOf(result, p), () => (wrong ? INK : SERIES[p]))]
            : []),
        ];
      });
      return {
        height: top + 3 * row,
        marks: [title([0, 9], "Memory, coloured by sequence, showing j"), ...cells, ...plots],
      };
    },
  );
  const offsets = range(m).map((p) => p + m * (moment - 1));
  const outcome = wrong
    ? status(
        "error",
        "IFAIL = 0, but each row is a mixture, and its transform misses the rings. Store the sequences as rows.",
      )
    : status("done", "IFAIL = 0, and each transform is right. The rings show the sequences transformed one at a time.");
  const words =
    moment === 0
      ? "Press Play to see how C06FPF deals the memory out into rows."
      : `C06FPF takes element ${moment - 1} of each sequence from ${m > 1 ? "offsets" : "offset"} ${offsets.join(", ")}.`;
  return { stage: [drawing, remark(finished ? outcome : words)], lastMoment: N + 1 };
}
