// The steps of generalised cyclic reduction for (L + T)·x = y, where L acts within each row and T couples the rows.
//
// Idea. This is block Gaussian elimination in the order of a nested dissection (dissection.ts). Going up, each segment
// solves for the right side at its middle row alone, and passes the effect on to the two rows that bound it. Going down,
// each middle row is found from its right side and those two rows. A cyclic axis keeps its last row out of the
// dissection, and solves for it between the two passes.
//
// Derivation. Every block of T is a multiple of the identity, so L can be treated as a number. If −T on a segment has
// eigenvalues θ[k] and, made symmetric, unit eigenvectors v[k], the middle entry of the segment's inverse is
//
//   Σ v[k][middle]² · (L − θ[k])⁻¹,
//
// and the entries that reach the bounding rows differ only in their weights (link.ts). So a segment of n rows needs n
// independent tridiagonal solves each way. For the last row of a cyclic axis, Cramer's rule gives Π(L − θ) over the
// eigenvalues of the other rows, divided by Π(L − θ) over those of the whole cycle (cyclic.ts).
//
// Cost. About 2N·log₂N tridiagonal solves for N rows, or up to twice that where links are products. Planning is O(N²).
// Used by solver.ts, which runs a schedule as plain data.
// Source. Swarztrauber 1974, as in BLKTRI (Swarztrauber and Sweet 1975). The form given here, for any N, is derived above.

import type { Complex } from "../math/complex";
import { indexOfLeast } from "../math/lists";
import { type Line, isSingular } from "../grids/line";
import { cyclicEigenvalues } from "./cyclic";
import { Dissection, type Segment, valuesOf } from "./dissection";
import { type Link, linkOf } from "./link";
import { productFactors } from "./product";

/** Rows that follow the grid's own: one of zeros, one for unwanted results, and some for right sides set aside. */
export const [ZEROS, UNWANTED, ASIDE] = [0, 1, 2];
/** Segments in a stage going down. A record has 2 terms or more, so 8 of them fill the 16 lanes of a panel. */
export const ROWS_ASIDE = 8;

/** Work on segments of one level, none of which reads a row that another writes. */
export interface Stage {
  /** Rows that are first moved aside, in order, and cleared. */
  moved: number[];
  /** Records for the kernel `addFractions`. */
  fractions: number[];
  /** For the kernel `addProduct`: row `target` gains the product of the factors, applied to row `source`. */
  products: { factors: number[]; source: number; target: number }[];
}

/** The lanes of a panel, which is the most that the kernel solves at once. */
const TERMS_IN_RECORD = 16;

export class Schedule {
  readonly stages: Stage[] = [];
  /** The least and greatest eigenvalues of any segment, and whether some are complex. */
  readonly spectrum = { least: Infinity, greatest: -Infinity, complex: false };
  readonly failed: boolean = false;

  /** `perturbation` is added to every eigenvalue. */
  constructor(
    private readonly line: Line,
    private readonly perturbation: number,
  ) {
    const dissection = new Dissection(line);
    const root = dissection.segment(0, line.size - (line.cyclic ? 2 : 1));
    const poles = line.cyclic ? cyclicEigenvalues(line, dissection.cyclicValues(root)) : [];
    if (!poles) {
      this.failed = true;
      return;
    }
    // A singular axis has the eigenvalue zero exactly, whatever rounding made of it.
    if (isSingular(line) && line.cyclic)
      poles[indexOfLeast(poles.map(([re, im]) => Math.abs(re) + Math.abs(im)))] = [0, 0];
    else if (isSingular(line)) root.modes[indexOfLeast(root.modes.map(({ value }) => Math.abs(value)))].value = 0;
    for (const [re, im] of [...poles, ...root.modes.map(({ value }) => [value, 0])]) {
      this.spectrum.least = Math.min(this.spectrum.least, re);
      this.spectrum.greatest = Math.max(this.spectrum.greatest, re);
      this.spectrum.complex ||= im !== 0;
    }

    const levels: { segment: Segment; links: (Link | undefined)[]; modes: number[] }[][] = [];
    for (
      let level = [root];
      level.length > 0;
      level = level.flatMap(({ left, right }) => [left ?? [], right ?? []].flat())
    )
      levels.push(
        level.map((segment) => ({
          segment,
          links: [linkOf(line, segment, -1), linkOf(line, segment, 1)],
          modes: segment.modes.flatMap(({ middle }, k) => (middle === 0 ? [] : k)),
        })),
      );
    for (const level of levels.toReversed()) {
      const stage = this.newStage();
      for (const { segment, links, modes } of level) this.ascend(stage, segment, links, modes);
    }
    if (line.cyclic) {
      const stage = this.newStage();
      stage.moved.push(line.size - 1);
      this.addProduct(stage, [1], valuesOf(root), poles, line.size + ASIDE, line.size - 1);
    }
    for (const level of levels)
      for (let start = 0; start < level.length; start += ROWS_ASIDE) {
        const stage = this.newStage();
        for (const { segment, links, modes } of level.slice(start, start + ROWS_ASIDE))
          this.descend(stage, segment, links, modes);
      }
  }

  private newStage(): Stage {
    this.stages.push({ moved: [], fractions: [], products: [] });
    return this.stages[this.stages.length - 1];
  }

  /** `rows` is the head of a record, and `lists` its three weights, each for all modes; an absent list is zero. */
  private addFractions(
    stage: Stage,
    segment: Segment,
    modes: number[],
    rows: number[],
    lists: (number[] | undefined)[],
  ) {
    const { fractions } = stage;
    for (let start = 0; start < modes.length; start += TERMS_IN_RECORD) {
      const taken = modes.slice(start, start + TERMS_IN_RECORD);
      let count = 2;
      while (count < taken.length) count *= 2;
      fractions.push(count, ...rows, 0);
      for (let t = 0; t < count; t++) fractions.push(segment.modes[taken[t] ?? taken[0]].value + this.perturbation);
      for (const list of lists)
        for (let t = 0; t < count; t++) fractions.push(list && t < taken.length ? list[taken[t]] : 0);
    }
  }

  private addProduct(
    stage: Stage,
    gains: number[],
    zeros: number[],
    poles: Complex[],
    source: number,
    target: number,
  ): void {
    if (gains.includes(0)) return;
    const perturbed = poles.map(([re, im]): Complex => [re + this.perturbation, im]);
    stage.products.push({
      factors: productFactors(
        gains,
        zeros.map((zero) => zero + this.perturbation),
        perturbed,
      ),
      source,
      target,
    });
  }

  /** Elimination: the bounding rows' right sides take in that of the middle row. */
  private ascend(stage: Stage, segment: Segment, links: (Link | undefined)[], modes: number[]): void {
    const { size } = this.line;
    const rows = [segment.middle, ...links.map((link) => (link?.weights ? link.row : size + UNWANTED)), -1];
    const lists = [undefined, ...links.map((link) => link?.weights?.outward)];
    if (links.some((link) => link?.weights)) this.addFractions(stage, segment, modes, rows, lists);
    for (const link of links)
      if (link && !link.weights)
        this.addProduct(stage, link.outward, link.zeros, polesOf(segment), segment.middle, link.row);
  }

  /** Back substitution: the middle row's right side is moved aside, and its solution is summed in its place. */
  private descend(stage: Stage, segment: Segment, links: (Link | undefined)[], modes: number[]): void {
    const { size } = this.line;
    const aside = size + ASIDE + stage.moved.push(segment.middle) - 1;
    const rows = [aside, ...links.map((link) => (link?.weights ? link.row : size + ZEROS)), segment.middle];
    const own = segment.modes.map(({ middle }) => middle * middle);
    this.addFractions(stage, segment, modes, rows, [own, ...links.map((link) => link?.weights?.inward)]);
    for (const link of links)
      if (link && !link.weights)
        this.addProduct(stage, link.inward, link.zeros, polesOf(segment), link.row, segment.middle);
  }
}

const polesOf = (segment: Segment): Complex[] => segment.modes.map(({ value }) => [value, 0]);
