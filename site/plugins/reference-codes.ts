// Sets out a sentence that lists codes, such as "IERROR: 0 done; 1 M < 3.", as a code and its meaning to each row.

export interface Codes {
  /** What comes before the colon, and the sentences after the list. */
  before: string;
  after: string;
  rows: [code: string, meaning: string][];
}

const isCode = (word: string) => Number.isInteger(Number.parseInt(word.replace("−", "-")));

/** A clause opens with a code, with several that have commas between them, or with a sum such as 10d + 1. */
function rowOf(clause: string): Codes["rows"][number] | undefined {
  const words = clause.split(" ");
  let length = words[1] === "+" ? 3 : 1;
  while (words[length - 1]?.endsWith(",")) length++;
  const [code, meaning] = [words.slice(0, length), words.slice(length)];
  if (meaning.length > 0 && code.every((word) => word === "+" || isCode(word)))
    return [code.join(" "), meaning.join(" ")];
}

/** Gives nothing unless every clause has a code, and the text is then best left as it is. */
export function codesIn(text: string): Codes | undefined {
  const colon = text.indexOf(": ");
  if (colon < 0 || !text.endsWith(".")) return undefined;
  const [list, ...after] = `${text.slice(colon + 2)} `.split(". ");
  const rows = list.split(list.includes("; ") ? "; " : ", ").map(rowOf);
  if (rows.length < 2 || !rows.every((row) => row !== undefined)) return undefined;
  return { before: text.slice(0, colon), after: after.join(". ").trim(), rows };
}
