// Shows a search's answer. The query is the visitor's text, so everything here is made of text nodes.

import { button, element } from "../dom";
import type { Answer, Hit } from "./engine";
import { type Marked, marked, snippet } from "./snippet";

const AT_FIRST = 20;
const EXAMPLES = ["hwscrt", "IFAIL", "PERTRB", "COMMON", "Hermitian", "--scale"];

export const hrefOf = (query: string) => (query ? `#search?${new URLSearchParams({ q: query })}` : "#search");

const nodesOf = (parts: Marked) => parts.map((part, k) => (k % 2 ? element("mark", {}, part) : part));

const item = ({ place, title, href, text, terms }: Hit, query: string) =>
  element(
    "li",
    {},
    element("a", { href }, ...nodesOf(marked(title, terms))),
    " ",
    element("small", {}, place),
    element("p", {}, ...nodesOf(snippet(text, terms, query))),
  );

export function advice(): HTMLElement[] {
  const link = (text: string, href: string) => element("a", { href }, text);
  const examples = EXAMPLES.flatMap((query, k) => [k > 0 ? ", " : "", link(query, hrefOf(query))]);
  return [
    element("p", {}, "Try the name of a routine, an argument, a statement or an option: ", ...examples, "."),
    element("p", {}, "The ", link("reference", "#reference"), " lists every routine that fishpak has."),
  ];
}

export function summary({ hits, whole, rest }: Answer, query: string): string {
  const count = (n: number) => (n === 1 ? "1 result" : `${n} results`);
  const first = whole === 0 ? `Nothing was found for “${query}”.` : `${count(whole)}.`;
  return hits.length === whole ? first : `${first} With ${rest}: ${count(hits.length - whole)}.`;
}

export function results({ hits }: Answer, query: string): HTMLElement[] {
  if (hits.length === 0) return advice();
  const list = element("ol", {}, ...hits.slice(0, AT_FIRST).map((hit) => item(hit, query)));
  const more = button(`Show all ${hits.length}`, () => {
    list.append(...hits.slice(AT_FIRST).map((hit) => item(hit, query)));
    list.querySelectorAll("a")[AT_FIRST].focus();
    more.remove();
  });
  return hits.length > AT_FIRST ? [list, more] : [list];
}
