// The terms of a spectrum going into NAG's order, and the same terms in other libraries' orders.

import { range } from "../../numbers";
import type { Scene } from "../../page";
import { BLUE, FAINT, ORANGE, decimal, remark, sketch, tile } from "../sketch";
import { lanes } from "../sketch/figures";
import { ECMWF, FFTPACK, NAG, type Term, nameOf, partsOf, termsOf, toHermitian } from "./spectrum";

export const COLOURS = { a: BLUE, b: ORANGE };

const fromOne = (count: number) => range(count).map((k) => k + 1);

export function packing(data: number[], moment: number): Scene {
  const n = data.length;
  const x = toHermitian(data);
  const parts = partsOf(x);
  const terms = termsOf(NAG, n) as Term[];
  // The real parts move first, and then the imaginary, each by rising frequency.
  const queue = range(n).sort((p, q) => terms[p].part.localeCompare(terms[q].part) || terms[p].k - terms[q].k);
  const moved = queue.slice(0, moment);
  const last = moved.at(-1);

  const drawing = sketch(`The ${n} independent parts of a spectrum, moving into Hermitian order`, (width, narrow) => {
    const { height, cell, heading, link } = lanes(width, narrow, 3, n);
    const home = ({ part, k }: Term) => cell(part === "a" ? 0 : 2, k);
    const spectrum = (["a", "b"] as const).flatMap((part) =>
      range(n).map((k) => {
        const kept = terms.some((term) => term.part === part && term.k === k);
        return tile(home({ part, k }), [nameOf({ part, k }), decimal(parts[part][k])], FAINT, kept ? "empty" : "muted");
      }),
    );
    return {
      height,
      marks: [
        ...(last === undefined ? [] : [link(home(terms[last]), cell(1, last), COLOURS[terms[last].part])]),
        ...heading(0, "Real", "part of z(k)", range(n)),
        ...heading(1, "X", "from C06FPF", fromOne(n)),
        ...heading(2, "Imaginary", "part of z(k)", range(n)),
        ...spectrum,
        ...range(n).map((place) => tile(cell(1, place), [], FAINT, "empty")),
        ...terms.map((term, place) =>
          tile(
            moved.includes(place) ? cell(1, place) : home(term),
            [nameOf(term), decimal(x[place])],
            COLOURS[term.part],
            place === last ? "solid" : "plain",
            nameOf(term),
          ),
        ),
      ],
    };
  });
  const words =
    last === undefined
      ? `Of these ${2 * n} numbers, the grey half are zero or follow by symmetry. Press Play to store the rest.`
      : `${nameOf(terms[last])} = ${decimal(x[last])} goes to X(${last + 1}).${moved.length === n ? " X is full, and nothing has been lost." : ""}`;
  return { stage: [drawing, remark(words)], lastMoment: n };
}

export function threeOrders(data: number[], moment: number): Scene {
  const n = data.length;
  const k = Math.min(moment, n >> 1);
  const results = [NAG, FFTPACK, ECMWF].flatMap((order) => {
    const values = order.transform(data);
    return values ? { order, values, terms: termsOf(order, n) } : [];
  });

  const drawing = sketch(`One spectrum of length ${n}, as three libraries store it`, (width, narrow) => {
    const { height, cell, heading, link } = lanes(width, narrow, 3, n + 2);
    const links = (["a", "b"] as const).flatMap((part) => {
      const places = results.map(({ terms }) => terms.findIndex((term) => term?.part === part && term.k === k));
      if (places[0] < 0) return [];
      return places.slice(1).map((place, lane) => link(cell(lane, places[lane]), cell(lane + 1, place), COLOURS[part]));
    });
    const arrays = results.flatMap(({ order, values, terms }, lane) => [
      ...heading(
        lane,
        narrow ? order.routine : `${order.library}'s ${order.routine}`,
        `(${order.scale})`,
        fromOne(values.length),
      ),
      ...values.map((value, place) => {
        const term = terms[place];
        if (term)
          return tile(
            cell(lane, place),
            [nameOf(term), decimal(value)],
            COLOURS[term.part],
            term.k === k ? "solid" : "plain",
          );
        // Only FFT99 has elements to spare: the imaginary parts that must be zero, and the last if N is odd.
        const texts = place === n + 1 && n % 2 ? ["unused"] : [nameOf({ part: "b", k: place >> 1 }), decimal(value)];
        return tile(cell(lane, place), texts, FAINT, "muted");
      }),
    ]);
    return { height, marks: [...links, ...arrays] };
  });
  const homes = results.map(({ order, terms }) => {
    const places = range(terms.length).filter((place) => terms[place]?.k === k);
    return `${places.map((place) => place + 1).join(" and ")} for ${order.routine}`;
  });
  const refusal = results.length < 3 ? ` FFT99 refuses N = ${n}: N must be a product of 2s, 3s and 5s.` : "";
  const noun = (2 * k) % n === 0 ? "element" : "elements";
  return { stage: [drawing, remark(`z(${k}) is in ${noun} ${homes.join("; ")}.${refusal}`)], lastMoment: n >> 1 };
}
