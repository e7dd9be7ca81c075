// What a page asks for when it wants a picture of a field.

/** What is given on a side. */
export type Side = "value" | "derivative" | "periodic" | "pole";

/** A coordinate, with its values at the first point and at the last. */
export interface Axis {
  label: string;
  from: number;
  to: number;
  sides?: [lower: Side, upper: Side];
}

export type Point = [x: number, y: number];

export interface Picture {
  caption: string;
  /** Column-major. NaN is drawn as grey, and the infinities in colours of their own. */
  values: ArrayLike<number>;
  columns: number;
  /** Of the first subscript and of the second. In a rectangle they run to the right and upwards. */
  axes: [Axis, Axis];
  /**
   * The axes are [x, y] in a rectangle, which is the default; [r, θ] if polar; [colatitude, r] in a meridian's cut
   * through a ball; and [colatitude, longitude] on a sphere. Angles are in radians. Ranges that the geometry cannot
   * hold, such as more than one turn, are drawn as a rectangle.
   */
  geometry?: "rectangle" | "polar" | "meridian" | "sphere";
  /** The most pixels of height that it may take. By default it fits the first screen. */
  height?: number;
  /** The value at the ends of the scale. By default the largest there is. */
  extent?: number;
  /** Draws a square for each value, in place of a smooth field. */
  cells?: boolean;
  /** Width over height, where the true proportion means nothing. */
  aspect?: number;
  /** Draws over the field. `place` gives the pixel for a pair of subscripts, which count from 0 and may be fractions. */
  overlay?: (place: (i: number, j: number) => Point) => SVGElement[];
  /** What to call a NaN, where it stands for a point that has no value. */
  blank?: string;
  /** Leaves the pointer and the keys to the page. */
  still?: boolean;
}

/** Three slices through a box. */
export interface BoxPicture extends Pick<Picture, "caption" | "values" | "extent" | "height" | "blank"> {
  counts: [l: number, m: number, n: number];
  axes: [x: Axis, y: Axis, z: Axis];
  /** The point that the slices share, counted from 0. */
  at: [i: number, j: number, k: number];
}
