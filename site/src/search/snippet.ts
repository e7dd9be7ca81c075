// Chooses the part of a text to show with a result, and the words to mark in it.

import { termsOf, wordsAt } from "./words";

const LENGTH = 220;
/** The most text before the first match. */
const LEAD = 120;

/** Plain and marked text by turns, starting with plain. */
export type Marked = string[];

const matchesIn = (text: string, terms: string[]) =>
  wordsAt(text).filter(({ word }) => termsOf(word).some((term) => terms.includes(term)));

export function marked(text: string, terms: string[]): Marked {
  const ends = matchesIn(text, terms).flatMap(({ word, at }) => [at, at + word.length]);
  return [0, ...ends].map((start, k) => text.slice(start, ends[k]));
}

/** Starts at the sentence of the first stretch that has the most different terms, or better, the query itself. */
export function snippet(text: string, terms: string[], query: string): Marked {
  const matches = matchesIn(text, terms);
  const worth = matches.map(({ at }) => {
    const near = matches.filter((other) => other.at >= at && other.at < at + LENGTH - LEAD);
    return new Set(near.map(({ word }) => word.toLowerCase())).size + (text.startsWith(query, at) ? terms.length : 0);
  });
  const best = matches[worth.indexOf(Math.max(...worth))]?.at ?? 0;
  const sentence = `. ${text}`.lastIndexOf(". ", best);
  const start = best - sentence < LEAD ? sentence : Math.min(text.indexOf(" ", best - LEAD / 2) + 1 || best, best);
  const space = text.indexOf(" ", start + LENGTH);
  const [before, after] = [start > sentence ? "… " : "", space < 0 ? "" : " …"];
  return marked(before + text.slice(start, space < 0 ? undefined : space) + after, terms);
}
