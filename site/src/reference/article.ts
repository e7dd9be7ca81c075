// One export's page: what the build wrote, with links to the rest of the site and to its family.

import { element } from "../dom";
import { ROUTINES, type View } from "../routing";
import { built } from "./built";
import { indexAddress } from "./contents";
import type { Found } from "./find";

function linksOf({ entry, family, item }: Found): HTMLElement[] {
  const hasPage = entry.id === "" && ROUTINES.includes(item.name);
  const links = [
    hasPage && ["Try it", `#${item.name}`],
    ["In the manual", family.manual],
    entry.id === "textbook" && ["Source", item.file.replace("src/", "#source/")],
  ];
  return links.filter((link) => link !== false).map(([text, href]) => element("a", { href }, text));
}

/** `type` names one of the page's unexported types, to scroll to. */
export function article(found: Found, html: string, type: string | null): View {
  const { entry, family, item } = found;
  const siblings = family.exports.map(({ name, href }) =>
    element("li", {}, element("a", { href, ...(name === item.name && { "aria-current": "page" }) }, name)),
  );
  const home = element("a", { href: indexAddress(entry) }, entry.specifier);
  const page = element(
    "div",
    { class: "reference export" },
    element(
      "article",
      { class: "prose" },
      element(
        "header",
        {},
        element("h1", {}, item.name),
        element("p", {}, `${item.kind} in `, home),
        element("p", { class: "ways" }, ...linksOf(found)),
      ),
      built("div", html),
    ),
    element("nav", { "aria-label": family.title }, element("h2", {}, family.title), element("ul", {}, ...siblings)),
  );
  return {
    title: entry.id ? `${item.name} in ${entry.specifier}` : `${item.name} in the reference`,
    nodes: [page],
    shown() {
      const target = type ? document.getElementById(`type-${type}`) : null;
      target?.scrollIntoView();
      target?.focus({ preventScroll: true });
      // The name may have been spelt otherwise. And a link to the address that is showing would do nothing.
      history.replaceState(null, "", item.href);
    },
  };
}
