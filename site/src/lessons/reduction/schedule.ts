// Which rows each step of cyclic reduction changes, and from which others. Rows are numbered from 1 to n − 1.

import { range } from "../../numbers";

export interface Move {
  kind: "start" | "reduce" | "transform" | "modes" | "sum" | "solve";
  /** How far apart the rows are that it combines. */
  h: number;
  /** The rows that it changes. */
  changed: number[];
  /** The rows in play afterwards: those that are left on the way in, and those that are solved on the way out. */
  shown: number[];
}

const multiples = (n: number, h: number) => range(n / h - 1).map((t) => (t + 1) * h);

/** With `l`, it is FACR's: l reductions, and then Fourier analysis. Its moves match the textbook's steps. */
export function scheduleOf(n: number, l?: number): Move[] {
  const reductions = l ?? Math.log2(n) - 1;
  const whole = (kind: Move["kind"], h: number, spacing = h): Move => ({
    kind,
    h,
    changed: multiples(n, spacing),
    shown: multiples(n, spacing),
  });
  const solve = (h: number): Move => ({
    ...whole("solve", h),
    changed: multiples(n, h).filter((j) => j % (2 * h) !== 0),
  });
  const spacings = range(reductions).map((level) => 2 ** level);
  const widest = 2 ** reductions;
  return [
    whole("start", 1),
    ...spacings.map((h) => whole("reduce", h, 2 * h)),
    ...(l === undefined
      ? [solve(widest)]
      : (["transform", "modes", "sum"] as const).map((kind) => whole(kind, widest))),
    ...spacings.toReversed().map(solve),
  ];
}

/** The rows from which a move makes row j. Rows 0 and n are the boundary, which is zero. */
export function sourcesOf({ kind, h, shown }: Move, j: number, n: number): number[] {
  if (kind === "transform" || kind === "sum") return shown;
  if (kind === "start") return [];
  return kind === "modes" ? [j] : [j - h, j, j + h].filter((row) => row > 0 && row < n);
}

/** A row near the middle, to serve as the example of a move. */
export const exampleOf = ({ changed }: Move): number => changed[changed.length >> 1];

export function titleOf(move: Move, n: number): string {
  const { kind, h, changed } = move;
  const j = exampleOf(move);
  const others = sourcesOf(move, j, n).filter((row) => row !== j);
  const neighbours = `${others.length > 1 ? "rows" : "row"} ${others.join(" and ")}`;
  const rows = changed.length > 1 ? `${changed.length} rows` : "1 row";
  return {
    start: `The right side, in ${rows}`,
    reduce: `Reduced to ${rows}: row ${j} takes in ${neighbours}`,
    transform: `A sine transform across the ${rows} left`,
    modes: "Each mode is solved for by itself",
    sum: "The modes are summed",
    solve: 2 * h === n ? `Solved for the middle row, ${j}` : `Solved for ${rows} more: row ${j} from ${neighbours}`,
  }[kind];
}
