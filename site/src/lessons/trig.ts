import { ref } from "fishpak";
import { type Cell, table } from "../dom";
import { arbitrary, fixed, range } from "../numbers";
import { type Page, integer } from "../page";
import { call } from "../routines/call";
import { initField, trigFor } from "../routines/transforms";

export const trig: Page = {
  id: "trig",
  name: "TRIG",
  title: "What TRIG and INIT do",
  paragraphs: [
    "Sines were slow, so a program worked them out once. INIT = 'I' fills TRIG with the cosines and sines of 2πk/N, and transforms as well. Later calls say 'S', or 'R' if TRIG was read back from a file.",
    "A table for the wrong N would give nonsense, so TRIG also keeps a record of N, which 'S' and 'R' look for in TRIG(N) and TRIG(2N), shown in yellow. Here a first call has used 'I'. Change the second call's N, and then its INIT.",
  ],
  fields: [
    integer("first", 6, 1, 10, "N in the first call"),
    integer("N", 6, 1, 10, "N in the second"),
    { ...initField, initial: "S", label: "INIT in the second" },
  ],
  render(entries) {
    const [first, n] = [entries.number("first"), entries.number("N")];
    const values = trigFor(first, 2 * Math.max(first, n));
    const cells = (filled: number): Cell[] =>
      Array.from(values, (value, k) => [
        fixed(value),
        k === n - 1 || k === 2 * n - 1 ? "marked" : k >= 2 * filled ? "unused" : k < filled ? "real" : "imaginary",
      ]);
    const before = cells(first);
    const init = entries.text("INIT");
    const { nodes } = call("c06fpf", [
      1,
      n,
      ["x", arbitrary(n)],
      init,
      ["trig", values],
      ["work", null],
      ["ifail", ref(-1)],
    ]);
    const heads = range(values.length).map((k) => String(k + 1));
    return [
      table("TRIG: cosines in blue, sines in red", [
        ["", ...heads],
        ["After the first call", ...before],
        ["After the second", ...cells(init === "I" ? n : first)],
      ]),
      ...nodes,
    ];
  },
};
