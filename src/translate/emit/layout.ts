// Lines as text: indented, and broken where they are too long.

import type { Line } from "./module";
import type { Emitted } from "./output";

const WIDTH = 120;
const INDENT = "  ";
/** A string, a bracket, or a blank after a comma or an operator, where a line may be broken. */
const PART = /"(?:[^"\\]|\\.)*"|[([{]|[)\]}]|(?<=[,;]| (?:[-+*/%?:<>=]|[-+*/=!<>]=|[=!]==|&&|\|\|)) (?=.)/g;
/** Lower is better: the loosest operators first. */
const costAfter = (character: string): number =>
  "*/%".includes(character) ? 3 : "+-".includes(character) ? 2 : character === "=" ? 6 : 0;

function broken(text: string, room: number): string[] {
  const breaks: { at: number; cost: number }[] = [];
  let depth = 0;
  for (const { 0: part, index } of text.matchAll(PART))
    if (part === " ") breaks.push({ at: index, cost: 4 * depth + costAfter(text[index - 1]) });
    else if (part.length === 1) depth += "([{".includes(part) ? 1 : -1;
  const pieces: string[] = [];
  let [start, next] = [0, 0];
  for (let width = room; text.length - start > width && next < breaks.length; width = room - INDENT.length) {
    let best = next;
    for (let k = next; k < breaks.length && breaks[k].at - start <= width; k++)
      if (breaks[k].cost <= breaks[best].cost || breaks[best].at - start < width / 3) best = k;
    pieces.push(text.slice(start, breaks[best].at));
    [start, next] = [breaks[best].at + 1, best + 1];
  }
  return [...pieces, text.slice(start)];
}

export function layOut(name: string, lines: Line[], breaks = true): Emitted {
  const texts: string[] = [];
  const origins: Emitted["origins"] = [];
  lines.forEach(({ text, depth, at, verbatim, remark }, k) => {
    const isIdle = !texts.at(-1) || /[{:]$/.test(texts.at(-1) ?? "") || /^}|^$/.test(lines[k + 1]?.text ?? "");
    if (!text && isIdle) return;
    const indent = INDENT.repeat(depth);
    const room = Math.max(WIDTH - indent.length, WIDTH / 2);
    const pieces = verbatim || !breaks || text.length <= room ? [text] : broken(text, room);
    pieces.forEach((piece, n) => (origins[texts.push(piece && indent + (n ? INDENT : "") + piece) - 1] = at));
    if (remark) texts[texts.length - 1] += ` // ${remark}`;
  });
  return { name, text: `${texts.join("\n")}\n`, origins };
}
