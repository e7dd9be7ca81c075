// The large butterfly diagram, in which the pointer or the arrow keys trace a value back to the inputs.

import type { Complex } from "fishpak/textbook";
import { legend } from "../../chart";
import { element, figure, svg } from "../../dom";
import { fixed, range } from "../../numbers";
import { drawing, label, lowered, raised } from "../drawing";
import {
  type Geometry,
  colourOfTurn,
  dialsOf,
  digitsOf,
  geometryOf,
  letteringFor,
  rotationsOf,
  wiresOf,
} from "./diagram";
import { type Graph, type Spot, routesTo } from "./graph";

export interface Flow {
  caption: string;
  graph: Graph;
  /** The array before the first stage and after each. */
  states: Complex[][];
  /** How many stages are done. The last of them is lit. */
  moment: number;
  /** For a width. */
  height: (width: number) => number;
  /** The spot that is traced while the pointer is on none, as `column.place`. */
  pinned: string;
  pin(spot: string): void;
}

const MOVES: Record<string, [columns: number, places: number]> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};

const HINT = "To trace a dial’s inputs, point at it, or select the diagram and use the arrow keys.";

function spotIn(text: string, { n, stages }: Graph): Spot | undefined {
  const [column, place] = /^\d+\.\d+$/.test(text) ? text.split(".").map(Number) : [];
  return column >= 1 && column <= stages.length && place < n ? { column, place } : undefined;
}

const written = ([re, im]: Complex) =>
  `${fixed(re)} ${fixed(im).startsWith("-") ? "−" : "+"} ${fixed(Math.abs(im))}i`.replace("-", "−");

function reading({ graph, states }: Flow, spot: Spot): string {
  const inputs = [...routesTo(graph, spot).powers.keys()].sort((a, b) => a - b);
  const name =
    spot.column === graph.stages.length ? `x${lowered(spot.place)}` : `Place ${spot.place} after step ${spot.column}`;
  const sources =
    inputs.length === graph.n
      ? `all ${graph.n} inputs`
      : inputs.length > 4
        ? `${inputs.length} inputs, ${inputs[1] - inputs[0]} apart`
        : inputs.map((j) => `z${lowered(j)}`).join(", ");
  return `${name} is ${written(states[spot.column][spot.place])}. It comes from ${sources}, rotated as shown on the left.`;
}

/** What the colours of the wires multiply by, and what the tags do. */
function key({ n, stages }: Graph): HTMLElement {
  const powers = [...new Set(stages.flatMap(({ wires }) => wires.map(({ power }) => power)))].sort((a, b) => a - b);
  const shown = powers.length <= 8 ? powers : range(4).map((k) => powers[Math.round((k * powers.length) / 4)]);
  const name = (power: number) => (power === 0 ? "1" : 2 * power === n ? "−1" : `ω${raised(power)}`);
  const node = legend(shown.map((power) => [`×${name(power)}`, colourOfTurn(power / n)]));
  if (shown !== powers) node.append("…");
  if (stages.some(({ before, after }) => [...before, ...after].some(Boolean)))
    node.append(element("small", {}, element("small", { class: "tag" }, "r"), " ×ωʳ"));
  return node;
}

function headings({ graph: { stages }, moment }: Flow, { x, stride }: Geometry): SVGElement[] {
  return stages.map(({ radix }, k) => {
    const [long, short] = radix ? [`radix ${radix}`, `${radix}`] : ["digit reversal", stride > 54 ? "reverse" : "rev."];
    return label(k === moment - 1 ? "title now" : "title", x(k + 0.5), 11, stride > (radix ? 54 : 100) ? long : short);
  });
}

/** The names of the inputs, each with its rotation if it feeds the traced spot, and of the outputs. */
function names({ n, stages }: Graph, { x, y, dial, pitch }: Geometry, spot?: Spot, powers?: Map<number, number>) {
  const every = 2 ** Math.max(0, Math.ceil(Math.log2(10 / pitch)));
  const texts = range(n)
    .filter((place) => place % every === 0)
    .flatMap((place) => {
      const power = powers?.get(place);
      const input = `${power === undefined ? "" : `ω${raised(power)}`}z${lowered(place)}`;
      const isTraced = spot?.column === stages.length && spot.place === place;
      return [
        label(power === undefined ? "end" : "end fed", x(0) - dial - 4, y(place), input),
        label(isTraced ? "start fed" : "start", x(stages.length) + dial + 4, y(place), `x${lowered(place)}`),
      ];
    });
  return svg("g", { class: "names", "font-size": Math.max(11, Math.min(16, 0.8 * pitch)) }, ...texts);
}

export function flowDiagram(flow: Flow): HTMLElement {
  const { caption, graph, states, moment } = flow;
  const { n, stages } = graph;
  const [routes, edges] = [svg("g", { class: "routes" }), svg("g")];
  const readout = element("p", { class: "readout", "aria-live": "polite" }, HINT);
  let pinned = spotIn(flow.pinned, graph);
  let at: Geometry;

  function trace(spot = pinned): void {
    const { wires = [], powers } = spot ? routesTo(graph, spot) : {};
    routes.replaceChildren(...wires.flatMap((own, k) => wiresOf(graph, k, at, own)));
    edges.replaceChildren(names(graph, at, spot, powers));
    if (spot)
      edges.append(svg("circle", { class: "ring", cx: at.x(spot.column), cy: at.y(spot.place), r: at.dial + 1 }));
    box.classList.toggle("tracing", spot !== undefined);
    const text = spot ? reading(flow, spot) : HINT;
    if (readout.textContent !== text) readout.textContent = text;
  }
  function pin(spot?: Spot): void {
    pinned = spot;
    flow.pin(spot ? `${spot.column}.${spot.place}` : "");
    trace();
  }
  function target(column: number, place: number): SVGElement {
    const width = Math.min(at.stride, 2 * at.dial + 36);
    const node = svg("rect", {
      class: "target",
      x: at.x(column) - width / 2,
      y: at.y(place - 0.5),
      width,
      height: at.pitch,
    });
    node.addEventListener("pointerenter", () => trace({ column, place }));
    node.addEventListener("pointerleave", () => trace());
    node.addEventListener("click", () =>
      pin(pinned?.column === column && pinned.place === place ? undefined : { column, place }),
    );
    return node;
  }

  const picture = drawing(
    `${caption}. A butterfly diagram, with ${moment} of its ${stages.length} steps done.`,
    (width) => {
      const height = flow.height(width);
      at = geometryOf(graph, width, height, { top: 24, left: n > 10 ? 50 : 40, right: n > 10 ? 28 : 22, bottom: 20 });
      const style = (k: number) => `step ${k < moment - 1 ? "done" : k < moment ? "lit" : "later"}`;
      const radii = states.map((state) => Math.max(...state.map((z) => Math.hypot(...z))));
      const band = { class: "band", x: at.x(moment - 1), y: 0, width: at.stride, height: height - 18, rx: 6 };
      const scale = (k: number) => `${k === 0 ? "radius " : ""}${Number(radii[k].toPrecision(3))}`;
      trace();
      return {
        height,
        parts: [
          ...(moment > 0 ? [svg("rect", band)] : []),
          ...headings(flow, at),
          ...stages.map((_, k) => svg("g", { class: `wires ${style(k)}` }, ...wiresOf(graph, k, at))),
          routes,
          ...stages.map((stage, k) =>
            svg(
              "g",
              { class: `tags ${style(k)}` },
              ...rotationsOf(stage, k, at, letteringFor(at)),
              ...digitsOf(stage, k, at),
            ),
          ),
          ...states.map((state, k) => dialsOf(n, k, at, k <= moment ? state : undefined, radii[k])),
          ...range(moment + 1).map((k) => label("note", at.x(k), height - 8, scale(k))),
          edges,
          ...stages.flatMap((_, k) => range(n).map((place) => target(k + 1, place))),
        ],
      };
    },
  );
  const box = element(
    "div",
    {
      class: "flow",
      tabindex: "0",
      role: "application",
      "aria-label": `${caption}. The arrow keys trace a value, and Escape stops.`,
    },
    picture,
  );
  box.addEventListener("keydown", (event) => {
    if (event.key === "Escape") return pin();
    const move = MOVES[event.key];
    if (!move || event.altKey) return;
    event.preventDefault();
    if (!pinned) return pin({ column: stages.length, place: 0 });
    pin({
      column: Math.max(1, Math.min(stages.length, pinned.column + move[0])),
      place: (pinned.place + move[1] + n) % n,
    });
  });
  return figure(caption, box, key(graph), readout);
}
