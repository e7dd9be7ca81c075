// The lesson on TRIG and INIT: its story, and the scene for each step.

import { type Entries, type Page, type Scene, type Step, choice, slider, time } from "../../page";
import { anotherLength, damage, twoRuns } from "./calls";
import { circleOfRoots, reuse } from "./roots";

const story: (Step & { scene: (entries: Entries, moment: number) => Scene })[] = [
  {
    title: "$N$ points on a circle",
    paragraphs: [
      "A transform multiplies the data by cosines and sines. Every angle that it needs is a whole number of $N$ths of a turn.",
      "These $N$ points are the roots of unity. A sine costs far more than a multiplication, so NAG's routines work out their coefficients once, and hand them to you to keep, in the array TRIG.",
    ],
    entries: { moment: 2 },
    fields: ["length", "moment"],
    scene: (entries, moment) => circleOfRoots(entries.number("length"), moment),
  },
  {
    title: "The same points, again and again",
    paragraphs: [
      "Term $k$ of the transform walks round the circle in strides of $k$. It multiplies $x_j$ by the conjugate of point $jk$, and whole turns do not count.",
      "So $N^2$ products share $N$ points. A mixed-radix FFT makes fewer products, but takes its factors from the same circle. They depend on $N$ alone, and never on the data.",
    ],
    entries: { moment: 7 },
    fields: ["length", "k", "moment"],
    scene: (entries, moment) => reuse(entries.number("length"), entries.number("k"), moment),
  },
  {
    title: "Initial, subsequent, restart",
    paragraphs: [
      "INIT tells the routine what state TRIG is in. `'I'` says: fill it, and then transform. `'S'` says that an earlier call has filled it. `'R'` says that it was saved by another run, and read back. fishpak treats the last two alike.",
      "`'I'` is not only a set-up call. Follow it with `'S'` on the same X, and X has been transformed twice.",
    ],
    entries: { length: 6, moment: 1 },
    fields: ["length", "moment"],
    scene: (entries, moment) => twoRuns(entries.number("length"), moment),
  },
  {
    title: "When $N$ changes",
    paragraphs: [
      "Another $N$ needs other points, or the same points in other places. So `'S'` and `'R'` test that TRIG was filled for this $N$. fishpak looks in the two yellow elements.",
      "The cure is to say `'I'` whenever $N$ changes. A program that alternates between two lengths keeps two TRIGs.",
    ],
    entries: { N: 8 },
    fields: ["first", "N", "INIT", "moment"],
    scene: (entries, moment) =>
      anotherLength(entries.number("first"), entries.number("N"), entries.text("INIT"), moment),
  },
  {
    title: "What fishpak keeps there",
    paragraphs: [
      "For $k$ from 1 to $N-1$, `TRIG(k)` is the cosine of $2\\pi k/N$ and `TRIG(N+k)` is the sine. `TRIG(N)` and `TRIG(2N)` both hold $N$.",
      "Only those last two are ever read, because the arithmetic has its own table for each $N$. Step along, spoiling one element at a time, and see.",
      "NAG has not published its layout, so a TRIG saved by NAG's library is refused. Call once with `'I'`.",
    ],
    entries: { length: 8, moment: 3 },
    fields: ["length", "moment"],
    scene: (entries, moment) => damage(entries.number("length"), moment),
  },
];

export const trig: Page = {
  id: "trig",
  name: "TRIG",
  title: "What TRIG and INIT do",
  equation: "e^{2\\pi ik/N} = \\cos\\tfrac{2\\pi k}{N} + i\\sin\\tfrac{2\\pi k}{N}",
  story,
  fields: [
    slider("length", 12, 2, 12, 1, "N"),
    slider("k", 5, 0, 11, 1, "The term k"),
    slider("first", 6, 1, 10, 1, "N in the first call"),
    slider("N", 6, 1, 10, 1, "N in the second"),
    choice(
      "INIT",
      "S",
      [
        ["I", "'I': initial"],
        ["S", "'S': subsequent"],
        ["R", "'R': restart"],
        ["X", "'X': a mistake"],
      ],
      "INIT in the second",
    ),
    time("moment", 1, "Step", 1400),
  ],
  links: [
    ["NAG's routine document C06FQF", "#manual/references/transforms"],
    ["arithmetic.ts: rotate turns a value by one of these points, with no table", "#source/textbook/arithmetic.ts"],
    ["The manual: TRIG and INIT", "#manual/calling-convention/trig-and-init"],
    ["Reference: C06FPF", "#reference/c06fpf"],
  ],
  render: (entries, chapter) => story[chapter].scene(entries, entries.number("moment")),
};
