// An element that holds HTML from the build. Nothing that a visitor types or links may come here.

import { element } from "../dom";

export function built(tag: "dd" | "div", html: string): HTMLElement {
  const node = element(tag);
  node.innerHTML = html;
  return node;
}
