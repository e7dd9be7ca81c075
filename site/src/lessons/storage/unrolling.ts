// A small array beside the line of memory that holds it.

import { dimension } from "fishpak/fortran";
import { SERIES } from "../../chart";
import { listing, row, status } from "../../dom";
import { range } from "../../numbers";
import type { Scene } from "../../page";
import {
  type Box,
  FAINT,
  INK,
  type Look,
  centreOf,
  counted,
  label,
  line,
  remark,
  sketch,
  tick,
  tile,
  title,
} from "../sketch";

export const [ROWS, COLUMNS] = [5, 4];

type Element = { i: number; j: number; offset: number };

/** The elements of F(lower:lower + rows − 1, columns), each with the place that the library gives it. */
function elementsOf(rows: number, columns: number, lower = 1): Element[] {
  const f = dimension([lower, lower + rows - 1], columns);
  return range(columns).flatMap((column) =>
    range(rows).map((k) => {
      const [i, j] = [lower + k, column + 1];
      return { i, j, offset: f.data.length - f.from(i, j).length };
    }),
  );
}

/** The array is above the memory, or on a narrow screen beside it. Its cells are as large as those of the memory. */
function layout(width: number, narrow: boolean, elements: Element[], name: string, compact = false) {
  const lower = elements[0].i;
  const size = narrow ? { width: 46, height: 17.5 } : { width: width / (ROWS * COLUMNS), height: compact ? 34 : 44 };
  const [across, down] = narrow ? [50, 38] : [size.width + 24, size.height + (compact ? 2 : 8)];
  const [left, top] = narrow ? [34, 44] : [(width - COLUMNS * across) / 2, 44];
  const shelf = top + ROWS * down + (compact ? 30 : 50);
  const inArray = ({ i, j }: Element): Box => ({ x: left + across * (j - 1), y: top + down * (i - lower), ...size });
  const inMemory = (offset: number): Box =>
    narrow ? { x: width - 76, y: 22 + size.height * offset, ...size } : { x: size.width * offset, y: shelf, ...size };
  const frame = [
    title([left, 9], name),
    title(narrow ? [width - 76, 9] : [0, shelf - 14], "Memory"),
    ...elements.flatMap((element) => {
      const [cell, slot] = [inArray(element), inMemory(element.offset)];
      return [
        ...(element.i === lower ? [tick([centreOf(cell)[0], top - 11], `J = ${element.j}`)] : []),
        ...(element.j === 1 ? [tick([left - 4, centreOf(cell)[1]], `I = ${element.i}`.replace("-", "−"), "end")] : []),
        tick(narrow ? [slot.x - 9, centreOf(slot)[1]] : [centreOf(slot)[0], shelf + size.height + 10], element.offset),
      ];
    }),
  ];
  /** Spans the offsets from `first` up to `end`, but not `end` itself. */
  function brace(first: number, end: number, text: string, colour: string): SVGElement[] {
    if (end === first) return [];
    const [from, to] = [inMemory(first), inMemory(end)];
    const [x, y] = [from.x + size.width + 8, shelf + size.height + 28];
    return narrow
      ? [
          line(
            [
              [x - 5, from.y + 2],
              [x, from.y + 2],
              [x, to.y - 2],
              [x - 5, to.y - 2],
            ],
            colour,
            2,
          ),
          label([x + 4, (from.y + to.y) / 2], String(end - first), colour, "start"),
        ]
      : [
          line(
            [
              [from.x + 2, y - 6],
              [from.x + 2, y],
              [to.x - 2, y],
              [to.x - 2, y - 6],
            ],
            colour,
            2,
          ),
          label([(from.x + to.x) / 2, y + 14], text, colour),
        ];
  }
  return { height: narrow ? 374 : shelf + size.height + (compact ? 22 : 54), inArray, inMemory, frame, brace };
}

const tileOf = (box: Box, { i, j }: Element, look: Look, name?: string) =>
  tile(box, [`${i},${j}`.replace("-", "−")], SERIES[j - 1], look, name);

export function unrolling(rows: number, columns: number, moment: number): Scene {
  const elements = elementsOf(rows, columns);
  const last = elements.findLast(({ offset }) => offset < moment);
  const name = `F(${rows},${columns})`;
  const drawing = sketch(`The array ${name}, moving into memory column by column`, (width, narrow) => {
    const { height, inArray, inMemory, frame } = layout(width, narrow, elements, `DIMENSION ${name}`);
    const places = elements.flatMap((element) => [
      tileOf(inArray(element), element, "empty"),
      tile(inMemory(element.offset), [], FAINT, "empty"),
    ]);
    const tiles = elements.map((element) => {
      const box = element.offset < moment ? inMemory(element.offset) : inArray(element);
      return tileOf(box, element, element === last ? "solid" : "plain", String(element.offset));
    });
    return { height, marks: [...frame, ...places, ...tiles] };
  });
  const words = last
    ? `F(${last.i},${last.j}) is at offset ${last.offset}.${last.i === 1 && last.j > 1 ? " A column starts straight after the one before." : ""}`
    : "Press Play to lay the array out in memory.";
  return { stage: [drawing, remark(words)], lastMoment: elements.length };
}

/** The array and its memory, with one element picked out in both. */
function pickedOut(lower: number, offset: number, name: string, braces: boolean): HTMLElement {
  const elements = elementsOf(ROWS, COLUMNS, lower);
  const chosen = elements.find((element) => element.offset === offset);
  return sketch(`The array ${name} and its memory, with offset ${offset} picked out`, (width, narrow) => {
    const { height, inArray, inMemory, frame, brace } = layout(width, narrow, elements, `DIMENSION ${name}`, !braces);
    const tiles = elements.flatMap((element) => {
      const look = element === chosen ? "solid" : braces && element.offset > offset ? "muted" : "plain";
      return [inArray(element), inMemory(element.offset)].map((box) => tileOf(box, element, look));
    });
    const whole = offset - (offset % ROWS);
    const spans = [
      ...brace(0, whole, `${ROWS} × (J − 1) = ${whole}`, INK),
      ...brace(whole, offset, `I − 1 = ${offset - whole}`, SERIES[whole / ROWS]),
    ];
    return { height, marks: [...frame, ...tiles, ...(braces ? spans : [])] };
  });
}

export function subscripts(i: number, j: number): Scene {
  const { offset } = elementsOf(ROWS, COLUMNS).find((element) => element.i === i && element.j === j) as Element;
  const before = `${counted(j - 1, "whole column")} and ${counted(i - 1, "element")} come before F(${i},${j})`;
  const words = `${before}, so its offset is ${ROWS} × ${j - 1} + ${i - 1} = ${offset}.`;
  return { stage: [pickedOut(1, offset, `F(${ROWS},${COLUMNS})`, true), remark(words)] };
}

export function inTypeScript(i: number, j: number, lower: number): Scene {
  const upper = lower + ROWS - 1;
  const f = dimension([lower, upper], COLUMNS);
  const offset = i - lower + ROWS * (j - 1);
  const name = `F(${lower === 1 ? "" : `${lower}:`}${upper},${COLUMNS})`;
  let outcome: string | Node;
  try {
    f.set(i, j, 7);
    outcome = `After f.set(${i}, ${j}, 7), the 7 is in f.data[${f.data.indexOf(7)}].`;
  } catch (error) {
    const victim = elementsOf(ROWS, COLUMNS, lower).find((element) => element.offset === offset);
    const fate = victim ? `F(${victim.i},${victim.j})` : "whatever lies beside F";
    outcome = status("error", `${String(error)}. Without bounds checks, Fortran would overwrite ${fate}.`);
  }
  const typeScript = [
    `const f = dimension(${lower === 1 ? upper : `[${lower}, ${upper}]`}, ${COLUMNS});`,
    `f.set(${i}, ${j}, 7);`,
    `s(f.from(${i}, ${j}));`,
  ];
  const fortran = [`DOUBLE PRECISION ${name}`, `F(${i},${j}) = 7`, `CALL S(F(${i},${j}))`];
  const listings = row(listing("Fortran", fortran.join("\n")), listing("TypeScript", typeScript.join("\n")));
  return { stage: [pickedOut(lower, offset, name, false), remark(outcome), listings] };
}
