// The reference: every export of every entry point, from its hover text. site/plugins/reference.ts makes the data.

import { articles, entries } from "virtual:reference";
import { status } from "../dom";
import type { Show } from "../routing";
import { article } from "./article";
import { contents } from "./contents";
import { exportsOf, find } from "./find";
import "../manual/prose.css";
import "./reference.css";

export const show: Show = async ({ path, query }) => {
  const parts = path.slice(1).filter(Boolean);
  const entry = entries.find(({ id, specifier }) => (id || specifier) === parts[0]?.toLowerCase());
  const name = parts.slice(entry ? 1 : 0).join("/");
  if (!name) return contents(entries, entry, query.get("q") ?? "");
  const found = find(entries, entry?.id ?? "", name);
  if (!found)
    return contents(entries, undefined, "", status("warning", `Nothing is exported as “${name.slice(0, 40)}”.`));
  const { default: html } = await articles[found.entry.id]();
  return article(found, html[found.item.name], query.get("type"));
};

/** What several entry points export is listed once. */
export const searchEntries = async (): Promise<{ title: string; href: string; text: string }[]> =>
  exportsOf(entries)
    .filter(
      ({ item }, k, all) => all.findIndex(({ item: { name, file } }) => name === item.name && file === item.file) === k,
    )
    .map(({ entry, item: { name, href, text } }) => ({
      title: entry.id ? `${name} (${entry.specifier})` : name,
      href,
      text,
    }));
