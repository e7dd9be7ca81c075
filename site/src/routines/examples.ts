// The published examples of the drivers. Each has a known solution, from which data can be made for any boundary code.

const { PI, sin, cos } = Math;

export type Field = (...point: number[]) => number;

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
}

export interface Example {
  routine: "pwscrt" | "pwsplr" | "pwscyl" | "pwscsp" | "pwsssp" | "d03faf";
  title: string;
  equation: string;
  solution: string;
  axes: ExampleAxis[];
  lambda: number;
  warning: number;
  exact: Field;
  laplacian: Field;
  /** What λ is multiplied by, if not 1. */
  weight?: Field;
  /** Whether a singular solution is fixed at a pole. If not, the error is taken about its mean. */
  pinned?: boolean;
  published: string;
}

const axis = (
  coordinate: string,
  names: string,
  from: number,
  to: number,
  panels: number,
  code: number,
  least = 0,
  most = 4,
): ExampleAxis => ({
  coordinate,
  names: names.split(" ") as ExampleAxis["names"],
  from,
  to,
  panels,
  code,
  codes: [least, most],
});

// prettier-ignore
export const EXAMPLES: Example[] = [
  {
    routine: "pwscrt", title: "a rectangle", equation: "u_xx + u_yy + λu = f", solution: "x² cos(π(y + 1)/2)",
    axes: [axis("x", "M bda bdb", 0, 2, 100, 2), axis("y", "N bdc bdd", -1, 3, 80, 0)], lambda: -4, warning: 6,
    exact: (x, y) => x * x * cos((PI * (y + 1)) / 2),
    laplacian: (x, y) => (2 - (PI * x / 2) ** 2) * cos((PI * (y + 1)) / 2), published: "5.35989E-04",
  },
  {
    routine: "pwsplr", title: "polar coordinates", equation: "(r u_r)_r/r + u_θθ/r² + λu = f", solution: "r⁴(1 − cos 4θ)",
    axes: [axis("r", "M bda bdb", 0, 1, 50, 5, 1, 6), axis("θ", "N bdc bdd", 0, PI / 2, 48, 3)], lambda: 0, warning: 11,
    exact: (r, t) => r ** 4 * (1 - cos(4 * t)), laplacian: (r) => 16 * r * r, pinned: true, published: "6.19134E-04",
  },
  {
    routine: "pwscyl", title: "cylindrical coordinates", equation: "(r u_r)_r/r + u_zz + λu/r² = f", solution: "(rz)⁴",
    axes: [axis("r", "M bda bdb", 0, 1, 50, 6, 1, 6), axis("z", "N bdc bdd", 0, 1, 100, 3)], lambda: 0, warning: 11,
    exact: (r, z) => (r * z) ** 4, laplacian: (r, z) => 4 * (r * z) ** 2 * (4 * z * z + 3 * r * r), weight: (r) => r ** -2, published: "3.73672E-04",
  },
  {
    routine: "pwscsp", title: "axisymmetric spherical coordinates", equation: "(r² u_r)_r/r² + (sin θ u_θ)_θ/(r² sin θ) + λu/(r sin θ)² = f", solution: "r⁴cos⁴θ",
    axes: [axis("θ", "M bdts bdtf", 0, PI / 2, 36, 6, 1, 9), axis("r", "N bdrs bdrf", 0, 1, 32, 5, 1, 6)], lambda: 0, warning: 10,
    exact: (t, r) => (r * cos(t)) ** 4, laplacian: (t, r) => 12 * (r * cos(t)) ** 2, weight: (t, r) => (r * sin(t)) ** -2, pinned: true, published: "7.9984E-04",
  },
  {
    routine: "pwsssp", title: "the surface of a sphere", equation: "(sin θ u_θ)_θ/sin θ + u_φφ/sin²θ + λu = f", solution: "sin²θ sin²φ",
    axes: [axis("θ", "M bdts bdtf", 0, PI / 2, 18, 6, 1, 9), axis("φ", "N bdps bdpf", 0, 2 * PI, 72, 0)], lambda: 0, warning: 8,
    exact: (t, p) => (sin(t) * sin(p)) ** 2, laplacian: (t, p) => 2 - 6 * (sin(t) * sin(p)) ** 2, pinned: true, published: "3.3811E-03",
  },
  {
    routine: "d03faf", title: "a box", equation: "u_xx + u_yy + u_zz + λu = f", solution: "x⁴ sin y cos z",
    axes: [axis("x", "L bdxs bdxf", 0, 1, 16, 1), axis("y", "M bdys bdyf", 0, 2 * PI, 32, 0), axis("z", "N bdzs bdzf", 0, PI / 2, 20, 2)],
    lambda: -2, warning: 3,
    exact: (x, y, z) => x ** 4 * sin(y) * cos(z), laplacian: (x, y, z) => (12 * x * x - 2 * x ** 4) * sin(y) * cos(z), published: "5.176553E-04",
  },
];
