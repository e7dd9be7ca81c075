// Turns a link between the repository's files into an address on the site, or throws if it leads nowhere.

import { posix } from "node:path";
import { type Heading, hrefOf } from "../src/manual/types.ts";
import { SOURCE_FOLDERS } from "./manual-sources.ts";

export interface Targets {
  pages: { id: string; file: string; headings: Heading[] }[];
  /** Their paths in the repository. */
  sources: string[];
}

export const isExternal = (href: string) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

/** The file or folder that a relative address in the file `from` names. */
export const fileAt = (path: string, from: string): string =>
  path === "" ? from : posix.join(posix.dirname(from), decodeURIComponent(path)).replace(/\/$/, "");

export function siteAddress(href: string, from: string, { pages, sources }: Targets): string {
  if (isExternal(href)) return href;
  const dead = (why: string) => new Error(`${from} links to ${href}, but ${why}.`);
  const [path, anchor = ""] = href.split("#");
  const [file, slug] = [fileAt(path, from), decodeURIComponent(anchor)];

  const page = pages.find((page) => page.file === file);
  if (page) {
    if (slug && !page.headings.some((heading) => heading.slug === slug)) throw dead(`${file} has no such heading`);
    return hrefOf(page.id, slug);
  }
  const within = (folder: string, path: string) => `${path}/`.startsWith(`${folder}/`);
  const shown = Object.entries(SOURCE_FOLDERS).find(([folder]) => within(folder, file));
  if (!shown || !sources.some((source) => within(file, source)))
    throw dead(`${file} is neither a page of the manual nor a source in ${Object.keys(SOURCE_FOLDERS).join(" or ")}`);
  if (slug) throw dead("a source has no anchors");
  return `#source/${shown[1]}${file.slice(shown[0].length)}`;
}
