// The part of a compact scheme's right side that comes from the boundary, and the boundary's part of the solution.

import { tabulate } from "../math/lists";
import { heap } from "../runtime/memory";
import type { Block, Grid } from "../grids/grid";
import { DERIVATIVE_WEIGHTS } from "./derivative-weights";
import {
  type CompactAxis,
  type CompactProblem,
  type Side,
  firstUnknown,
  lastUnknown,
  lineFor,
  weightsOf,
} from "./problem";

/** Where two sides with values meet in three dimensions, the later in this list wins. In two, each counts for half. */
const PRECEDENCE = [1, 0, 2];

/** One axis of a side. A side in two dimensions has a second with a single line. */
interface Span {
  first: number;
  last: number;
  lines: number;
  /** For each line, starting from line −1, the line that stands for it. See `lineFor`. */
  standIns: Int32Array;
  /**
   * For each line, `inwards` is the direction (±1) into the region if the line is on a derivative side, and otherwise
   * 0. `shares` is the weight that this side's value has there, which may be less than 1 where two sides with values
   * meet.
   */
  inwards: Int8Array;
  shares: Float64Array;
}

const NO_SPAN: Span = {
  first: 0,
  last: 0,
  lines: 1,
  standIns: new Int32Array(3),
  inwards: new Int8Array(1),
  shares: Float64Array.of(1),
};

function spanOf(axes: CompactAxis[], along: number, across: number): Span {
  const axis = axes[along];
  if (!axis) return NO_SPAN;
  const closureAt = (i: number) => (i === 0 || i === axis.lines - 1) && axis.sides[+(i > 0)].closure;
  const share = axes.length === 2 ? 1 / 2 : +(PRECEDENCE.indexOf(across) > PRECEDENCE.indexOf(along));
  return {
    first: firstUnknown(axis),
    last: lastUnknown(axis),
    lines: axis.lines,
    standIns: new Int32Array(axis.lines + 2).map((_, i) => lineFor(axis, i - 1)),
    inwards: new Int8Array(axis.lines).map((_, i) => (closureAt(i) === "derivative" ? (i === 0 ? 1 : -1) : 0)),
    shares: tabulate(axis.lines, (i) => (closureAt(i) === "value" ? share : 1)),
  };
}

const othersThan = (d: number) => [0, 1, 2].filter((other) => other !== d);

/** For the sides across each axis, their two spans. They depend only on the sizes and the closures. */
export const spansOf = ({ axes }: CompactProblem): Span[][] =>
  axes.map((_, d) => othersThan(d).map((other) => spanOf(axes, other, d)));

type Term = (s: number, t: number) => number;

function valueTerm(problem: CompactProblem, { values, leading }: Side, p: Span, q: Span): Term {
  const { axial, diagonal } = weightsOf(problem);
  const at = (s: number, t: number) => p.shares[s] * q.shares[t] * values[s + leading * t];
  return (s, t) => {
    const here = s + leading * t;
    const awayFromEdges = s > 1 && s < p.lines - 2 && t > 1 && t < q.lines - 2;
    if (awayFromEdges)
      return -(
        axial * values[here] +
        diagonal * (values[here - 1] + values[here + 1] + (values[here - leading] + values[here + leading]))
      );
    const beside =
      at(p.standIns[s], t) +
      at(p.standIns[s + 2], t) +
      (q === NO_SPAN ? 0 : at(s, q.standIns[t]) + at(s, q.standIns[t + 2]));
    return -(axial * values[here] + diagonal * beside);
  };
}

function derivativeTerm(problem: CompactProblem, { values, leading }: Side, p: Span, q: Span, outward: number): Term {
  const { mu } = weightsOf(problem);
  const tables = DERIVATIVE_WEIGHTS[problem.axes.length].map((terms) =>
    terms
      .map(([s, t, second, fourth, fourthMu]) => ({
        s,
        t,
        weight: outward * problem.h * (problem.order === 2 ? second : fourth + fourthMu * mu),
      }))
      .filter(({ weight }) => weight !== 0),
  );
  return (s, t) => {
    const alongP = p.inwards[s];
    const alongQ = q.inwards[t];
    const turned = alongP === 0 && alongQ !== 0;
    let sum = 0;
    for (const term of tables[Math.abs(alongP) + Math.abs(alongQ)]) {
      const i = p.standIns[1 + s + (alongP || 1) * (turned ? term.t : term.s)];
      const j = q.standIns[1 + t + (alongQ || 1) * (turned ? term.s : term.t)];
      sum += term.weight * values[i + leading * j];
    }
    return sum;
  };
}

function eachSide(
  { axes }: CompactProblem,
  spans: Span[][],
  visit: (side: Side, d: number, end: number, p: Span, q: Span, others: number[]) => void,
): void {
  axes.forEach(({ sides }, d) => {
    sides.forEach((side, end) => visit(side, d, end, spans[d][0], spans[d][1], othersThan(d)));
  });
}

export function addSides(problem: CompactProblem, spans: Span[][], { at, sizes, pitch, plane }: Grid): void {
  const pitches = [1, pitch, plane];
  const cells = heap();
  eachSide(problem, spans, (side, d, end, p, q, others) => {
    if (side.closure === "periodic") return;
    const term =
      side.closure === "value" ? valueTerm(problem, side, p, q) : derivativeTerm(problem, side, p, q, end ? 1 : -1);
    const [step, rowStep] = others.map((other) => pitches[other]);
    for (let t = q.first, row = at + end * (sizes[d] - 1) * pitches[d]; t <= q.last; t++, row += rowStep)
      for (let s = p.first, cell = row; s <= p.last; s++, cell += step) cells[cell] += term(s, t);
  });
}

/** Fills in the points that are not unknowns: the given values, and then the periodic copies. */
export function storeSides(problem: CompactProblem, spans: Span[][], { values, strides }: Block): void {
  const { axes } = problem;
  for (const closure of ["value", "periodic"])
    eachSide(problem, spans, (side, d, end, p, q, others) => {
      if (side.closure !== closure || (closure === "periodic" && end === 0)) return;
      const across = end * (axes[d].lines - 1) * strides[d];
      const [step, rowStep] = others.map((other) => strides[other]);
      for (let t = 0; t < q.lines; t++)
        for (let s = 0, at = t * rowStep; s < p.lines; s++, at += step) {
          const share = p.shares[s] * q.shares[t];
          if (closure === "periodic") values[at + across] = values[at];
          else if (share === 1) values[at + across] = side.values[s + side.leading * t];
          else if (share > 0)
            values[at + across] = (side.values[s] + axes[1 - d].sides[+(s > 0)].values[end * (axes[d].lines - 1)]) / 2;
        }
    });
}
