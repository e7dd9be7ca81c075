// The steps of generalised cyclic reduction for (L + T)·x = y, where L acts within each row and T couples the rows.
//
// Going up, each segment solves for the right side at its middle row alone, and passes the effect on to the two rows
// that bound it. Going down, each middle row is found from its right side and those two rows. Both need only a few
// entries of the segment's inverse, each a rational function of L whose poles are the segment's eigenvalues. As
// partial fractions they are independent tridiagonal systems, 2N log N in all.

import type { Complex } from "../math/complex";
import { indexOfLeast } from "../math/lists";
import { type Line, isSingular } from "../grids/line";
import { cyclicEigenvalues } from "./cyclic";
import { Dissection, type Segment, valuesOf } from "./dissection";
import { type Link, linkOf } from "./link";
import { productFactors } from "./product";

/** Rows that follow the grid's own: one of zeros, one for unwanted results, and some for right sides set aside. */
export const [ZEROS, UNWANTED, ASIDE] = [0, 1, 2];
export const ROWS_ASIDE = 8;

export interface Stage {
  /** Rows that are first moved aside, in order, and cleared. */
  moved: number[];
  /** Records for the kernel `addFractions`. */
  fractions: number[];
  products: { factors: number[]; from: number; to: number }[];
}

const TERMS_IN_RECORD = 16;

export class Schedule {
  readonly stages: Stage[] = [];
  /** The least and greatest eigenvalues of any segment, and whether some are complex. */
  readonly spectrum = { least: Infinity, greatest: -Infinity, complex: false };
  readonly failed: boolean = false;

  /** `nudge` is added to every eigenvalue. */
  constructor(
    private readonly line: Line,
    private readonly nudge: number,
  ) {
    const dissection = new Dissection(line);
    const root = dissection.segment(0, line.size - (line.cyclic ? 2 : 1));
    const poles = line.cyclic ? cyclicEigenvalues(line, dissection.cyclicValues(root)) : [];
    if (!poles) {
      this.failed = true;
      return;
    }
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
      for (let t = 0; t < count; t++) fractions.push(segment.modes[taken[t] ?? taken[0]].value + this.nudge);
      for (const list of lists)
        for (let t = 0; t < count; t++) fractions.push(list && t < taken.length ? list[taken[t]] : 0);
    }
  }

  private addProduct(stage: Stage, gains: number[], zeros: number[], poles: Complex[], from: number, to: number): void {
    if (gains.includes(0)) return;
    const nudged = poles.map(([re, im]): Complex => [re + this.nudge, im]);
    stage.products.push({
      factors: productFactors(
        gains,
        zeros.map((zero) => zero + this.nudge),
        nudged,
      ),
      from,
      to,
    });
  }

  private ascend(stage: Stage, segment: Segment, links: (Link | undefined)[], modes: number[]): void {
    const { size } = this.line;
    const rows = [segment.middle, ...links.map((link) => (link?.weights ? link.row : size + UNWANTED)), -1];
    const lists = [undefined, ...links.map((link) => link?.weights?.outward)];
    if (links.some((link) => link?.weights)) this.addFractions(stage, segment, modes, rows, lists);
    for (const link of links)
      if (link && !link.weights)
        this.addProduct(stage, link.outward, link.zeros, polesOf(segment), segment.middle, link.row);
  }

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
