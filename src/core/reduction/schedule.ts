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
// A second list of stages has the fractions of long segments shortened (grids/poles.ts), to about 12N solves in all.
// Used by solver.ts, which runs a schedule as plain data.
// Source. Swarztrauber 1974, as in BLKTRI (Swarztrauber and Sweet 1975). The form given here, for any N, is derived above.

import type { Complex } from "../math/complex";
import { indexOfLeast } from "../math/lists";
import { type Line, isSingular } from "../grids/line";
import { fewerPoles } from "../grids/poles";
import { cyclicEigenvalues } from "./cyclic";
import { Dissection, type Segment, valuesOf } from "./dissection";
import { type Link, linkOf } from "./link";
import { productFactors } from "./product";
import { type Stage, type Step, UNWANTED, aside, goingDown, goingUp, newStep } from "./stages";

/** The lanes of a panel, which is the most that the kernel solves at once. */
const TERMS_IN_RECORD = 16;

/** A segment's partial fractions: their poles, and what turns a weight for each of its modes into one for each pole. */
interface Fractions {
  poles: number[];
  weigh(weights: number[]): number[];
}

interface Node {
  segment: Segment;
  links: (Link | undefined)[];
  fractions: Fractions;
}

/** Modes that vanish at the middle row have no weight. */
function fractionsOf({ modes }: Segment): Fractions {
  const kept = modes.flatMap(({ middle }, k) => (middle === 0 ? [] : k));
  return { poles: kept.map((k) => modes[k].value), weigh: (weights) => kept.map((k) => weights[k]) };
}

export class Schedule {
  readonly stages: Stage[] = [];
  /**
   * The stages with fewer partial fractions, if any can be saved. They are valid for a nearly symmetric line that is
   * diagonally dominant from the shift `reach` up.
   */
  readonly shortened?: { stages: Stage[]; reach: number };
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

    const levels: Node[][] = [];
    for (
      let level = [root];
      level.length > 0;
      level = level.flatMap(({ left, right }) => [left ?? [], right ?? []].flat())
    )
      levels.push(
        level.map((segment) => ({
          segment,
          links: [linkOf(line, segment, -1), linkOf(line, segment, 1)],
          fractions: fractionsOf(segment),
        })),
      );
    this.stages = this.stagesOf(levels, poles);
    if (perturbation !== 0) return;
    let reach = Infinity;
    const shorten = (node: Node): Node => {
      const { poles, weigh } = node.fractions;
      const fewer = poles.length > TERMS_IN_RECORD ? fewerPoles(poles, poles.length) : undefined;
      if (!fewer) return node;
      reach = Math.min(reach, fewer.reach);
      return { ...node, fractions: { poles: fewer.poles, weigh: (weights) => fewer.reweigh(weigh(weights)) } };
    };
    const shorter = levels.map((level) => level.map(shorten));
    if (reach < Infinity) this.shortened = { stages: this.stagesOf(shorter, poles), reach };
  }

  /** `poles` are the eigenvalues of a whole cycle. */
  private stagesOf(levels: Node[][], poles: Complex[]): Stage[] {
    const { size, cyclic } = this.line;
    const stages = levels.toReversed().flatMap((level) => goingUp(level.map((node) => this.ascend(node))));
    if (cyclic) {
      const step = newStep([size - 1]);
      this.addProduct(step, [1], valuesOf(levels[0][0].segment), poles, aside(0), size - 1);
      stages.push(goingDown([step]));
    }
    return stages.concat(levels.map((level) => goingDown(level.map((node) => this.descend(node)))));
  }

  /** `rows` is the head of a record, and `lists` its three weights, each for all modes; an absent list is zero. */
  private addFractions(step: Step, { poles, weigh }: Fractions, rows: number[], lists: (number[] | undefined)[]) {
    const weights = lists.map((list) => list && weigh(list));
    for (let start = 0; start < poles.length; start += TERMS_IN_RECORD) {
      const taken = Math.min(TERMS_IN_RECORD, poles.length - start);
      let count = 2;
      while (count < taken) count *= 2;
      const fractions = [count, ...rows, 0];
      step.records.push(fractions);
      for (let t = 0; t < count; t++) fractions.push(poles[start + (t < taken ? t : 0)] + this.perturbation);
      for (const list of weights)
        for (let t = 0; t < count; t++) fractions.push(list && t < taken ? list[start + t] : 0);
    }
  }

  private addProduct(
    step: Step,
    gains: number[],
    zeros: number[],
    poles: Complex[],
    source: number,
    target: number,
  ): void {
    if (gains.includes(0)) return;
    const perturbed = poles.map(([re, im]): Complex => [re + this.perturbation, im]);
    step.products.push({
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
  private ascend({ segment, links, fractions }: Node): Step {
    const step = newStep(links.flatMap((link) => link?.row ?? []));
    const rows = [segment.middle, ...links.map((link) => (link?.weights ? link.row : UNWANTED)), -1];
    const lists = [undefined, ...links.map((link) => link?.weights?.outward)];
    if (links.some((link) => link?.weights)) this.addFractions(step, fractions, rows, lists);
    for (const link of links)
      if (link && !link.weights)
        this.addProduct(step, link.outward, link.zeros, polesOf(segment), segment.middle, link.row);
    return step;
  }

  /** Back substitution: the middle row's right side is moved aside, and its solution is summed in its place. A row of zeros follows the grid. */
  private descend({ segment, links, fractions }: Node): Step {
    const step = newStep([segment.middle]);
    const rows = [aside(0), ...links.map((link) => (link?.weights ? link.row : this.line.size)), segment.middle];
    const own = segment.modes.map(({ middle }) => middle * middle);
    this.addFractions(step, fractions, rows, [own, ...links.map((link) => link?.weights?.inward)]);
    for (const link of links)
      if (link && !link.weights)
        this.addProduct(step, link.inward, link.zeros, polesOf(segment), link.row, segment.middle);
    return step;
  }
}

const polesOf = (segment: Segment): Complex[] => segment.modes.map(({ value }) => [value, 0]);
