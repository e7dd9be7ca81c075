// A text with a list of links beside it. On a narrow screen the list folds away above the text.

import { element } from "../dom";
import type { View } from "../routing";

/** As in manual.css. */
const WIDE = matchMedia("(min-width: 56rem)");

export const link = (text: string, href: string, isCurrent = false) =>
  element("a", { href, ...(isCurrent && { "aria-current": "page" }) }, text);

export const list = (items: Node[][]) => element("ul", {}, ...items.map((nodes) => element("li", {}, ...nodes)));

/** Only for the HTML that the build made from the repository's files. Nothing in it loads until it is on the page. */
export function builtHtml(html: string): DocumentFragment {
  const template = element("template");
  template.innerHTML = html;
  return template.content;
}

export function withSidebar(
  title: string,
  label: string,
  links: Node,
  article: HTMLElement,
  start?: HTMLElement,
): View {
  const fold = element("details", {}, element("summary", {}, label), links);
  const sidebar = element("nav", { class: "sidebar", "aria-label": label }, fold);
  const layout = element("div", { class: "manual" }, sidebar, article);
  const fit = () => (fold.open = WIDE.matches);
  fit();
  // So that Back returns to the link that was followed.
  layout.addEventListener("click", ({ target }) => {
    if ((target as Element).closest("a")) history.replaceState({ readingAt: scrollY }, "");
  });
  return {
    title,
    nodes: [layout],
    shown() {
      WIDE.addEventListener("change", fit);
      const current = sidebar.querySelector('[aria-current="page"]')?.parentElement;
      if (current) sidebar.scrollTop = current.offsetTop + current.offsetHeight + 60 - sidebar.clientHeight;
      start?.focus({ preventScroll: true });
      if (history.state?.readingAt === undefined) start?.scrollIntoView();
      else scrollTo(0, history.state.readingAt);
    },
    leave: () => WIDE.removeEventListener("change", fit),
  };
}
