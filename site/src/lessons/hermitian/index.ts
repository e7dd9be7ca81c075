// The lesson on Hermitian storage: its story, and the scene for each step.

import { type Page, type Scene, type Step, slider, time } from "../../page";
import { rebuilding, roundTrip } from "./inverse";
import { packing, threeOrders } from "./orders";
import { pulse } from "./spectrum";
import { mirror, oddAndEven } from "./symmetry";

const story: (Step & { scene: (data: number[], moment: number) => Scene })[] = [
  {
    title: "Half the spectrum is a reflection",
    paragraphs: [
      "Transform $N$ real numbers and you get $N$ complex ones, $z_k = a_k + ib_k$. That looks like twice as much.",
      "But putting $N-k$ for $k$ in the sum only changes the sign of $i$. So $z_{N-k}$ is the conjugate of $z_k$, and the sequence is called Hermitian.",
      "Slide the pulse along. The two terms of a pair turn in opposite directions, and stay mirror images.",
    ],
    entries: { moment: 1 },
    scene: mirror,
  },
  {
    title: "$N$ numbers hold it all",
    paragraphs: [
      "Drop what is repeated and what must be zero, and exactly $N$ numbers remain. They fit in the array that held the data.",
      "NAG stores the real parts going up from the front, and the imaginary parts coming down from the back. So $a_k$ is in `X(k+1)`, and $b_k$ is in the place of its mirror image, `X(N-k+1)`.",
    ],
    scene: packing,
  },
  {
    title: "Odd and even $N$",
    paragraphs: [
      "Set the frequencies round a circle, and each faces its twin across the axis. A term on the axis is its own twin, so it is real, and needs only one element.",
      "$k = 0$ is always on the axis. If $N$ is even, so is $k = N/2$, the wave that alternates from sample to sample. Code that assumes one parity misreads the middle of the array for the other.",
    ],
    entries: { moment: 99 },
    fields: ["N", "moment"],
    scene: (data, moment) => oddAndEven(data.length, moment),
  },
  {
    title: "Other libraries, other orders",
    paragraphs: [
      "Here three routines have transformed the same data. FFTPACK keeps each $b_k$ beside its $a_k$, and leaves out the zeros. FFT99 keeps the zeros too, so it needs $N + 2$ elements.",
      "The scales differ as well. To swap one routine for another, you must change both the subscripts and the factor.",
    ],
    entries: { moment: 1 },
    scene: threeOrders,
  },
  {
    title: "Each pair is one real wave",
    paragraphs: [
      "Add a term to its twin, and the imaginary parts cancel. What is left is a wave with $k$ cycles, at $\\theta = 2\\pi jk/N$:",
      "$$\\frac{2}{\\sqrt N}\\,(a_k\\cos\\theta - b_k\\sin\\theta)$$",
      "A term with no twin has 1 in place of the 2. Add the waves one by one. With the last, the sum passes through every sample.",
    ],
    entries: { N: 16, moment: 2 },
    scene: rebuilding,
  },
  {
    title: "The way back takes two calls",
    paragraphs: [
      "C06FQF turns a Hermitian sequence into a real one, but it is not the inverse of C06FPF: both have a minus sign in the exponent, and the inverse needs a plus.",
      "Conjugating first, with C06GQF, has the effect of changing that sign. Forget it, and you get $x_{N-j}$ in place of $x_j$: all but $x_0$ in reverse order. Symmetric test data will not show the mistake.",
    ],
    entries: { N: 16, moment: 3 },
    scene: roundTrip,
  },
];

export const hermitian: Page = {
  id: "hermitian",
  name: "Hermitian",
  title: "Hermitian storage",
  equation: "z_k = \\frac{1}{\\sqrt N}\\sum\\nolimits_{j=0}^{N-1} x_j\\,e^{-2\\pi ijk/N}",
  story,
  fields: [
    slider("N", 8, 1, 16),
    slider("start", 0.05, 0, 1, 0.01, "Where the pulse starts"),
    time("moment", 0, "Step"),
  ],
  links: [
    ["Temperton (1983), Fast mixed-radix real Fourier transforms", "#manual/references/transforms"],
    [
      "half-complex.ts: his transform, in this order at every pass, but with a plus sign",
      "#source/textbook/half-complex.ts",
    ],
    ["The manual: storage orders", "#manual/transform-conventions/storage-orders"],
    ["Reference: C06FPF", "#reference/c06fpf"],
  ],
  render: (entries, chapter) =>
    story[chapter].scene(pulse(entries.number("N"), entries.number("start")), entries.number("moment")),
};
