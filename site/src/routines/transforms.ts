// Pages for NAG's transforms of M sequences.

import { range } from "../numbers";
import { type Page, type Step, choice, integer, slider, withStops } from "../page";
import { ifailField } from "./call";
import { SIGNAL_CHOICES } from "./signals";
import { type Transform, transformScene } from "./transform-scene";

const { raw } = String;

const upTo = (most: number) => range(most).map((k) => k + 1);

const initField = choice("INIT", "I", [
  ["I", "'I': fill TRIG"],
  ["S", "'S': TRIG is filled"],
  ["R", "'R': TRIG is read back"],
  ["X", "'X': a mistake"],
]);

const directField = choice("DIRECT", "F", [
  ["F", "'F': forward"],
  ["B", "'B': backward"],
  ["X", "'X': a mistake"],
]);

interface Texts {
  subject: string;
  equation: string;
  /** What the routine does, beside NAG's data. */
  example: string;
  /** What to try with a signal, and the signal to start from. */
  signals: Pick<Step, "paragraphs" | "entries">;
}

const TEXTS: Record<Transform, Texts> = {
  c06fpf: {
    subject: "real sequences to Hermitian ones",
    equation: raw`z_k = \frac{1}{\sqrt N} \sum_{j=0}^{N-1} x_j\, e^{-2\pi i jk/N}`,
    example:
      "The transform of real values is Hermitian: $z_{N-k}$ is the conjugate of $z_k$. So half of it is enough, and fits where the data were: the real parts first, then the imaginary parts backwards.",
    signals: {
      paragraphs: [
        "A cosine of $c$ whole cycles has two stems, at $k = c$ and $N - c$. Between whole numbers it leaks into the other frequencies.",
        "Slide past $N/2$ and the stems cross: at these points, $N - c$ cycles of a cosine look just like $c$.",
      ],
      entries: { signal: "cosine" },
    },
  },
  c06fqf: {
    subject: "Hermitian sequences to real ones",
    equation: raw`x_k = \frac{1}{\sqrt N} \sum_{j=0}^{N-1} z_j\, e^{-2\pi i jk/N}, \quad z_{N-j} = \overline{z_j}`,
    example:
      "A row of `X` holds half of a Hermitian sequence: the real parts first, then the imaginary parts backwards. In the sum each $z_j$ meets its conjugate, so the transform is real.",
    signals: {
      paragraphs: [
        "Here the input is the spectrum that gives the chosen signal. A square wave takes the odd multiples of its frequency.",
        "The exponent has the same sign as in C06FPF, so this is not its inverse. To undo C06FPF, first conjugate with C06GQF, or the signal returns reversed.",
      ],
      entries: { signal: "square", cycles: 1 },
    },
  },
  c06hcf: {
    subject: "quarter-wave sine transforms",
    equation: raw`\begin{aligned}
      \texttt{F:}\quad y_k &= \textstyle \frac{1}{\sqrt N} \Bigl[ \sum_{j=1}^{N-1} x_j \sin\frac{\pi j(2k-1)}{2N} + \frac{(-1)^{k-1}}{2} x_N \Bigr] \\
      \texttt{B:}\quad x_j &= \textstyle \frac{2}{\sqrt N} \sum_{k=1}^{N} y_k \sin\frac{\pi j(2k-1)}{2N}
    \end{aligned}`,
    example:
      "Wave $k$ makes $2k - 1$ quarters of a cycle, so it is zero at $j = 0$ and level at $j = N$. Forward finds the amount of each, and backward adds them up. They suit a problem with a value given at one end and a derivative at the other.",
    signals: {
      paragraphs: [
        raw`A sine of $\frac14$, $\frac34$, $\frac54, \ldots$ cycles is one of the waves, and has one stem. Any other is not level at $j = N$, and needs many.`,
        "Going backward, the input is the set of amounts that gives the chosen signal.",
      ],
      entries: { signal: "sine", cycles: 1.25 },
    },
  },
};

function storyOf({ example, signals }: Texts): Step[] {
  return [
    {
      title: "NAG's example",
      paragraphs: [example, "With $M = 3$ and $N = 6$ the data are NAG's own. Other sizes get arbitrary data."],
      fields: ["DIRECT", "M", "N", "row"],
    },
    {
      title: "Other signals",
      paragraphs: signals.paragraphs,
      entries: { M: 1, N: 32, ...signals.entries },
      fields: ["DIRECT", "signal", "N", "cycles"],
    },
    {
      title: "When a call goes wrong",
      paragraphs: [
        "`INIT = 'I'` fills `TRIG` for one length, and `'S'` uses it again. Change $N$ and the call is refused. `IFAIL`, on entry, says what happens then.",
      ],
      entries: { INIT: "S" },
      fields: ["DIRECT", "M", "N", "INIT", "earlier", "IFAIL"],
    },
  ];
}

export const transforms = (["c06fpf", "c06fqf", "c06hcf"] as const).map((routine): Page => {
  const [name, texts, quarter] = [routine.toUpperCase(), TEXTS[routine], routine === "c06hcf"];
  return {
    id: routine,
    name,
    title: `${name}: ${texts.subject}`,
    equation: texts.equation,
    story: storyOf(texts),
    fields: [
      ...(quarter ? [directField] : []),
      choice("signal", "data", [["data", "Arbitrary data"], ...SIGNAL_CHOICES], "Signal"),
      integer("M", 3, 0, 64, "M, sequences"),
      withStops(integer("N", 6, 0, 512, "N, the length"), () => upTo(64)),
      withStops(integer("row", 1, 1, 64, "Row to draw"), (entries) => upTo(Math.min(64, entries.number("M") || 1))),
      slider("cycles", 3, 0, quarter ? 16 : 32, 0.25, "Cycles"),
      initField,
      integer("earlier", 6, 0, 512, "TRIG was filled for N ="),
      ifailField,
    ],
    links: [
      [`${name}'s arguments`, `#reference/${routine}`],
      ["A Fortran program that calls it", `#playground/${quarter ? "c06hcf" : "c06fqf"}`],
      ["Signs, scales and storage", "#manual/transform-conventions"],
    ],
    render: (entries) => transformScene(routine, entries),
  };
});
