// Temperton's six forms side by side: three layouts, each by time and by frequency.

import type { Form } from "fishpak/textbook";
import { element, figure, svg } from "../../dom";
import { range } from "../../numbers";
import { drawing, label, path, point } from "../drawing";
import { geometryOf, rotationsOf, wiresOf } from "./diagram";
import { type Graph, type Layout, TRAITS, graphOf } from "./graph";
import "./six.css";

const LAYOUTS: Record<Layout, [name: string, merit: string]> = {
  inPlace: ["In place", "A butterfly writes where it read."],
  selfSorting: ["Self-sorting", "No digit reversal, but two arrays."],
  pease: ["Same geometry", "Passes of one radix are wired alike."],
};

/** `lit` counts passes from 1, leaving out the digit reversal. */
function miniature(form: Form, graph: Graph, lit: number): HTMLElement {
  const { n, stages } = graph;
  const passes = range(stages.length).filter((k) => stages[k].radix);
  return drawing(`The wiring of ${form}`, (width) => {
    const height = width < 200 ? 104 : 0.76 * width;
    const at = geometryOf(graph, width, height, { top: 0, left: 2, right: 2, bottom: 14 }, 2);
    const parts = stages.flatMap((stage, k) => {
      const band = { class: "band", x: at.x(k), y: 0, width: at.stride, height, rx: 4 };
      const last = stage.wires.filter(({ butterfly }) => stage.radix && butterfly === n / stage.radix - 1);
      return [
        ...(k === passes[lit - 1] ? [svg("rect", band)] : []),
        svg("g", { class: stage.radix ? "step done" : "step reversal" }, ...wiresOf(graph, k, at)),
        path(
          "sample",
          last.map((wire) => at.whole(k, wire)),
          { "stroke-width": Math.min(2, 5 / (stage.radix ?? 1)) },
        ),
        ...rotationsOf(stage, k, at, "dots"),
        label(
          "note",
          at.x(k + 0.5),
          height - 7,
          stage.radix ? String(stage.radix) : at.stride > 44 ? "reverse" : "rev.",
        ),
      ];
    });
    const places = range(stages.length + 1).flatMap((k) =>
      range(n).map((place) => `M${point(at.x(k), at.y(place))}h0`),
    );
    return { height, parts: [...parts, path("places", places, { "stroke-width": 2 * at.dial })] };
  });
}

export function sixForms(factors: number[], lit: number): HTMLElement {
  const forms = Object.keys(TRAITS) as Form[];
  const groups = Object.entries(LAYOUTS).map(([layout, [name, merit]]) =>
    element(
      "div",
      {},
      element("p", {}, element("b", {}, name), " ", element("span", {}, merit)),
      ...forms
        .filter((form) => TRAITS[form].layout === layout)
        .map((form) => {
          const caption = layout === "inPlace" ? `${form}, by ${TRAITS[form].byTime ? "time" : "frequency"}` : form;
          return figure(caption[0].toUpperCase() + caption.slice(1), miniature(form, graphOf(form, factors), lit));
        }),
    ),
  );
  return element("div", { class: "six" }, ...groups);
}
