import { type Complex, type Form, forms, mixedRadix } from "fishpak/textbook";
import { row, table } from "../dom";
import { range } from "../numbers";
import { type Page, choice, integer } from "../page";
import { picture } from "../picture";

export const passes: Page = {
  id: "passes",
  name: "FFT passes",
  title: "An FFT, pass by pass",
  paragraphs: [
    "The transform makes one pass over the data for each factor of N. The data here are a single wave, so the passes gather it into a single term. Each row of the picture is the array after one more step, from the top down.",
    "Temperton's six forms do the same arithmetic, and differ in where they keep things. The self-sorting ones end in the right place; the others need a digit reversal, first or last. Try a prime N, too.",
  ],
  fields: [
    choice(
      "form",
      forms[2],
      forms.map((form) => [form, form]),
      "Form",
    ),
    integer("N", 24, 2, 128),
    integer("k", 5, 0, 127, "Wavenumber"),
  ],
  render(entries) {
    const [n, k] = [entries.number("N"), entries.number("k")];
    const wave = range(n).map((j): Complex => [
      Math.cos((2 * Math.PI * j * k) / n),
      -Math.sin((2 * Math.PI * j * k) / n),
    ]);
    const steps = [...mixedRadix(entries.text("form") as Form, wave)];
    const values = steps.toReversed().flatMap(({ state }) => {
      const largest = Math.max(...state.map((z) => Math.hypot(...z)));
      return state.map(([re]) => re / largest);
    });
    const costs = steps.map(({ title, counts }) => [title, String(counts.additions), String(counts.multiplications)]);
    return [
      row(
        picture({
          caption: "The real parts, each row scaled by its largest value",
          values,
          columns: n,
          axes: `Elements 0 to ${n - 1} run to the right`,
          extent: 1,
        }),
        table("Real operations so far", [
          ["", "+ and −", "×"],
          ...costs,
          ["Summing directly", String(4 * n * n - 2 * n), String(4 * n * n)],
        ]),
      ),
    ];
  },
};
