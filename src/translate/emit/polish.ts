// The last touches to a function, made on its lines, which alone show how each name ended up being used.

import type { Line } from "./module";

const TOKEN = /"(?:[^"\\]|\\.)*"|\.\s*[A-Za-z_$][\w$]*|[A-Za-z_$][\w$]*(?: [-+*/]?= |\+\+|--)?/g;
const DECLARATION = /^(let|const) ([\w$]+) = /;
const TAKING = /^const \{ (.*) \} = ([\w$]+);$/;

interface Mention {
  line: number;
  writes: boolean;
}

function mentionsIn(lines: Line[]): Map<string, Mention[]> {
  const mentions = new Map<string, Mention[]>();
  lines.forEach(({ text, verbatim }, line) => {
    let written = "";
    for (const [token] of verbatim ? [] : text.matchAll(TOKEN)) {
      const name = /^[\w$]+/.exec(token)?.[0];
      // A variable that is read only to be set again is still of no use.
      if (!name || (name === written && token === name && !text.includes("for ("))) continue;
      if (token !== name) written = name;
      if (!mentions.has(name)) mentions.set(name, []);
      mentions.get(name)?.push({ line, writes: token !== name });
    }
  });
  return mentions;
}

/** For each line, the index of the first later one that is outside its block. */
function scopeEnds(lines: Line[]): number[] {
  const ends = lines.map(() => lines.length);
  const open: number[] = [];
  lines.forEach(({ depth }, k) => {
    while (open.length && lines[open[open.length - 1]].depth > depth) ends[open.pop() as number] = k;
    open.push(k);
  });
  return ends;
}

/** Those after line `start` and before line `end`. */
function between(mentions: Mention[], start: number, end: number): Mention[] {
  let [low, high] = [0, mentions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (mentions[middle].line > start) high = middle;
    else low = middle + 1;
  }
  while (high < mentions.length && mentions[high].line < end) high++;
  return mentions.slice(low, high);
}

/** Moves a declaration down to the variable's first mention, if that is in the same block and sets it afresh. */
function declaredLate(lines: Line[]): Line[] {
  const mentions = mentionsIn(lines);
  const moved: (Line | undefined)[] = [...lines];
  lines.forEach(({ text, optional, depth }, k) => {
    const [, keyword, name] = (optional && DECLARATION.exec(text)) || [];
    const first = keyword === "let" ? mentions.get(name)?.find(({ line }) => line > k) : undefined;
    if (!first) return;
    const line = lines[first.line];
    const start = `${name} = `;
    const reads = line.text
      .slice(start.length)
      .match(TOKEN)
      ?.some((token) => token === name);
    if (line.depth !== depth || !line.text.startsWith(start) || reads) return;
    [moved[k], moved[first.line]] = [undefined, { ...line, text: `let ${line.text}` }];
  });
  return moved.filter((line) => line !== undefined);
}

/** Drops the optional declarations that nothing uses, makes `const` what is never set again, and marks what is never read. */
export function polish(given: Line[], parameters: string[], typed: boolean): Line[] {
  const lines = declaredLate(given);
  const [mentions, ends] = [mentionsIn(lines), scopeEnds(lines)];
  const dropped = new Set<number>();
  const usesOf = (name: string, start: number, end: number) =>
    between(mentions.get(name) ?? [], start, end).filter(({ line }) => !dropped.has(line));
  const unread = (name: string, { depth, at }: Line): Line => ({
    text: `void ${name};`,
    remark: "Never read.",
    depth,
    at,
  });
  const done: Line[] = [];
  for (let k = lines.length - 1; k >= 0; k--) {
    const line = lines[k];
    const [start, , name] = (!line.verbatim && DECLARATION.exec(line.text)) || [];
    const uses = name ? usesOf(name, k, ends[k]) : [];
    const [, list, owner] = (!line.verbatim && TAKING.exec(line.text)) || [];
    if (list) {
      const used = list.split(", ").filter((one) => usesOf(one.replace(/.*: /, ""), k, ends[k]).length > 0);
      if (used.length > 0) done.push({ ...line, text: `const { ${used.join(", ")} } = ${owner};` });
    } else if (line.optional && uses.length === 0) dropped.add(k);
    else if (!start) done.push(line);
    else {
      if (typed && uses.every(({ writes }) => writes)) done.push(unread(name, line));
      const [keyword, value] = [uses.some(({ writes }) => writes) ? "let" : "const", line.text.slice(start.length)];
      // TypeScript would give the constant a type of its one value, and object to comparing that with another.
      const isCompared =
        /^-?[\w.]+;$/.test(value) &&
        /^-?\d/.test(value) &&
        uses.some((use) => /[=!]== |^switch/.test(lines[use.line].text));
      done.push({
        ...line,
        text: `${keyword} ${name}${typed && isCompared && keyword === "const" && !value.endsWith("n;") ? ": number" : ""} = ${value}`,
      });
    }
  }
  const idle = typed ? parameters.filter((name) => usesOf(name, -1, lines.length).every(({ writes }) => writes)) : [];
  return [...idle.map((name) => unread(name, { text: "", depth: 0 })), ...done.reverse()];
}
