// Typesets the site's own text. What a visitor typed or linked never comes here: it goes through dom.ts.

import katex from "katex";
import "katex/dist/katex.min.css";
import { element } from "./dom";

export function math(tex: string): HTMLElement {
  const node = element("span");
  katex.render(tex, node);
  return node;
}

/** On a line of its own, which scrolls if the screen is too narrow. */
export function equation(tex: string): HTMLElement {
  const node = element("div", { class: "equation", tabindex: "0" });
  katex.render(tex, node, { displayMode: true, fleqn: true });
  return node;
}

/** Text with `$mathematics$` and `` `code` `` in it. */
export const phrases = (text: string): (Node | string)[] =>
  text
    .split(/(\$[^$]+\$|`[^`]+`)/)
    .map((part, k) =>
      k % 2 === 0 ? part : part.startsWith("$") ? math(part.slice(1, -1)) : element("code", {}, part.slice(1, -1)),
    );

/** A paragraph of such text, or an equation if it is wholly between `$$`. */
export const prose = (text: string): HTMLElement =>
  text.startsWith("$$") ? equation(text.slice(2, -2)) : element("p", {}, ...phrases(text));
