// Puts a shape on the page: a canvas, its text over it, and the probe.

import { responsive } from "../chart";
import { element, figure, svg } from "../dom";
import { BAR_HEIGHT, colourBar } from "./keys";
import { paint } from "./paint";
import { type Survey, survey } from "./palette";
import { probe } from "./probe";
import { type Label, type Shape, fit, placeOf, uncluttered } from "./shape";
import { brief, clamp, named } from "./ticks";
import { repaint, turnOf } from "./turns";
import type { Picture } from "./types";
import "./picture.css";

type Options = Omit<Picture, "columns" | "axes">;

// A canvas does not follow the style sheet, so it is painted again when the theme or the screen's resolution changes.
new MutationObserver(() => repaint()).observe(document.documentElement, { attributeFilter: ["data-theme"] });
(function watchResolution() {
  const changed = () => (repaint(), watchResolution());
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
})();

/** It leaves room for the heading above and a row of controls below. A phone's changing address bar does not alter it. */
function defaultHeight(): number {
  const { clientWidth, clientHeight } = document.documentElement;
  return clamp(clientWidth < 600 ? 0.55 * clientHeight : 0.66 * clientHeight, 300, 900);
}

function summary({ least, most, odd }: Survey, blank?: string): string {
  const others = odd.map((value) => named(value, blank));
  const finite = least < most ? `Values run from ${brief(least)} to ${brief(most)}.` : `Every value is ${brief(most)}.`;
  if (odd.length === 0) return finite;
  return `${least > most ? "No value is finite." : finite.replace("Every", "Every finite")} Some points are ${others.join(" or ")}.`;
}

const text = ({ text, at: [x, y], kind, angle = 0 }: Label) =>
  svg(
    "text",
    {
      class: kind === "name" && text.length <= 2 ? "symbol" : kind,
      transform: `translate(${x.toFixed(1)} ${y.toFixed(1)}) rotate(${((180 * angle) / Math.PI).toFixed(1)})`,
    },
    text,
  );

export function present(shape: Shape, options: Options, ...below: Node[]): HTMLElement {
  const { caption, values, extent, cells = false, overlay, still, blank } = options;
  const found = survey(values, extent);

  function surfaceAt(width: number): HTMLElement {
    const style = getComputedStyle(holder);
    const em = parseFloat(style.fontSize);
    const taken = [...whole.children].reduce((sum, part) => sum + (part === holder ? 0 : part.clientHeight + 4), 0);
    const most = Math.floor((options.height ?? defaultHeight()) - taken - BAR_HEIGHT * em - 1);
    const [homeFrame, high] = fit(shape, shape.solid?.home ?? [0, 0], em, width, most);
    const height = high + Math.ceil(BAR_HEIGHT * em);

    const canvas = element("canvas", { role: "img", "aria-label": `${caption}. ${summary(found, blank)}` });
    const writing = svg("svg", { width, height, "aria-hidden": "true" });
    const surface = element("div", { class: "picture-surface", style: `height: ${height}px` }, canvas, writing);
    if (shape.solid) surface.dataset.solid = shape.solid.name;
    const painted = still ? undefined : probe(surface, shape, blank);

    function draw(): void {
      const turn = turnOf(shape);
      const [frame, used] =
        shape.solid && turn !== shape.solid.home ? fit(shape, turn, em, width, high) : [homeFrame, high];
      const drawing = shape.draw({ ...frame, y: frame.y + (high - used) / 2 }, em, turn);
      [canvas.width, canvas.height] = [width, height].map((size) => Math.round(size * devicePixelRatio));
      [canvas.style.width, canvas.style.height] = [`${width}px`, `${height}px`];
      const context = canvas.getContext("2d") as CanvasRenderingContext2D;
      context.scale(canvas.width / width, canvas.height / height);
      const dark = style.colorScheme === "dark";
      const brush = { context, survey: found, cells, dark, ink: style.color, paper: style.borderTopColor };
      paint(brush, shape.sheets, drawing);
      const notes = [
        ...(shape.stretched ? ["not to scale"] : []),
        ...(shape.solid && width > 30 * em ? ["drag to turn"] : []),
      ];
      writing.replaceChildren(
        ...(overlay?.((i, j) => placeOf(shape, drawing, { sheet: 0, i, j })) ?? []),
        ...[...uncluttered(drawing.labels, em), ...colourBar(brush, width, high, em, notes, blank)].map(text),
      );
      painted?.(drawing);
    }
    surface.addEventListener("repaint", draw);
    draw();
    return surface;
  }

  const holder = responsive(surfaceAt);
  const whole = figure(caption, holder, ...below);
  whole.className = "picture";
  return whole;
}
