// The page for Singleton's FFT: one sequence, one dimension of several, and a whole plane.

import { element, paragraph, row, table } from "../dom";
import { arbitrary, fixed, range } from "../numbers";
import { type Entries, type Page, type Scene, choice, integer, slider, time, withStops } from "../page";
import { type Picture, picture } from "../picture";
import { stems } from "../stems";
import { checked } from "./agreement";
import { listingsOf } from "./call";
import { type Argument, invoke } from "./invoke";
import { SIGNAL_CHOICES, signal } from "./signals";
import { type Sizes, factorsInWords, sequencesOf, sizesFor } from "./singleton-arguments";
import { planes, storage } from "./spans";
import { type Parts, fourierSum } from "./sums";
import "./singleton.css";

const { raw } = String;

/** Makes the calls in turn. Beside them, it sums the formula along each sequence. */
function transform(data: Parts, calls: Sizes[], isn: number) {
  const [result, summed] = [structuredClone(data), structuredClone(data)];
  // prettier-ignore
  const lists = calls.map(({ ntot, n, nspan }): Argument[] => [["a", result[0]], ["b", result[1]], ntot, n, nspan, isn]);
  const outcome = lists.map((args) => invoke("fft", args)).at(-1);
  for (const places of calls.flatMap(sequencesOf))
    fourierSum([places.map((at) => summed[0][at]), places.map((at) => summed[1][at])], isn).forEach((values, part) =>
      places.forEach((at, k) => (summed[part][at] = values[k])),
    );
  return {
    result,
    listings: outcome ? listingsOf("fft", lists, outcome) : [],
    withCheck: (pictures: Node[]) => checked([], pictures, result.flat(), summed.flat()),
  };
}

const MOST_COLUMNS = 128;

function numbers(
  caption: string,
  [heading, first]: [string, number],
  places: number[],
  data: Parts,
  result: Parts,
): HTMLElement {
  const shown = places.slice(0, MOST_COLUMNS);
  const names = ["A on entry", "B on entry", "A on return", "B on return"];
  return table(shown.length < places.length ? `${caption}: the first ${shown.length}` : caption, [
    [heading, ...shown.map((at) => String(at + first))],
    ...[...data, ...result].map((values, k) => [names[k], ...shown.map((at) => fixed(values[at], 4))]),
  ]);
}

function oneSequence(entries: Entries): Scene {
  const [n, cycles, isn] = ["N", "cycles", "ISN"].map((name) => entries.number(name));
  const name = entries.text("signal");
  const data: Parts =
    name === "turning"
      ? [signal("cosine", cycles, n), signal("sine", cycles, n)]
      : [signal(name, cycles, n), range(n).map(() => 0)];
  const { result, listings, withCheck } = transform(data, [sizesFor([n], 0)], isn);
  const plot = (caption: string, label: string, [a, b]: Parts, extent: number) =>
    stems({
      caption,
      index: { label, first: 0 },
      series: [
        { name: "A, real part", values: a },
        { name: "B, imaginary part", values: b },
      ],
      extent,
    });
  return {
    stage: withCheck([
      plot("On entry: the sequence x", "j", data, 1),
      plot("On return: its transform z", "k", result, n),
      element("p", { class: "factors-of-length" }, n === 1 ? "N = 1 leaves the data as they were." : factorsInWords(n)),
    ]),
    details: [numbers("The numbers", ["j or k", 0], range(n), data, result), ...listings],
  };
}

function oneDimension(entries: Entries): Scene {
  const shape = ["N1", "N2", "N3"].map((name) => entries.number(name));
  const sizes = sizesFor(shape, entries.number("dimension") - 1);
  const sequences = sequencesOf(sizes);
  const sequence = sequences[Math.min(entries.number("sequence"), sequences.length - 1)];
  const values = arbitrary(2 * sizes.ntot);
  const data: Parts = [values.slice(0, sizes.ntot), values.slice(sizes.ntot)];
  const { result, listings, withCheck } = transform(data, [sizes], entries.number("ISN"));
  return {
    stage: withCheck([planes(shape, sequence), storage(sizes, sequence)]),
    details: [...listings, numbers("The marked sequence, with arbitrary data", ["place", 1], sequence, data, result)],
    lastMoment: sequences.length - 1,
  };
}

const PLANE = [20, 15];

function wholePlane(entries: Entries): Scene {
  const [n1, n2] = PLANE;
  const [across, up, isn] = ["across", "up", "ISN"].map((name) => entries.number(name));
  const done = Math.min(entries.number("calls"), PLANE.length);
  const angles = range(n1 * n2).map(
    (at) => 2 * Math.PI * ((across * (at % n1)) / n1 + (up * Math.floor(at / n1)) / n2),
  );
  const data: Parts = [angles.map(Math.cos), angles.map(Math.sin)];
  const calls = range(done).map((dimension) => sizesFor(PLANE, dimension));
  const { result, listings, withCheck } = transform(data, calls, isn);
  const axis = (d: number) => ({ label: `${d < done ? "k" : "j"}${"₁₂"[d]}`, from: 0, to: PLANE[d] - 1 });
  const axes: Picture["axes"] = [axis(0), axis(1)];
  const [when, extent] = [["on entry", "after one call", "after both calls"][done], [1, n1, n1 * n2][done]];
  const pictures = row(
    ...result.map((values, part) =>
      picture({
        caption: `${"AB"[part]} ${when}`,
        values,
        columns: n1,
        axes,
        extent,
        cells: true,
        height: innerWidth < 700 ? 230 : undefined,
      }),
    ),
  );
  const stage =
    done > 0
      ? withCheck([pictures])
      : [pictures, paragraph("No call has been made yet. Play, or step forward, to make the first.")];
  return { stage, details: listings, lastMoment: PLANE.length };
}

const SCENES = [oneSequence, oneSequence, oneDimension, wholePlane];

export const singleton: Page = {
  id: "fft",
  name: "FFT",
  title: "FFT: Singleton's complex transform",
  equation: raw`z_k = \sum_{j=0}^{N-1} x_j\, e^{\pm 2\pi i jk/N}, \quad \text{with the sign of } \texttt{ISN}`,
  story: [
    {
      title: "Any length",
      paragraphs: [
        "`A` holds the real parts and `B` the imaginary parts, and the transform replaces them. Nothing is scaled, so a stem can be $N$ tall.",
        "Singleton split $N$ into factors, and set equal ones in pairs about the middle, so that the result could be put in order in place. Try 270, 1000 and 97.",
      ],
      fields: ["signal", "N", "cycles", "ISN"],
    },
    {
      title: "The sign",
      paragraphs: [
        "The signal $e^{2\\pi i cj/N}$ turns $c$ times. If $c$ is whole, `ISN = -1` unwinds it at $k = c$, and `ISN = 1` at $k = N - c$.",
        "Singleton's forward transform has the plus sign, and NAG's the minus. One sign and then the other gives $N$ times the data.",
      ],
      entries: { signal: "turning", N: 30, cycles: 3, ISN: -1 },
      fields: ["signal", "N", "cycles", "ISN"],
    },
    {
      title: "NTOT, N and NSPAN",
      paragraphs: [
        "One call transforms every sequence along one dimension. `NTOT` counts all the elements, and `N` those of a sequence. `NSPAN` is the product of the extents up to and including that dimension.",
      ],
      fields: ["dimension", "N1", "N2", "N3", "sequence"],
    },
    {
      title: "Two dimensions, two calls",
      paragraphs: [
        `Here is a wave in arrays of ${PLANE.join(" × ")}. The first call transforms along the first subscript, and gathers the wave into one frequency across. The second does the same upwards, and one element is left.`,
      ],
      entries: { ISN: -1 },
      fields: ["across", "up", "ISN", "calls"],
    },
  ],
  fields: [
    choice("signal", "square", [["turning", "Complex wave"], ...SIGNAL_CHOICES], "Signal"),
    withStops(integer("N", 36, 1, 2048, "N, the length"), () => range(127).map((k) => k + 2)),
    slider("cycles", 2, 0, 30, 0.25, "Cycles"),
    slider("N1", 4, 2, 5, 1, "First extent"),
    slider("N2", 3, 2, 4, 1, "Second extent"),
    slider("N3", 2, 1, 3, 1, "Third extent"),
    slider("across", 3, 0, PLANE[0] - 1, 1, "Cycles across"),
    slider("up", 2, 0, PLANE[1] - 1, 1, "Cycles upwards"),
    choice(
      "dimension",
      2,
      [
        ["1", "First, I"],
        ["2", "Second, J"],
        ["3", "Third"],
      ],
      "Dimension",
    ),
    choice("ISN", 1, [
      ["1", "1: plus sign"],
      ["-1", "−1: minus sign"],
    ]),
    time("sequence", 0, "Step", 700),
    time("calls", 0, "Calls made", 1400),
  ],
  links: [
    ["FFT's arguments", "#reference/fft"],
    ["A test of its accuracy, in Fortran", "#playground/fft"],
    ["A later FFT with other arguments", "#manual/transform-conventions/the-later-singleton-variant"],
    ["The algorithm, written to be read", "#source/textbook/singleton.ts"],
    ["Singleton (1969), An algorithm for computing the mixed radix fast Fourier transform", "#manual/references"],
  ],
  render: (entries, chapter) => SCENES[chapter](entries),
};
