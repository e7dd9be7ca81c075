// Plots, by Observable Plot, at the width that their place on the page gives them.

import * as Plot from "@observablehq/plot";
import { element, figure } from "./dom";

export const SERIES = ["var(--blue)", "var(--orange)", "var(--green)", "var(--purple)"];

/**
 * Draws when the width is known, and again when it changes, so that text is never scaled. `drawPending` does the first
 * drawing at once, for a caller that has just put such nodes in the document and must not let the page jump.
 */
export function responsive(draw: (width: number) => Node): HTMLElement {
  const node = element("div", { class: "responsive" });
  let drawnAt = 0;
  function fit(): void {
    const width = node.clientWidth;
    if (width === 0 || width === drawnAt) return;
    drawnAt = width;
    node.replaceChildren(draw(width));
  }
  node.addEventListener("fit", fit);
  const observer = new ResizeObserver(() => (node.isConnected ? requestAnimationFrame(fit) : observer.disconnect()));
  observer.observe(node);
  return node;
}

export function drawPending(root: Element): void {
  for (const node of root.querySelectorAll(".responsive:empty")) node.dispatchEvent(new Event("fit"));
}

export const legend = (entries: (readonly [name: string, colour: string])[]): HTMLElement =>
  element(
    "div",
    { class: "legend" },
    ...entries.map(([name, colour]) => element("span", { style: `--colour: ${colour}` }, name)),
  );

/** A plot in the site's type, which a screen reader takes as one picture. */
export function plot(description: string, options: Plot.PlotOptions): Element {
  const drawn = Plot.plot({ ariaLabel: description, className: "plot", ...options });
  drawn.setAttribute("role", "img");
  for (const part of drawn.querySelectorAll("g[aria-label]")) part.setAttribute("aria-hidden", "true");
  return drawn;
}

/** A captioned plot. What `below` holds, such as a legend, comes under it. */
export const chart = (caption: string, options: (width: number) => Plot.PlotOptions, ...below: Node[]): HTMLElement =>
  figure(
    caption,
    responsive((width) =>
      plot(caption, {
        width,
        height: Math.min(300, Math.max(190, 0.5 * width)),
        marginLeft: 52,
        marginBottom: 38,
        ...options(width),
      }),
    ),
    ...below,
  );
