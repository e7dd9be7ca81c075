// The words of the lesson on the FFT.

import type { Step } from "../../page";

const tex = String.raw;

export const STORY = {
  sum: {
    title: "Two ways to one answer",
    paragraphs: [
      tex`Each dial holds a complex number, and its radius is written under its column. The transform rotates every input $z_j$ by a power of $\omega$, which is one $N$th of a turn, and adds them up. Done directly, that takes $N^2$ wires.`,
      "The FFT shares partial sums between outputs, and needs far fewer if $N$ has small factors. The data here are one wave, so both gather it into the single term $x_k$. Slide $N$ up, and compare the wires.",
    ],
    entries: { step: 9 },
  },
  butterfly: {
    title: "One butterfly",
    paragraphs: [
      tex`Let $a$ and $b$ be term $k$ of the transforms of the even and of the odd inputs. With $w = \omega^k$, they give two outputs for one multiplication:`,
      tex`$$x_k = a + wb, \quad x_{k+N/2} = a - wb$$`,
      "That holds for even $N$, because half a turn more only changes a sign. Here $a$ and $b$ are fixed: slide $k$ to turn $w$. The forms “by frequency” add and subtract first, and rotate afterwards.",
    ],
    entries: { form: "Cooley-Tukey", N: 16, k: 3, step: 3 },
    fields: ["form", "N", "k", "step"],
  },
  passes: {
    title: "Halve it again, and again",
    paragraphs: [
      tex`Each half splits the same way, so $\log_2 N$ passes of butterflies do everything. That is Cooley and Tukey’s form, decimation in time. Press Play: each pass doubles the length of the finished transforms.`,
      "Sorting evens from odds at every level reverses the binary digits of an input’s place, so that comes first. Trace an output: each input reaches it by one route, whose rotations add up to $jk$, less whole turns.",
    ],
    entries: { form: "Cooley-Tukey", N: 16, k: 3, step: 2 },
  },
  mixed: {
    title: "Any factors will do",
    paragraphs: [
      "A factor $p$ makes a pass of butterflies with $p$ legs, each a little transform of length $p$. Try $N = 30$, or another order of the factors.",
      "Gentleman and Sande’s form, by frequency, is Cooley and Tukey’s seen in a mirror. Its rotations follow the butterflies, and the digit reversal comes last. Each digit now has its own radix.",
    ],
    entries: { form: "Gentleman-Sande", N: 12, k: 5, step: 3 },
  },
  sorting: {
    title: "Sorting on the way",
    paragraphs: [
      "So far each butterfly wrote its results where it found its inputs, so one array was enough. Given a second array, it can write them anywhere.",
      "The self-sorting forms move one digit into position in each pass. The inputs and the outputs are both in their natural order, and there is no reversal to pay for.",
    ],
    entries: { form: "self-sorting by frequency", N: 16, k: 3, step: 2 },
  },
  six: {
    title: "Temperton’s six forms",
    paragraphs: [
      "There are three ways to store the values, and each runs by time or by frequency. All six take the same number of operations.",
      "Follow the blue butterfly through passes of one radix. In place, its two sides are level. Self-sorting, one side stays put. In Pease’s forms both do, so one circuit serves every pass, though it needs two arrays and a reversal.",
      "Orange dots are rotations: before the butterflies by time, after them by frequency. Purple wires are the digit reversal.",
    ],
    entries: { N: 8, step: 0 },
    fields: ["factors", "N", "step"],
  },
  cost: {
    title: "What it saves",
    paragraphs: [
      tex`A pass of radix $p$ costs at most about $pN$ complex operations, so the work goes as $N$ times the sum of the factors. For small factors that is $N \log N$.`,
      "Each dot is a count made while the transform ran. A prime has only one pass, and stays proportional to $N^2$: pairing its terms saves about three quarters, and no more. Compare $N = 31$ with $N = 32$.",
    ],
    entries: { N: 32 },
    fields: ["factors", "N"],
  },
} satisfies Record<string, Step>;
