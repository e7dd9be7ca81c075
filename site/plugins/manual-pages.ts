// Reads README.md, docs/ and CONTRIBUTING.md, and gives each page's HTML and its sections for the search.

import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import type { Token } from "markdown-it";
import { FIRST_PAGE, type Heading, type Section, hrefOf } from "../src/manual/types.ts";
import { type Targets, fileAt, isExternal, siteAddress } from "./manual-links.ts";
import { listSources } from "./manual-sources.ts";
import { parseMarkdown, renderTokens, textOf } from "./markdown.ts";

const README = "README.md";

interface Parsed {
  id: string;
  file: string;
  tokens: Token[];
  headings: Heading[];
}

export interface ManualPage {
  id: string;
  /** In the sidebar. */
  name: string;
  title: string;
  html: string;
  headings: Heading[];
  /** Their paths in the repository, which are their `src` in the HTML. */
  images: string[];
  sections: Section[];
}

/** GitHub's anchor for a heading. A second heading with the same words gets a number. */
function slugOf(text: string, earlier: Heading[]): string {
  const words = text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, "")
    .replaceAll(" ", "-");
  let slug = words;
  for (let k = 1; earlier.some((heading) => heading.slug === slug); k++) slug = `${words}-${k}`;
  return slug;
}

function parse(root: string, file: string): Parsed {
  const id = basename(file, ".md").toLowerCase();
  const tokens = parseMarkdown(readFileSync(join(root, file), "utf8"));
  const headings: Heading[] = [];
  tokens.forEach((token, k) => {
    if (token.type !== "heading_open") return;
    const text = textOf(tokens[k + 1]);
    const slug = slugOf(text, headings);
    // The whole address, since a bare slug such as "manual" could be another view's.
    token.attrSet("id", hrefOf(id, slug).slice(1));
    headings.push({ level: Number(token.tag.slice(1)), text, slug });
  });
  if (headings.findLastIndex(({ level }) => level === 1) !== 0)
    throw new Error(`${file} must start with a title, and have only one.`);
  return { id, file, tokens, headings };
}

/** The names that the table under README's "Manual" heading gives to files, in its order. */
function contentsIn({ tokens }: Parsed): Map<string, string> {
  const heading = tokens.findIndex((token, k) => token.type === "heading_open" && textOf(tokens[k + 1]) === "Manual");
  const end = tokens.findIndex(({ type }, k) => k > heading && (type === "table_close" || type === "heading_open"));
  if (heading < 0 || tokens[end]?.type !== "table_close")
    throw new Error(`${README} has no table of pages under a heading "Manual".`);
  const names = new Map<string, string>();
  for (let k = heading; k < end; k++) {
    const cell = tokens[k].type === "tr_open" ? tokens[k + 2] : undefined;
    const link = cell?.children?.find(({ type }) => type === "link_open");
    if (cell && link) names.set(fileAt(String(link.attrGet("href")), README), textOf(cell));
  }
  return names;
}

function sectionsOf({ id, tokens, headings }: Parsed, page: string): Section[] {
  const sections: Section[] = [];
  tokens.forEach((token, k) => {
    const section = sections[sections.length - 1];
    if (token.type === "heading_open") {
      const { level, text, slug } = headings[sections.length];
      sections.push({ page, title: text, href: level === 1 ? hrefOf(id) : hrefOf(id, slug), text: "" });
    } else if (!section || tokens[k - 1].type === "heading_open") return;
    else if (token.type === "fence") section.text += ` ${token.content}`;
    else if (token.type === "inline") section.text += ` ${textOf(token)}`;
    else if (token.type === "td_close" || token.type === "th_close") section.text += " ·";
  });
  return sections.map((section) => ({ ...section, text: section.text.replace(/\s+/g, " ").trim() }));
}

/** An image's width and height, from a PNG's header or an SVG's viewBox. */
function sizeOf(file: string): number[] | undefined {
  const bytes = readFileSync(file);
  if (file.endsWith(".png")) return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  return /viewBox="\S+ \S+ (\S+) (\S+)"/.exec(bytes.toString())?.slice(1).map(Number);
}

/** Gives each image its path in the repository, and its size, so that the text stays still while it loads. */
function placeImages(root: string, { file, tokens }: Parsed): string[] {
  const images = tokens.flatMap(({ children }) => children ?? []).filter(({ type }) => type === "image");
  return images.map((image) => {
    const src = String(image.attrGet("src"));
    const path = fileAt(src, file);
    if (isExternal(src) || !existsSync(join(root, path)))
      throw new Error(`${file} shows ${src}, but the repository has no such image.`);
    image.attrSet("src", path);
    sizeOf(join(root, path))?.forEach((size, k) => image.attrSet(k === 0 ? "width" : "height", String(size)));
    return path;
  });
}

export const manualFiles = (root: string): string[] => [
  README,
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .sort()
    .map((name) => `docs/${name}`),
  "CONTRIBUTING.md",
];

/** The README, the pages in the order of its table, and then any that the table leaves out. */
export function readManual(root: string): ManualPage[] {
  const pages = manualFiles(root).map((file) => parse(root, file));
  const names = contentsIn(pages[0]);
  const targets: Targets = { pages, sources: [...listSources(root).values()] };
  const order = [README, ...names.keys(), ...pages.map(({ file }) => file)];
  return pages
    .toSorted((a, b) => order.indexOf(a.file) - order.indexOf(b.file))
    .map((page) => {
      const { id, file, tokens, headings } = page;
      const title = headings[0].text;
      const name = id === FIRST_PAGE ? "Getting started" : (names.get(file) ?? title);
      const images = placeImages(root, page);
      const html = renderTokens(tokens, { link: (href) => siteAddress(href, file, targets) });
      return { id, name, title, html, headings, images, sections: sectionsOf(page, name) };
    });
}
