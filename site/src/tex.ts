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
  text.split(/(\$[^$]+\$[,.;:?)]*|`[^`]+`)/).map((part, k) => {
    if (k % 2 === 0) return part;
    if (part.startsWith("`")) return element("code", {}, part.slice(1, -1));
    // Punctuation goes inside the formula's last box, so that it cannot start a line.
    const [, tex, punctuation] = part.split("$");
    const node = math(tex);
    if (punctuation)
      node.querySelector(".katex-html > :last-child")?.append(element("span", { class: "stop" }, punctuation));
    return node;
  });

/** A paragraph of such text, or an equation if it is wholly between `$$`. */
export const prose = (text: string): HTMLElement =>
  text.startsWith("$$") ? equation(text.slice(2, -2)) : element("p", {}, ...phrases(text));
