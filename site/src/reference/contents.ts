// The reference's index: the exports by entry point and family, and a box that filters them.

import { element } from "../dom";
import type { View } from "../routing";
import { built } from "./built";
import type { Entry, Family, Listed } from "./model";

/** A part of the index. It hides what lacks any of the words, and says how many names are left. */
interface Part {
  node: HTMLElement;
  filter(words: string[]): number;
}

function group(node: HTMLElement, parts: Part[]): Part {
  return {
    node,
    filter(words) {
      const count = parts.reduce((sum, part) => sum + part.filter(words), 0);
      node.hidden = count === 0;
      return count;
    },
  };
}

function rowOf(item: Listed, family: Family): Part {
  const names = [item, ...family.exports.filter(({ aliasOf }) => aliasOf === item.name)];
  const links = names.flatMap(({ name, href }) => [", ", element("a", { href }, name)]).slice(1);
  const kind = item.kind === "routine" || item.kind === "function" ? [] : [" ", element("small", {}, item.kind)];
  const node = element("div", {}, element("dt", {}, ...links, ...kind), built("dd", item.summary));
  const text = [...node.children, { textContent: family.title }]
    .map(({ textContent }) => textContent)
    .join(" ")
    .toLowerCase();
  return {
    node,
    filter(words) {
      node.hidden = !words.every((word) => text.includes(word));
      return node.hidden ? 0 : names.length;
    },
  };
}

function familyOf(family: Family): Part {
  const rows = family.exports.filter(({ aliasOf }) => !aliasOf).map((item) => rowOf(item, family));
  const list = element("dl", {}, ...rows.map(({ node }) => node));
  return group(element("div", { class: "family" }, element("h3", {}, family.title), list), rows);
}

function entryOf({ specifier, families }: Entry): Part {
  const parts = families.map(familyOf);
  return group(element("section", {}, element("h2", {}, specifier), ...parts.map(({ node }) => node)), parts);
}

/** The main entry has no id, so its own index goes by its name. */
export const indexAddress = ({ id, specifier }: Entry) => `#reference/${id || specifier}`;

/** The index of every entry point, or of the chosen one. */
export function contents(entries: Entry[], chosen: Entry | undefined, filter: string, ...notices: Node[]): View {
  const address = chosen ? indexAddress(chosen) : "#reference";
  const parts = (chosen ? [chosen] : entries).map(entryOf);
  const whole = group(element("div", { class: "entries" }, ...parts.map(({ node }) => node)), parts);
  const total = whole.filter([]);
  const input = element("input", {
    type: "search",
    name: "filter",
    autocomplete: "off",
    spellcheck: "false",
    value: filter,
  });
  const count = element("p", { role: "status" });

  function update(): string {
    const query = input.value ? `?${new URLSearchParams({ q: input.value })}` : "";
    const shown = whole.filter(input.value.toLowerCase().split(" ").filter(Boolean));
    const search = element("a", { href: `#search${query}` }, "Search the whole site");
    if (shown === 0) count.replaceChildren("No name or summary matches. ", search, ".");
    else
      count.replaceChildren(shown < total ? `${shown} of ${total} names` : `${total} ${total > 1 ? "names" : "name"}`);
    return address + query;
  }
  input.addEventListener("input", () => history.replaceState(null, "", update()));
  update();

  const link = (href: string, text: string) =>
    element("a", { href, ...(href === address && { "aria-current": "page" }) }, text);
  const page = element(
    "div",
    { class: "reference contents" },
    element("h1", {}, "Reference"),
    ...notices,
    element(
      "nav",
      { "aria-label": "Entry points" },
      link("#reference", "All"),
      ...entries.map((entry) => link(indexAddress(entry), entry.id || entry.specifier)),
    ),
    element("div", { class: "filter" }, element("label", {}, "Filter ", input), count),
    whole.node,
  );
  return { title: chosen ? `Reference: ${chosen.specifier}` : "Reference", nodes: [page] };
}
