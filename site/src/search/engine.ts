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
  hits: Hit[];
  /** How many of them, from the first, have all the words. */
  whole: number;
  /** What the rest have instead. */
  rest: "a similar spelling" | "some of the words";
}

const MOST_WORDS = 12;
/** With fewer hits than this, those that have only some of the words follow. */
const FEW = 3;
const BOOSTS = { title: 4, text: 1, arguments: 0.1 };
/** The reference and the routines' pages name an argument for each routine that has it. The manual explains it once. */
const REPEATED_BOOST = 0.6;
/** For the query letter for letter, which tells COMMON from common, and a phrase from its scattered words. */
const VERBATIM_BOOST = 3;

/** A call's list of arguments names them, and says nothing about them. */
const ARGUMENTS = /(?<=\w)\([^(),]+(?:,[^(),]+){2,}\)/g;

/** Left out of a question, unless they are all of it, or in capitals as Fortran's DO and IF are. */
const SMALL_WORDS = new Set(
  "a an and are can do does for how i in is it my of on or the to what when why with".split(" "),
);
const isSmall = (word: string) => SMALL_WORDS.has(word[0].toLowerCase() + word.slice(1));

/** A plural's singular, or a plural that does not start with its singular. */
function otherNumber(term: string): string[] {
  if (term.length < 5) return [];
  if (term.endsWith("y")) return [`${term.slice(0, -1)}ies`];
  return term.endsWith("s") ? [term.replace(/ies$/, "y").replace(/s$/, "")] : [];
}

function queryOf(words: string[], options: SearchOptions): Query {
  const queries = words.map((word): Query => {
    const term = word.toLowerCase();
    return { combineWith: "OR", queries: [term, { queries: otherNumber(term), prefix: false }] };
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
  const index = new MiniSearch({ fields: Object.keys(BOOSTS), tokenize: wordsOf, processTerm: termsOf });
  index.addAll(
    entries.map(({ title, text }, id) => ({
      id,
      title,
      text: text.replace(ARGUMENTS, " "),
      arguments: text.match(ARGUMENTS)?.join(),
    })),
  );

  return (query) => {
    const all = wordsOf(query).slice(0, MOST_WORDS);
    const telling = all.filter((word) => !isSmall(word));
    const words = telling.length > 0 ? telling : all;
    const phrase = query.trim();
    const isParticular = all.length > 1 || phrase !== phrase.toLowerCase();
    const boosts = entries.map(
      ({ title, href, text, place }) =>
        (isParticular && (title.includes(phrase) || text.includes(phrase)) ? VERBATIM_BOOST : 1) *
        (href.startsWith("#reference") || place.startsWith("Routines") ? REPEATED_BOOST : 1),
    );
    const name = all.join("-").toLowerCase();

    const find = (options: SearchOptions): Hit[] =>
      index
        .search(queryOf(words, options), { boost: BOOSTS, boostDocument: (id) => boosts[id] })
        .map(({ id, terms }) => ({ ...entries[id], terms }))
        .sort((a, b) => tierOf(a, name) - tierOf(b, name));

    const hits = find({});
    const whole = hits.length;
    const near = whole > 0 ? [] : find({ fuzzy: (term) => (term.length < 4 ? 0 : term.length < 6 ? 1 : 2) });
    if (near.length > 0) return { hits: near, whole, rest: "a similar spelling" };
    const some = whole < FEW ? find({ combineWith: "OR" }) : [];
    hits.push(...some.filter(({ href }) => !hits.some((hit) => hit.href === href)));
    return { hits, whole, rest: "some of the words" };
  };
}
