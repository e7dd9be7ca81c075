// A field as a picture, with its colour scale.

import { colourOf, extentOf } from "./colour";
import { element, figure } from "./dom";
import { range } from "./numbers";

/** What is given on a side. */
export type Side = "value" | "derivative" | "periodic" | "pole";

/** A coordinate, with its values at the first point and at the last. */
export interface Axis {
  label: string;
  from: number;
  to: number;
  sides?: [lower: Side, upper: Side];
}

export interface Picture {
  caption: string;
  /** Column-major. NaN is drawn as grey. */
  values: ArrayLike<number>;
  columns: number;
  /** Of the first subscript and of the second. In a rectangle they run to the right and upwards. */
  axes: [Axis, Axis];
  /**
   * The axes are [x, y] in a rectangle, which is the default; [r, θ] if polar; [colatitude, r] in a meridian's cut
   * through a ball; and [colatitude, longitude] on a sphere. Angles are in radians.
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
}

/** Three slices through a box. */
export interface BoxPicture extends Pick<Picture, "caption" | "values" | "extent" | "height"> {
  counts: [l: number, m: number, n: number];
  axes: [x: Axis, y: Axis, z: Axis];
  /** The point that the slices share, counted from 0. */
  at: [i: number, j: number, k: number];
}

export function paint(canvas: HTMLCanvasElement, values: ArrayLike<number>, columns: number, extent: number): void {
  const rows = values.length / columns;
  [canvas.width, canvas.height] = [columns, rows];
  const image = new ImageData(columns, rows);
  for (let at = 0; at < values.length; at++)
    image.data.set(
      [...colourOf(values[at] / (extent || 1)), 255],
      4 * ((at % columns) + columns * (rows - 1 - Math.floor(at / columns))),
    );
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

const brief = (value: number) =>
  value !== 0 && (value < 0.01 || value >= 1e4) ? value.toExponential(1) : String(Number(value.toPrecision(3)));

export function colourScale(extent: number): HTMLElement {
  const bar = element("div", { class: "scale" });
  bar.style.background = `linear-gradient(to right, ${range(9)
    .map((k) => `rgb(${colourOf(k / 4 - 1).join()})`)
    .join()})`;
  const ticks = [extent ? `−${brief(extent)}` : "", "0", extent ? brief(extent) : ""].map((text) =>
    element("span", {}, text),
  );
  return element("div", {}, bar, element("div", { class: "ticks" }, ...ticks));
}

export function picture({ caption, values, columns, axes, height, extent = extentOf(values) }: Picture): HTMLElement {
  const canvas = element("canvas", {
    role: "img",
    "aria-label": `${caption}. The largest size is ${brief(extentOf(values))}.`,
    style: `width: 100%; height: ${(height ?? 400) - 80}px`,
  });
  paint(canvas, values, columns, extent);
  return figure(caption, canvas, colourScale(extent), axes.map(({ label }) => label).join(", "));
}

export function boxPicture({ values, counts: [l, m], axes: [x, y], at, ...rest }: BoxPicture): HTMLElement {
  const slice = range(l * m).map((k) => values[k + l * m * at[2]]);
  return picture({ ...rest, values: slice, columns: l, axes: [x, y] });
}
