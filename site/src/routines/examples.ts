// The published examples of the drivers. Each has a known solution, from which data can be made for any boundary code.

import type { Picture } from "../picture";

const { PI, sin, cos } = Math;

export type Field = (x: number, y: number, z: number) => number;

export interface ExampleAxis {
  coordinate: string;
  /** The Fortran names of its size and of its two arrays of derivatives. */
  names: [size: string, lower: string, upper: string];
  from: number;
  to: number;
  panels: number;
  code: number;
  /** The least and the greatest boundary code. */
  codes: [number, number];
  /** What its lower end is called, if the coordinates are singular there. */
  pole?: string;
  /** The Fortran name of its upper end, if the page lets that change, and the choices in degrees. */
  reach?: [name: string, choices: [degrees: string, text: string][]];
}

export interface Example {
  routine: "pwscrt" | "pwsplr" | "pwscyl" | "pwscsp" | "pwsssp" | "d03faf";
  successor: string;
  title: string;
  geometry?: Picture["geometry"];
  /** These two are in TeX. */
  equation: string;
  solution: string;
  axes: ExampleAxis[];
  lambda: number;
  /** The code for λ > 0. */
  warning: number;
  exact: Field;
  laplacian: Field;
  /** What λ is multiplied by, if not 1. */
  weight?: Field;
  /** Whether a singular solution is made zero at a pole, as the exact one is. */
  pinned?: boolean;
  published: string;
  /** What to try on its page. */
  hint: string;
}

const axis = (
  coordinate: string,
  names: string,
  [from, to]: number[],
  panels: number,
  code: number,
  rest?: Partial<ExampleAxis>,
): ExampleAxis => ({
  coordinate,
  names: names.split(" ") as ExampleAxis["names"],
  from,
  to,
  panels,
  code,
  codes: [0, 4],
  ...rest,
});

const radius = (pole: string): Partial<ExampleAxis> => ({ codes: [1, 6], pole });

// prettier-ignore
const COLATITUDE: Partial<ExampleAxis> = {
  codes: [1, 9], pole: "the north pole", reach: ["TF", [["90", "π/2: the equator"], ["180", "π: the south pole"]]],
};
// prettier-ignore
const SECTOR: Partial<ExampleAxis> = { reach: ["D", [["90", "π/2: a quadrant"], ["180", "π: a half disc"], ["360", "2π: a disc"]]] };

const tex = String.raw;
const second = (x: string) => tex`\frac{\partial^2 u}{\partial ${x}^2}`;
const flux = (x: string, area: string, volume = area) =>
  tex`\frac{1}{${volume}}\frac{\partial}{\partial ${x}}\Bigl(${area}\,\frac{\partial u}{\partial ${x}}\Bigr)`;

// prettier-ignore
export const EXAMPLES: Example[] = [
  {
    routine: "pwscrt", successor: "hwscrt", title: "a rectangle",
    equation: tex`${second("x")} + ${second("y")} + \lambda u = f`, solution: tex`x^2 \cos\frac{\pi(y + 1)}{2}`,
    axes: [axis("x", "M bda bdb", [0, 2], 100, 2), axis("y", "N bdc bdd", [-1, 3], 80, 0)], lambda: -4, warning: 6,
    exact: (x, y) => x * x * cos((PI * (y + 1)) / 2),
    laplacian: (x, y) => (2 - (PI * x / 2) ** 2) * cos((PI * (y + 1)) / 2), published: "5.35989E-04",
    hint: "Try N = 14, another boundary code, or λ = 3.08, which is close to an eigenvalue.",
  },
  {
    routine: "pwsplr", successor: "hwsplr", title: "a sector or a disc", geometry: "polar",
    equation: tex`${flux("r", "r")} + \frac{1}{r^2}${second("\\theta")} + \lambda u = f`, solution: tex`r^4(1 - \cos 4\theta)`,
    axes: [axis("r", "M bda bdb", [0, 1], 50, 5, radius("the origin")), axis("θ", "N bdc bdd", [0, PI / 2], 48, 3, SECTOR)],
    lambda: 0, warning: 11,
    exact: (r, t) => r ** 4 * (1 - cos(4 * t)), laplacian: (r) => 16 * r * r, pinned: true, published: "6.19134E-04",
    hint: "Try the whole disc, periodic in θ.",
  },
  {
    routine: "pwscyl", successor: "hwscyl", title: "a cylinder",
    equation: tex`${flux("r", "r")} + ${second("z")} + \frac{\lambda}{r^2} u = f`, solution: "(rz)^4",
    axes: [axis("r", "M bda bdb", [0, 1], 50, 6, radius("the axis")), axis("z", "N bdc bdd", [0, 1], 100, 3)], lambda: 0, warning: 11,
    exact: (r, z) => (r * z) ** 4, laplacian: (r, z) => 4 * (r * z) ** 2 * (4 * z * z + 3 * r * r), weight: (r) => r ** -2, published: "3.73672E-04",
    hint: "The picture is a cut from the axis to the wall. No side has a value, so the example is singular.",
  },
  {
    routine: "pwscsp", successor: "hwscsp", title: "a ball", geometry: "meridian",
    equation: tex`${flux("r", "r^2")} + ${flux("\\theta", "\\sin\\theta", "r^2\\sin\\theta")} + \frac{\lambda u}{r^2\sin^2\theta} = f`,
    solution: tex`r^4\cos^4\theta`,
    axes: [axis("θ", "M bdts bdtf", [0, PI / 2], 36, 6, COLATITUDE), axis("r", "N bdrs bdrf", [0, 1], 32, 5, radius("the centre"))],
    lambda: 0, warning: 10,
    exact: (t, r) => (r * cos(t)) ** 4, laplacian: (t, r) => 12 * (r * cos(t)) ** 2, weight: (t, r) => (r * sin(t)) ** -2, pinned: true, published: "7.9984E-04",
    hint: "Nothing varies with longitude, so the picture is a cut along one meridian. Try TF = π with MBDCND = 9.",
  },
  {
    routine: "pwsssp", successor: "hwsssp", title: "a sphere", geometry: "sphere",
    equation: tex`${flux("\\theta", "\\sin\\theta")} + \frac{1}{\sin^2\theta}${second("\\phi")} + \lambda u = f`, solution: tex`\sin^2\theta\,\sin^2\phi`,
    axes: [axis("θ", "M bdts bdtf", [0, PI / 2], 18, 6, COLATITUDE), axis("φ", "N bdps bdpf", [0, 2 * PI], 72, 0)], lambda: 0, warning: 8,
    exact: (t, p) => (sin(t) * sin(p)) ** 2, laplacian: (t, p) => 2 - 6 * (sin(t) * sin(p)) ** 2, pinned: true, published: "3.3811E-03",
    hint: "Try MBDCND = 9 before and after you move TF to the south pole, or λ = 6, an eigenvalue.",
  },
  {
    routine: "d03faf", successor: "hw3crt", title: "a box",
    equation: tex`${second("x")} + ${second("y")} + ${second("z")} + \lambda u = f`, solution: tex`x^4 \sin y \cos z`,
    axes: [axis("x", "L bdxs bdxf", [0, 1], 16, 1), axis("y", "M bdys bdyf", [0, 2 * PI], 32, 0), axis("z", "N bdzs bdzf", [0, PI / 2], 20, 2)],
    lambda: -2, warning: 3,
    exact: (x, y, z) => x ** 4 * sin(y) * cos(z), laplacian: (x, y, z) => (12 * x * x - 2 * x ** 4) * sin(y) * cos(z), published: "5.176553E-04",
    hint: "Try N = 4 under each IFAIL.",
  },
];
