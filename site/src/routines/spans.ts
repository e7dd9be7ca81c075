// Draws one sequence of an array of three dimensions twice: in the array's planes, and in storage.

import { responsive } from "../chart";
import { figure, svg } from "../dom";
import { range } from "../numbers";
import type { Sizes } from "./singleton-arguments";

const label = (x: number, y: number, text: string, attributes = {}) => svg("text", { x, y, ...attributes }, text);

const drawing = (description: string, width: number, height: number, parts: SVGElement[]) =>
  svg("svg", { class: "spans", width, height, role: "img", "aria-label": description }, ...parts);

const cell = (x: number, y: number, width: number, height: number, chosen: boolean) =>
  svg("rect", { x, y, width, height, class: chosen ? "chosen" : "other" });

/** The first subscript runs down, as in a matrix. Each element shows its place in storage. */
export function planes([n1, n2, n3]: number[], sequence: number[]): HTMLElement {
  const description = `The array's planes, with elements ${sequence.map((at) => at + 1).join(", ")} marked`;
  function draw(width: number): SVGElement {
    const [height, margin, top] = [width < 500 ? 190 : 290, 22, 44];
    const side = Math.min(64, (height - top - 2) / n1, (width / n3 - margin - 4) / n2);
    const parts = range(n3).flatMap((k) => {
      const left = ((k + 0.5) * width) / n3 - (n2 * side - margin) / 2;
      const elements = range(n1 * n2).flatMap((within) => {
        const at = within + n1 * n2 * k;
        const [x, y] = [left + side * Math.floor(within / n1), top + side * (within % n1)];
        const chosen = sequence.includes(at);
        const style = { class: chosen ? "on-chosen" : "place", "font-size": Math.max(11, side / 3) };
        return [cell(x, y, side, side, chosen), label(x + side / 2, y + side / 2, String(at + 1), style)];
      });
      return [
        label(left + (n2 * side) / 2, 12, `A(I, J, ${k + 1})`),
        ...range(n1).map((i) => label(left - 10, top + side * (i + 0.5), String(i + 1), { class: "subscript" })),
        ...range(n2).map((j) => label(left + side * (j + 0.5), top - 10, String(j + 1), { class: "subscript" })),
        ...elements,
      ];
    });
    return drawing(description, width, height, parts);
  }
  return figure(`A(${n1}, ${n2}, ${n3}), with I down and J across, numbered in storage order`, responsive(draw));
}

export function storage({ ntot, n, nspan }: Sizes, sequence: number[]): HTMLElement {
  const caption = `In storage, the sequence has N = ${n} ${n === 1 ? "element" : `elements, NSPAN / N = ${nspan / n} apart`}`;
  function draw(width: number): SVGElement {
    const side = (width - 2) / ntot;
    const x = (at: number) => 1 + side * at;
    /** Under or over `count` elements, with its text kept inside the drawing. */
    const bracket = (from: number, count: number, y: number, lip: number, text: string) => [
      svg("path", { d: `M${x(from)},${y + lip}v${-lip}h${side * count}v${lip}` }),
      label(Math.max(42, Math.min(width - 42, x(from + count / 2))), y - 2 * lip, text),
    ];
    return drawing(caption, width, 112, [
      ...bracket(nspan * Math.floor(sequence[0] / nspan), nspan, 26, 6, `NSPAN = ${nspan}`),
      ...range(ntot).map((at) => cell(x(at), 38, side, 36, sequence.includes(at))),
      ...range(side < 20 ? 0 : ntot).map((at) =>
        label(x(at + 0.5), 56, String(at + 1), { class: sequence.includes(at) ? "on-chosen" : "place" }),
      ),
      ...bracket(0, ntot, 86, -6, `NTOT = ${ntot}`),
    ]);
  }
  return figure(caption, responsive(draw));
}
