// Finds and ranks the entries that answer a query.

import MiniSearch, { type Query, type SearchOptions } from "minisearch";
import { termsOf, wordsOf } from "./words";

export interface Entry {
  /** The section of the site, and perhaps the page, that it is in. */
  place: string;
  title: string;
  href: string;
  text: string;
}

export interface Hit extends Entry {
  /** The terms of the entry that matched. */
  terms: string[];
}

export interface Answer {
  /** Whether the hits have all the words, all but for their spelling, or only some. */
  match: "all" | "near" | "some";
  hits: Hit[];
}

const MOST_WORDS = 12;
const TITLE_BOOST = 4;
/** For the query letter for letter, which tells COMMON from common, and a phrase from its scattered words. */
const VERBATIM_BOOST = 3;

/** Left out of a question, unless they are all of it, or in capitals as Fortran's DO and IF are. */
const SMALL_WORDS = new Set(
  "a an and are can do does for how i in is it my of on or the to what when why with".split(" "),
);
const isSmall = (word: string) => SMALL_WORDS.has(word[0].toLowerCase() + word.slice(1));

function queryOf(words: string[], options: SearchOptions): Query {
  const queries = words.map((word): Query => {
    const term = word.toLowerCase();
    const singular = /^.{3,}[^s]s$/.test(term) ? [{ queries: [term.slice(0, -1)], prefix: false }] : [];
    return { combineWith: "OR", queries: [term, ...singular] };
  });
  return { combineWith: "AND", prefix: (term) => term.length > 1, processTerm: (term) => term, queries, ...options };
}

/** 0 for the reference's page of that name, 1 for any other page of that name, and 2 for the rest. */
function tierOf({ href }: Entry, name: string): number {
  const path = href.slice(1).toLowerCase().split("/");
  if (path.at(-1) !== name) return 2;
  return path[0] === "reference" ? 0 : path.length <= 2 ? 1 : 2;
}

export function searcher(entries: Entry[]): (query: string) => Answer {
  const index = new MiniSearch({ fields: ["title", "text"], tokenize: wordsOf, processTerm: termsOf });
  index.addAll(entries.map(({ title, text }, id) => ({ id, title, text })));

  return (query) => {
    const all = wordsOf(query).slice(0, MOST_WORDS);
    const telling = all.filter((word) => !isSmall(word));
    const words = telling.length > 0 ? telling : all;
    const phrase = query.trim();
    const isParticular = all.length > 1 || phrase !== phrase.toLowerCase();
    const boostDocument = (id: number) =>
      isParticular && `${entries[id].title} ${entries[id].text}`.includes(phrase) ? VERBATIM_BOOST : 1;
    const name = all.join("-").toLowerCase();

    const find = (options: SearchOptions): Hit[] =>
      index
        .search(queryOf(words, options), { boost: { title: TITLE_BOOST }, boostDocument })
        .map(({ id, terms }) => ({ ...entries[id], terms }))
        .sort((a, b) => tierOf(a, name) - tierOf(b, name));

    const hits = find({});
    if (hits.length > 0) return { match: "all", hits };
    const near = find({ fuzzy: (term) => (term.length < 4 ? 0 : term.length < 6 ? 1 : 2) });
    return near.length > 0 ? { match: "near", hits: near } : { match: "some", hits: find({ combineWith: "OR" }) };
  };
}
