// For each solver, which of its arguments hold the field, and the grid that the others describe.

import { asReals } from "../../../../src/convention/arrays";
import { ROUTINES } from "../../../../src/translate/library/routines.generated";
import type { Axis, Side } from "../../picture";
import type { Grid } from "../messages";

/** A direction's label, and the names of the arguments that give its size, its ends and its boundary code. */
type Direction = readonly [label: string, size: string, from?: string, to?: string, code?: string];

interface Solver {
  /** Where the values lie: at the ends of panels, in the middles of cells, or nowhere that the solver knows of. */
  at: "points" | "cells" | "subscripts";
  directions: Direction[];
  leading: string[];
  given: string;
  /** If it does not replace what is given. */
  solution?: string;
  geometry?: Grid["geometry"];
}

const plane = (at: Solver["at"], [x, y]: string, geometry?: Grid["geometry"], ends = "a b c d"): Solver => {
  const [a, b, c, d] = ends.split(" ");
  const directions: Direction[] = [
    [x, "m", a, b, "mbdcnd"],
    [y, "n", c, d, "nbdcnd"],
  ];
  return { at, directions, leading: ["idimf"], given: "f", geometry };
};
const bare = (sizes: string, leading: string[], given: string): Solver => ({
  at: "subscripts",
  directions: [...sizes].map((size, k) => ["IJK"[k], size]),
  leading,
  given,
});

const BOX: Solver = {
  at: "points",
  directions: [
    ["x", "l", "xs", "xf", "lbdcnd"],
    ["y", "m", "ys", "yf", "mbdcnd"],
    ["z", "n", "zs", "zf", "nbdcnd"],
  ],
  leading: ["ldimf", "mdimf"],
  given: "f",
};

/** Its codes stand for mixed conditions, which a picture has no mark for. */
const SEPARABLE: Solver = {
  at: "points",
  directions: [
    ["x", "m", "a", "b"],
    ["y", "n", "c", "d"],
  ],
  leading: ["idmn"],
  given: "grhs",
  solution: "usol",
};

const FAMILIES: [names: string, Solver][] = [
  ["pwscrt hwscrt", plane("points", "xy")],
  ["pwscyl hwscyl", plane("points", "rz")],
  ["pwsplr hwsplr", plane("points", "rθ", "polar")],
  ["pwscsp hwscsp", plane("points", "θr", "meridian", "ts tf rs rf")],
  ["pwsssp hwsssp", plane("points", "θφ", "sphere", "ts tf ps pf")],
  ["hstcrt", plane("cells", "xy")],
  ["hstcyl", plane("cells", "rz")],
  ["hstplr", plane("cells", "rθ", "polar")],
  ["hstcsp", plane("cells", "θr", "meridian")],
  ["hstssp", plane("cells", "θφ", "sphere")],
  ["pois genbun poistg blktri", bare("mn", ["idimy"], "y")],
  ["pois3d", bare("lmn", ["ldimf", "mdimf"], "f")],
  ["d03faf hw3crt", BOX],
  ["sepeli sepx4", SEPARABLE],
];

export const SOLVERS = new Map(
  FAMILIES.flatMap(([names, solver]) => names.split(" ").map((name) => [name, solver] as const)),
);

/** By boundary code. */
const SIDES: [Side, Side][] = [
  ["periodic", "periodic"],
  ["value", "value"],
  ["value", "derivative"],
  ["derivative", "derivative"],
  ["derivative", "value"],
  ["pole", "value"],
  ["pole", "derivative"],
  ["value", "pole"],
  ["derivative", "pole"],
  ["pole", "pole"],
];

/** The arguments of one call of a solver, by their names. */
export class Call {
  private readonly solver: Solver;
  private readonly counts: number[];

  constructor(
    private readonly name: string,
    private readonly args: unknown[],
  ) {
    this.solver = SOLVERS.get(name) as Solver;
    this.counts = this.solver.directions.map(([, size]) => this.number(size) + (this.solver.at === "points" ? 1 : 0));
  }

  /** BLKTRI's first call only prepares. */
  get solves(): boolean {
    return this.name !== "blktri" || this.number("iflg") !== 0;
  }

  get points(): number {
    return this.counts.reduce((product, count) => product * count);
  }

  grid(): Grid {
    const { at, directions, geometry } = this.solver;
    const axes = directions.map(([label, , lower, upper, code], k): Axis => {
      if (!lower || !upper) return { label, from: 1, to: this.counts[k] };
      const [from, to] = [this.number(lower), this.number(upper)];
      if (at === "points") return { label, from, to, sides: code ? SIDES[this.number(code)] : undefined };
      const half = (to - from) / (2 * this.counts[k]);
      return { label, from: from + half, to: to - half };
    });
    return { counts: this.counts, axes, geometry, bare: at === "subscripts" };
  }

  /** A packed copy of the field as it now stands, unless the sizes do not fit the array. */
  copy(which: "given" | "solution"): Float64Array | undefined {
    const array = asReals(this.argument(this.solver[which] ?? this.solver.given));
    const [l, m, n = 1] = this.counts;
    const [first, second = m] = this.solver.leading.map((name) => this.number(name));
    const whole = [l, m, n, first, second].every((size) => Number.isInteger(size) && size > 0);
    if (!array || !whole || first < l || second < m) return undefined;
    if (l + first * (m - 1 + second * (n - 1)) > array.length) return undefined;
    const packed = new Float64Array(l * m * n);
    for (let k = 0, to = 0; k < n; k++)
      for (let j = 0; j < m; j++) for (let i = 0; i < l; i++) packed[to++] = array[i + first * (j + second * k)];
    return packed;
  }

  private argument(name: string): unknown {
    return this.args[ROUTINES[this.name].parameters.findIndex(([own]) => own === name)];
  }

  private number(name: string): number {
    return Number(this.argument(name));
  }
}
