// One butterfly of radix 2, with its values in the complex plane.

import { type Complex, finish, mixedRadix } from "fishpak/textbook";
import { figure, svg } from "../../dom";
import { drawing, label, path, point, raised } from "../drawing";
import { arrow } from "./phasor";
import { turned } from "./run";

export const BUTTERFLY_MOMENTS = 3;

/** Any two values would do. */
const A: Complex = [0.9, -0.25];
const B: Complex = [0.6, 0.45];

/** The length that a dial's radius stands for. */
const RADIUS = 1.7;

const negated = ([re, im]: Complex): Complex => [-re, -im];

interface Dial {
  name: string;
  /** The value's two parts, which come from a and from b, and are drawn tip to tail. */
  parts: [Complex?, Complex?];
  /** Their sum, if it is a result. */
  result?: Complex;
  /** What was there before the rotation. */
  unturned?: Complex;
  /** The moment at which it is known. */
  known: number;
}

/** The upper and the lower dial of each of the three columns. By time the rotation comes first; by frequency, last. */
export function butterflyValues(byTime: boolean, turns: number): Dial[][] {
  const b = byTime ? turned(B, turns) : B;
  const [sum, difference] = finish(mixedRadix("Cooley-Tukey", [A, b])).state;
  const inputs: Dial[] = [
    { name: "a", parts: [A], known: 0 },
    { name: "b", parts: [undefined, B], known: 0 },
  ];
  const sums = (name: string, known: number): Dial[] => [
    { name: `a + ${name}`, parts: [A, b], result: sum, known },
    { name: `a − ${name}`, parts: [A, negated(b)], result: difference, known: known + 1 },
  ];
  if (byTime)
    return [
      inputs,
      [
        { ...inputs[0], known: 1 },
        { name: "wb", parts: [undefined, b], unturned: B, known: 1 },
      ],
      sums("wb", 2),
    ];
  return [
    inputs,
    sums("b", 1),
    [
      { name: "a + b", parts: [], result: sum, known: 3 },
      { name: "w(a − b)", parts: [], result: turned(difference, turns), unturned: difference, known: 3 },
    ],
  ];
}

/** The path of an anticlockwise arc that starts in the direction of z. */
function arc(x: number, y: number, radius: number, z: Complex, turns: number): string {
  const on = ([re, im]: Complex) =>
    point(x + (radius * re) / Math.hypot(re, im), y - (radius * im) / Math.hypot(re, im));
  return `M${on(z)}A${radius} ${radius} 0 ${Number(turns > 0.5)} 0 ${on(turned(z, turns))}`;
}

function contents({ parts: [a, b], result, unturned }: Dial, x: number, y: number, unit: number, turns: number) {
  const [re, im] = a ?? [0, 0];
  return [
    unturned && path("arrow ghost", [arrow(x, y, unturned, unit), arc(x, y, 0.35 * unit, unturned, turns)]),
    a && path("arrow a", [arrow(x, y, a, unit)]),
    b && path("arrow b", [arrow(x + unit * re, y - unit * im, b, unit)]),
    result && path("arrow", [arrow(x, y, result, unit)]),
  ].filter((part) => part !== undefined);
}

/** Its rotation is w = ωᵏ, where ωⁿ = 1. */
export function butterfly(byTime: boolean, k: number, n: number, moment: number): HTMLElement {
  const columns = butterflyValues(byTime, k / n);
  const caption = `One butterfly, by ${byTime ? "time" : "frequency"}: w = ω${raised(k)} is a rotation by ${Number(((360 * k) / n).toFixed(1))}°`;
  const picture = drawing(caption, (width) => {
    const radius = 0.118 * width;
    const height = Math.max(260, 4 * radius + 110);
    const gaps = byTime ? [0.37, 0.63] : [0.63, 0.37];
    const xs = [radius + 1, 3 * radius + gaps[0] * (width - 6 * radius), width - radius - 1];
    const ys = [radius + 30, height - radius - 30];
    const [turning, crossing] = byTime ? [0, 1] : [1, 0];
    const middle = (gap: number) => (xs[gap] + xs[gap + 1]) / 2;
    const wire = (gap: number, from: number, to: number) =>
      path(
        `link ${moment >= columns[gap + 1][to].known ? "on" : ""} ${gap === crossing && from + to === 2 ? "minus" : ""}`,
        [`M${point(xs[gap] + radius, ys[from])}L${point(xs[gap + 1] - radius, ys[to])}`],
      );
    const dials = columns.flatMap((column, c) =>
      column.flatMap((dial, r) => {
        const [x, y] = [xs[c], ys[r]];
        return [
          svg("circle", { class: "plane", cx: x, cy: y, r: radius }),
          path("axes", [`M${point(x - radius, y)}h${2 * radius}M${point(x, y - radius)}v${2 * radius}`]),
          label("formula", x, y + (r ? 1 : -1) * (radius + 16), dial.name),
          ...(moment >= dial.known ? contents(dial, x, y, radius / RADIUS, k / n) : []),
        ];
      }),
    );
    return {
      height,
      parts: [
        ...[0, 1].flatMap((to) => [wire(turning, to, to), wire(crossing, 0, to), wire(crossing, 1, to)]),
        ...dials,
        label("factor", middle(turning), ys[1] + 15, "× w"),
        label("factor", middle(crossing), ys[1] + 15, "× −1"),
      ],
    };
  });
  return figure(caption, picture);
}
