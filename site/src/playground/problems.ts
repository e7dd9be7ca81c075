// The list of errors and warnings, each of which leads to its line.

import { button, element } from "../dom";
import type { Problem } from "./messages";

const MOST = { problems: 50, characters: 600 };

/** Errors first, and each only once: a run that is refused finds the translation's errors again. */
export function inOrder(problems: Problem[]): Problem[] {
  const distinct = new Map(problems.map((problem) => [`${problem.line} ${problem.message}`, problem]));
  return [...distinct.values()].sort((a, b) => a.severity.localeCompare(b.severity) || a.line - b.line);
}

export function problemList(problems: Problem[], goTo: (line: number) => void): Node[] {
  const lineButton = (line: number, word: string) => button(`${word} ${line}`, () => goTo(line), { class: "line" });
  const items = problems
    .slice(0, MOST.problems)
    .map(({ severity, line, message, callers = [], reference }) =>
      element(
        "li",
        { class: `status ${severity}` },
        ...(line > 0 ? [lineButton(line, "Line"), " "] : []),
        element("b", {}, severity === "error" ? "Error: " : "Warning: "),
        message.length > MOST.characters ? `${message.slice(0, MOST.characters)}…` : message,
        ...callers.flatMap((caller) => [" ", lineButton(caller, "Called from line")]),
        ...(reference ? [" ", element("a", { href: `#reference/${reference}` }, "What the codes mean")] : []),
      ),
    );
  if (problems.length > items.length) items.push(element("li", {}, `And ${problems.length - items.length} more.`));
  return items.length > 0 ? [element("ul", { "aria-label": "Errors and warnings", tabindex: "0" }, ...items)] : [];
}
