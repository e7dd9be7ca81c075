// The symmetry of a real sequence's spectrum, and which terms it pairs.

import { range } from "../../numbers";
import type { Scene } from "../../page";
import {
  BLUE,
  type Box,
  FAINT,
  INK,
  ORANGE,
  PURPLE,
  RULE,
  complex,
  counted,
  dot,
  label,
  line,
  remark,
  sketch,
  tick,
  tile,
  title,
} from "../sketch";
import { plane, stemPlot } from "../sketch/figures";
import { COLOURS } from "./orders";
import { NAG, nameOf, partsOf, pulse, termsOf, toHermitian } from "./spectrum";

export const DATA_EXTENT = 2.8;

/** Holds every term wherever the pulse starts, so that the axes stay still while it moves. */
export const spectrumExtent = (n: number): number =>
  Math.max(1, ...range(100).flatMap((s) => toHermitian(pulse(n, s / 100)).map(Math.abs))) * 1.05;

export function mirror(data: number[], moment: number): Scene {
  const n = data.length;
  const { a, b } = partsOf(toHermitian(data));
  const k = Math.min(moment, n >> 1);
  const twin = (n - k) % n;
  const chosen = (at: number) => at === k || at === twin;
  const extent = spectrumExtent(n);

  function parts(box: Box, caption: string, values: number[], colour: string): SVGElement[] {
    const { at, axes, stems } = stemPlot(box, caption, n, extent, colour);
    const pale = `color-mix(in srgb, ${colour} 45%, var(--paper))`;
    const joins = range((n - 1) >> 1).map((j) => {
      const ends = [j + 1, n - 1 - j].map((end) => at(end, values[end]));
      return line(ends, chosen(j + 1) ? PURPLE : RULE, chosen(j + 1) ? 2 : 1, true);
    });
    const fold = n > 1 ? [line([at(n / 2, -extent), at(n / 2, extent)], FAINT, 1, true)] : [];
    return [...axes, ...fold, ...joins, ...stems(values, (j) => (chosen(j) ? colour : pale))];
  }

  function phasors({ x, y, width, height }: Box): SVGElement[] {
    const radius = Math.min(width, height - 30) / 2 - 8;
    const { at, axes } = plane([x + width / 2, y + 15 + height / 2], radius / extent, extent);
    const point = (j: number) => at(a[j], b[j]);
    return [
      label([x + width / 2, y + 9], "z(k) = a(k) + i b(k)"),
      ...axes,
      tick([at(extent, 0)[0], at(0, 0)[1] + 10], "a"),
      tick([at(0, 0)[0] + 10, at(0, extent)[1] + 4], "b"),
      ...range(n).flatMap((j) => [line([at(0, 0), point(j)], RULE, 1.5), dot(point(j), 3, FAINT)]),
      line([point(k), point(twin)], PURPLE, 2, true),
      ...[...new Set([k, twin])].flatMap((j) => [
        line([at(0, 0), point(j)], INK, 2),
        dot(point(j), 5, PURPLE),
        label([point(j)[0], point(j)[1] + (b[j] > 0 || (b[j] === 0 && j === k) ? -15 : 15)], `z(${j})`),
      ]),
    ];
  }

  const drawing = sketch(`${n} real values, and the mirror symmetry of their spectrum`, (width, narrow) => {
    const [top, row] = narrow ? [150, 110] : [155, 155];
    const side = narrow ? 150 : 0.4 * width;
    const left = width - side - 14;
    const wide = narrow ? width : left;
    const signal = stemPlot({ x: 0, y: 0, width: left, height: top }, "The data x(j)", n, DATA_EXTENT);
    const height = top + 2 * row;
    return {
      height,
      marks: [
        ...signal.axes,
        ...signal.stems(data, () => INK),
        ...parts({ x: 0, y: top, width: wide, height: row }, "Real parts a(k)", a, BLUE),
        ...parts({ x: 0, y: top + row, width: wide, height: row }, "Imaginary parts b(k)", b, ORANGE),
        ...phasors({ x: width - side, y: narrow ? 0 : 40, width: side, height: narrow ? top : side + 30 }),
      ],
    };
  });
  const term = (j: number) => `z(${j}) = ${complex(a[j], b[j])}`;
  const words =
    k === twin
      ? `${term(k)} is its own mirror image, so it is real.`
      : `${term(k)} and ${term(twin)} are mirror images in the real axis.`;
  return { stage: [drawing, remark(words)], lastMoment: n >> 1 };
}

/** The frequencies of one length round a circle, with the first `shown` of them paired and stored. */
function pairing(box: Box, n: number, shown: number, narrow: boolean): SVGElement[] {
  const radius = narrow ? 52 : Math.min(135, box.width / 2 - 40);
  const top = box.y + (narrow ? 30 : 50);
  const { at, circle } = plane([box.x + box.width / 2, top + radius + 8], radius);
  const point = (k: number, scale = 1) =>
    at(scale * Math.cos((2 * Math.PI * k) / n), scale * Math.sin((2 * Math.PI * k) / n));
  const reached = (k: number) => Math.min(k, n - k) <= shown;
  const pitch = Math.min(48, box.width / n);
  const row = { x: box.x + (box.width - n * pitch) / 2, y: top + 2 * radius + (narrow ? 30 : 60) };
  return [
    title([box.x, box.y + 9], `N = ${n}, ${n % 2 ? "odd" : "even"}`),
    circle,
    line([at(-1, 0), at(1, 0)], FAINT, 1, true),
    ...range(n).flatMap((k) =>
      k > 0 && 2 * k < n && reached(k) ? line([point(k), point(n - k)], PURPLE, k === shown ? 3 : 1.5) : [],
    ),
    ...range(n).flatMap((k) => [
      dot(point(k), narrow ? 4 : 7, !reached(k) ? RULE : (2 * k) % n === 0 ? BLUE : PURPLE),
      tick(point(k, 1 + (narrow ? 12 : 19) / radius), k),
    ]),
    ...termsOf(NAG, n).flatMap((term, place) => {
      const cell = { x: row.x + pitch * place, y: row.y, width: pitch, height: narrow ? 36 : 44 };
      if (!term || term.k > shown) return tile(cell, [], FAINT, "empty");
      const texts = pitch < 36 ? [term.part, String(term.k)] : [nameOf(term)];
      return tile(cell, texts, COLOURS[term.part], term.k === shown ? "solid" : "plain");
    }),
  ];
}

export function oddAndEven(n: number, moment: number): Scene {
  const lengths = n % 2 ? [n + 1, n] : [n, n - 1];
  const lastMoment = lengths[0] / 2;
  const drawing = sketch(`The pairs of frequencies for N = ${lengths.join(" and ")}`, (width, narrow) => ({
    height: narrow ? 410 : 440,
    marks: lengths.flatMap((length, k) => {
      const box = narrow
        ? { x: 0, y: 205 * k, width, height: 205 }
        : { x: (width / 2 + 15) * k, y: 0, width: width / 2 - 15, height: 440 };
      return pairing(box, length, Math.min(moment, lastMoment), narrow);
    }),
  }));
  const census = lengths.map((length) => {
    const pairs = termsOf(NAG, length).filter((term) => term?.part === "b").length;
    return `N = ${length} has ${counted(length - 2 * pairs, "real term")} and ${counted(pairs, "pair")}`;
  });
  return { stage: [drawing, remark(`${census.join(". ")}. Each pair takes two elements.`)], lastMoment };
}
