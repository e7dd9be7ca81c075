// What the search counts as a word.

/** Letters and digits, with the two dashes of a command's option if it has them. */
const WORD = /(?:(?<![\p{L}\p{N}-])--)?[\p{L}\p{N}]+/gu;

export const wordsAt = (text: string) => [...text.matchAll(WORD)].map(({ 0: word, index }) => ({ word, at: index }));

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** The terms that find a word: `--scale` answers to "scale" too, and `releaseMemory` to "memory". */
export function termsOf(word: string): string[] {
  const parts = word.replace("--", "").split(/(?<=\p{Ll})(?=\p{Lu})/u);
  return [...new Set([word, ...parts].map((term) => term.toLowerCase()))];
}
