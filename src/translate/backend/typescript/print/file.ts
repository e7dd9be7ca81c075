// Prints a whole file: its lines indented, and broken where they are too long.

import type { Emitted } from "../output";
import type { Step } from "../tree/nodes";
import { INDENT, broken } from "./breaking";
import { flatText } from "./document";
import { type Line, StatementPrinter } from "./statements";

const WIDTH = 120;

const isBlank = (line: Line | undefined): boolean => !line || (line.code.length === 0 && !line.comment);

/** TypeScript is laid out for people. JavaScript is the same code without its types, and with a line for each statement. */
export function printFile(name: string, steps: Step[], language: "typescript" | "javascript"): Emitted {
  const printer = new StatementPrinter(language === "typescript");
  printer.print(steps);
  const texts: string[] = [];
  const origins: Emitted["origins"] = [];
  let previous: Line | undefined;
  printer.lines.forEach((line, k, lines) => {
    const { code, comment, depth, at } = line;
    if (isBlank(line) && (isBlank(previous) || previous?.opens || isBlank(lines[k + 1]) || lines[k + 1].closes)) return;
    previous = line;
    const indent = INDENT.repeat(depth);
    const pieces =
      language === "typescript" ? broken(code, Math.max(WIDTH - indent.length, WIDTH / 2)) : [flatText(code)];
    if (comment) pieces[pieces.length - 1] += `${code.length > 0 ? " " : ""}// ${comment}`;
    for (const piece of pieces) origins[texts.push(piece && indent + piece) - 1] = at;
  });
  return { name, text: `${texts.join("\n")}\n`, origins };
}
