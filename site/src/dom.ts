// Builds elements. A string always becomes a text node, so nothing from an entry or an address is ever read as markup.

type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function button(text: string, act: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const node = element("button", { type: "button", ...attributes }, text);
  node.addEventListener("click", act);
  return node;
}

export function svg(tag: string, attributes: Record<string, string | number> = {}, ...children: Child[]): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/** Keeps a number such as 5.3E-04 from being broken at its minus sign. */
const unbroken = (text: string): Child[] =>
  text.split(/(-?\d\.\d+E[+-]\d+)/).map((part, k) => (k % 2 ? element("span", { class: "number" }, part) : part));

export const paragraph = (...texts: string[]) => element("p", {}, ...texts.flatMap(unbroken));
export const row = (...children: Child[]) => element("div", { class: "row" }, ...children);
export const figure = (caption: string, ...children: Child[]) =>
  element("figure", {}, element("figcaption", {}, caption), ...children);
export const listing = (caption: string, text: string) => figure(caption, element("pre", { tabindex: "0" }, text));

export const status = (kind: "done" | "warning" | "error", text: string) =>
  element("p", { class: `status ${kind}` }, ...unbroken(text));

export type Cell = string | readonly [text: string, style: string];

/** The first row and the first column are headings. */
export function table(caption: string, rows: Cell[][]): HTMLElement {
  const cell = (given: Cell, heading: boolean) =>
    typeof given === "string"
      ? element(heading ? "th" : "td", {}, given)
      : element("td", { class: given[1] }, given[0]);
  const body = rows.map((cells, r) => element("tr", {}, ...cells.map((given, c) => cell(given, r === 0 || c === 0))));
  return element(
    "div",
    { class: "cells", tabindex: "0" },
    element("table", {}, element("caption", {}, caption), ...body),
  );
}
