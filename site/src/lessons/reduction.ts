import { buneman, corf } from "fishpak/textbook";
import { extentOf } from "../colour";
import { row, status, table } from "../dom";
import { range, scientific } from "../numbers";
import { type Page, choice } from "../page";
import { picture } from "../picture";

export const reduction: Page = {
  id: "reduction",
  name: "Cyclic reduction",
  title: "Cyclic reduction, and why Buneman was needed",
  paragraphs: [
    "Eliminating every other row of the grid leaves a problem of the same form on half the rows. Repeat until one row is left, solve for it, and fill in the others on the way back. Rows that play no part in a step are grey.",
    "The plain method, CORF, multiplies the right side by a matrix at each level, and its size grows so fast that the answer is lost in rounding. Buneman rearranged it to solve with that matrix instead. Step to the end with each, on a small grid and a large one.",
  ],
  fields: [
    choice(
      "method",
      "CORF",
      [
        ["CORF", "CORF"],
        ["Buneman", "Buneman"],
      ],
      "Method",
    ),
    choice(
      "n",
      32,
      [8, 16, 32, 64].map((n) => [String(n), `${n} × ${n}`]),
      "Panels",
    ),
    choice(
      "step",
      2,
      range(12).map((k) => [String(k), k === 11 ? "The last" : String(k)]),
      "Step",
    ),
  ],
  render(entries) {
    const n = entries.number("n");
    const exact = (i: number, j: number) =>
      Math.sin((Math.PI * i) / n) * Math.sin((Math.PI * j) / n) * Math.cos((5 * i + 3 * j) / n);
    const inner = range(n).slice(1);
    const y = inner.map((j) =>
      inner.map((i) => exact(i - 1, j) + exact(i + 1, j) + exact(i, j - 1) + exact(i, j + 1) - 4 * exact(i, j)),
    );
    const steps = [...(entries.text("method") === "CORF" ? corf : buneman)({ y })];
    const levels = Math.log2(n) - 1;
    const inPlay = (step: number) => {
      const spacing = 2 ** (step <= levels ? step : 2 * levels + 1 - step);
      return steps[step].state.flatMap((values, j) => values.map((value) => ((j + 1) % spacing === 0 ? value : NaN)));
    };
    const shown = Math.min(entries.number("step"), steps.length - 1);
    const error = extentOf(
      steps[steps.length - 1].state.flatMap((values, j) => values.map((value, i) => value - exact(i + 1, j + 1))),
    );
    return [
      status(
        error < 1e-10 ? "done" : "warning",
        `At the end the largest error is ${scientific(error, 1)}, in a solution of size 1.`,
      ),
      row(
        picture({
          caption: `Step ${shown}: ${steps[shown].title}`,
          values: inPlay(shown),
          columns: n - 1,
          axes: "Each row of the picture is a row of the grid",
        }),
        table("The largest number in play", [
          ["Step", "Size", ""],
          ...steps.map(({ title }, k) => [
            String(k),
            [scientific(extentOf(inPlay(k)), 1), k === shown ? "marked" : ""] as const,
            title,
          ]),
        ]),
      ),
    ];
  },
};
