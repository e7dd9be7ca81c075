// SVG drawings at the real width of their place, for the lessons on the FFT and on cyclic reduction.

import { responsive } from "../chart";
import { svg } from "../dom";

export interface Drawing {
  height: number;
  parts: SVGElement[];
}

/** `draw` works in sixteenths of a rem, so a drawing's type grows with the page's on a projector. */
export const drawing = (description: string, draw: (width: number) => Drawing): HTMLElement =>
  responsive((pixels) => {
    const width = (16 * pixels) / parseFloat(getComputedStyle(document.documentElement).fontSize);
    const { height, parts } = draw(width);
    return svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description }, ...parts);
  });

export const point = (x: number, y: number): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const path = (style: string, pieces: string[], attributes: Record<string, string | number> = {}): SVGElement =>
  svg("path", { class: style, d: pieces.join(""), ...attributes });

/** `style` may include `start` or `end`; otherwise the text is centred on its point. */
export const label = (style: string, x: number, y: number, ...text: (string | Node)[]): SVGElement =>
  svg("text", { class: style, x: x.toFixed(1), y: y.toFixed(1), dy: "0.35em" }, ...text);

const inDigits = (digits: string) => (value: number) => String(value).replace(/\d/g, (digit) => digits[Number(digit)]);
export const raised = inDigits("⁰¹²³⁴⁵⁶⁷⁸⁹");
export const lowered = inDigits("₀₁₂₃₄₅₆₇₈₉");

export const grouped = (count: number): string => count.toLocaleString("en-GB");
