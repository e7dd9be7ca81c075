// Lines as text: indented, and broken where they are too long.

import { INDENT, broken } from "./breaking";
import type { Line } from "./module";
import type { Emitted } from "./output";

const WIDTH = 120;

export function layOut(name: string, lines: Line[], breaks = true): Emitted {
  const texts: string[] = [];
  const origins: Emitted["origins"] = [];
  lines.forEach(({ text, depth, at, verbatim, remark }, k) => {
    const isIdle = !texts.at(-1) || /[{:]$/.test(texts.at(-1) ?? "") || /^}|^$/.test(lines[k + 1]?.text ?? "");
    if (!text && isIdle) return;
    const indent = INDENT.repeat(depth);
    const room = Math.max(WIDTH - indent.length, WIDTH / 2);
    const pieces = verbatim || !breaks ? [text] : broken(text, room);
    pieces.forEach((piece) => (origins[texts.push(piece && indent + piece) - 1] = at));
    if (remark) texts[texts.length - 1] += ` // ${remark}`;
  });
  return { name, text: `${texts.join("\n")}\n`, origins };
}
