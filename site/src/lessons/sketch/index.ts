// A drawing in SVG at its real width, and the marks that it is made of.

import { responsive } from "../../chart";
import { element, paragraph, svg } from "../../dom";
import { fixed } from "../../numbers";
import "./sketch.css";

export type Point = readonly [x: number, y: number];
export type Box = Readonly<{ x: number; y: number; width: number; height: number }>;
export type Drawing = { height: number; marks: SVGElement[] };

export const [BLUE, ORANGE, GREEN, PURPLE] = ["var(--blue)", "var(--orange)", "var(--green)", "var(--purple)"];
export const [INK, FAINT, RULE, RED] = ["var(--ink)", "var(--faint)", "var(--rule)", "var(--red)"];

const NARROW = 600;
const GLIDE = { duration: 380, easing: "ease-in-out" };

let latest = { subject: "", places: new Map<string, string>() };

/** If this is the last drawing at another moment, its named tiles glide from where they were. */
function glide(subject: string, root: SVGElement): void {
  const tiles = [...root.querySelectorAll<SVGElement>("[data-name]")];
  const places = new Map(tiles.map((node) => [node.dataset.name as string, node.style.transform]));
  if (subject === latest.subject && !matchMedia("(prefers-reduced-motion: reduce)").matches)
    for (const node of tiles) {
      const [from, to] = [latest.places.get(node.dataset.name as string), node.style.transform];
      if (from && from !== to) node.animate({ transform: [from, to] }, GLIDE);
    }
  latest = { subject, places };
}

/** `draw` works in sixteenths of a rem, so a drawing grows with the type on a projector. */
export const sketch = (description: string, draw: (width: number, narrow: boolean) => Drawing): HTMLElement =>
  responsive((pixels) => {
    const width = (16 * pixels) / parseFloat(getComputedStyle(document.documentElement).fontSize);
    const narrow = width < NARROW;
    const { height, marks } = draw(width, narrow);
    const attributes = { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description };
    const root = svg("svg", { class: narrow ? "sketch narrow" : "sketch", ...attributes }, ...marks);
    glide(`${description} ${width}`, root);
    return root;
  });

/** What the drawing shows at this moment, in words or as a status. */
export const remark = (content: string | Node): HTMLElement =>
  element("div", { class: "sketch-remark" }, typeof content === "string" ? paragraph(content) : content);

export const decimal = (value: number, decimals = 2): string => fixed(value, decimals).replace("-", "−");

export const complex = (re: number, im: number): string =>
  `${decimal(re)}\u00a0${decimal(im).startsWith("−") ? "−" : "+"}\u00a0${decimal(Math.abs(im))}i`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

type Anchor = "start" | "middle" | "end";

export const tick = ([x, y]: Point, text: string | number, anchor: Anchor = "middle"): SVGElement =>
  svg("text", { x, y, class: "tick", "text-anchor": anchor }, String(text).replace(/^-/, "−"));

/** Text that stays legible over lines. */
export const label = ([x, y]: Point, text: string, colour = INK, anchor: Anchor = "middle"): SVGElement =>
  svg("text", { x, y, class: "label", fill: colour, "text-anchor": anchor }, text);

export const title = (at: Point, text: string, colour = INK): SVGElement => label(at, text, colour, "start");

export const path = (d: string, colour: string, thickness = 1, dashed = false): SVGElement =>
  svg("path", {
    d,
    fill: "none",
    stroke: colour,
    "stroke-width": thickness,
    "stroke-linejoin": "round",
    ...(dashed ? { "stroke-dasharray": "4 4" } : {}),
  });

export const line = (points: Point[], colour: string, thickness = 1, dashed = false): SVGElement =>
  path(`M${points.join("L")}`, colour, thickness, dashed);

export const dot = ([cx, cy]: Point, r: number, colour: string): SVGElement =>
  svg("circle", { cx, cy, r, fill: colour });

export const ring = ([cx, cy]: Point, r: number, colour: string, thickness = 1): SVGElement =>
  svg("circle", { cx, cy, r, fill: "none", stroke: colour, "stroke-width": thickness });

export const centreOf = ({ x, y, width, height }: Box): Point => [x + width / 2, y + height / 2];

export type Look = "plain" | "solid" | "muted" | "empty" | "marked";

/** An element of an array. Its texts are stacked if there is room. One that has a name glides when it moves. */
export function tile(box: Box, texts: string[], colour = FAINT, look: Look = "plain", name?: string): SVGElement {
  const lines = box.height < 18 * texts.length ? [texts.join("\u2002")] : texts;
  // A name over a number leaves room for a sign, so that neighbours have one size of type.
  const longest = Math.max(1, ...lines.map((text) => (lines.length > 1 && /^\d\./.test(text) ? 1 : 0) + text.length));
  const size = Math.min(16, (box.width - 6) / (0.62 * longest), (0.68 * box.height) / lines.length);
  const x = box.width / 2;
  return svg(
    "g",
    {
      class: `tile ${look}`,
      style: `--colour: ${colour}; transform: translate(${box.x}px, ${box.y}px); font-size: ${size}px`,
      ...(name ? { "data-name": name } : {}),
    },
    svg("rect", { x: 1.5, y: 1.5, width: box.width - 3, height: box.height - 3, rx: 3 }),
    ...lines.map((text, k) =>
      svg("text", { x, y: box.height / 2 + 1.3 * size * (k - (lines.length - 1) / 2), "text-anchor": "middle" }, text),
    ),
  );
}
