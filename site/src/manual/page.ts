// One page of the manual, with the list of pages, its own headings, and links to its neighbours.

import { pages } from "virtual:manual";
import { element, status } from "../dom";
import type { View } from "../routing";
import { builtHtml, link, list, withSidebar } from "./layout";
import { FIRST_PAGE, type Heading, hrefOf } from "./types";

/** A heading this near to the top of the window, in pixels, is the one being read. */
const READING_LINE = 100;

function outline(id: string, headings: Heading[]): HTMLElement {
  const items = headings.map(({ level, text, slug }) =>
    element("li", { class: `level-${level}` }, link(text, hrefOf(id, slug))),
  );
  return element("ul", { class: "outline", "aria-label": "On this page" }, ...items);
}

function neighbours(place: number): HTMLElement {
  const to = (rel: string, word: string, page?: (typeof pages)[number]) =>
    page ? [element("a", { rel, href: hrefOf(page.id) }, element("small", {}, word), " ", page.name)] : [];
  return element(
    "nav",
    { class: "neighbours", "aria-label": "Previous and next" },
    ...to("prev", "Previous", pages[place - 1]),
    ...to("next", "Next", pages[place + 1]),
  );
}

export async function showPage([id = FIRST_PAGE, ...rest]: string[]): Promise<View | undefined> {
  const place = pages.findIndex((page) => page.id === id.toLowerCase());
  if (place < 0) return undefined;
  const page = pages[place];
  const { title, html, headings, images } = (await page.load()).default;

  const text = builtHtml(html);
  for (const image of text.querySelectorAll("img")) image.src = images[image.getAttribute("src") ?? ""];
  const article = element("article", { class: "prose" }, text, neighbours(place));
  const headingNodes = [...article.querySelectorAll<HTMLElement>("h1, h2, h3, h4, h5, h6")];

  const slug = rest.join("/");
  const start = headingNodes[headings.findIndex((heading) => heading.slug === slug)];
  start?.setAttribute("tabindex", "-1");
  if (slug && !start) article.prepend(status("warning", `This page has no heading “${slug.slice(0, 40)}”.`));

  const parts = headings.slice(1);
  const beside = outline(page.id, parts);
  if (parts.length > 0)
    headingNodes[0].after(
      element("details", { class: "on-this-page" }, element("summary", {}, "On this page"), outline(page.id, parts)),
    );
  const links = list(
    pages.map((other) => [
      link(other.name, hrefOf(other.id), other === page),
      ...(other === page && parts.length > 0 ? [beside] : []),
    ]),
  );

  function markHeading(): void {
    // The last headings of a page can never reach the top, so one that was asked for counts while it is in sight.
    const asked = start?.getBoundingClientRect().top ?? Infinity;
    const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const line = isAtEnd && asked >= 0 && asked < innerHeight ? asked : READING_LINE;
    const reached = headingNodes.findLastIndex((node) => node.getBoundingClientRect().top <= line);
    beside.querySelectorAll("a").forEach((node, k) => (node.ariaCurrent = k + 1 === reached ? "location" : null));
  }
  const view = withSidebar(page.id === FIRST_PAGE ? "Manual" : title, "Pages of the manual", links, article, start);
  return {
    ...view,
    shown() {
      view.shown?.();
      markHeading();
      addEventListener("scroll", markHeading);
    },
    leave() {
      view.leave?.();
      removeEventListener("scroll", markHeading);
    },
  };
}
