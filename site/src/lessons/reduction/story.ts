// The words of the lesson on cyclic reduction.

import type { Step } from "../../page";

const tex = String.raw;

const fields = ["method", "n", "step"];

export const STORY = {
  rows: {
    title: "Three rows make one",
    paragraphs: [
      tex`In Poisson’s equation on a grid, each row $x_j$ of unknowns is tied only to the rows beside it. $A$ is tridiagonal, with $1, -4, 1$.`,
      tex`Take the equations for rows $j-1$ and $j+1$, and subtract $A$ times that for an even row $j$. The odd rows cancel:`,
      tex`$$\begin{aligned} x_{j-2} + (2I - A^2)\,x_j + x_{j+2} \\ = y_{j-1} - A y_j + y_{j+1} \end{aligned}$$`,
      "That is the same problem again, on half the rows.",
    ],
    fields,
  },
  middle: {
    title: "Down to the middle row",
    paragraphs: [
      tex`Repeat it. Each level doubles the spacing $h$ of the rows that are left, and has a new matrix, $A_{2h} = 2I - A_h^2$.`,
      tex`At last the middle row stands alone between the two boundaries, where $x$ is zero. Its matrix is a polynomial in $A$ with known roots, so solving with it takes $h$ tridiagonal solves. Step forward to do that.`,
    ],
    entries: { step: 3 },
    fields,
  },
  back: {
    title: "And back out",
    paragraphs: [
      "A row that was set aside still has its equation. Once the rows on both sides of it are known, it is the only unknown there:",
      tex`$$A_h x_j = y_j - x_{j-h} - x_{j+h}$$`,
      "So the rows fill in, twice as many at each step. Press Play. This is CORF, cyclic odd/even reduction and factorisation, and in exact arithmetic it is exact. Now enlarge the grid.",
    ],
    entries: { step: 6 },
    fields,
  },
  growth: {
    title: "The matrix grows",
    paragraphs: [
      "$A$ multiplies a smooth wave along a row by about 2 in size, and the roughest by about 6. A level turns a gain $g$ into $g^2 - 2$. So 2 stays near 2, but 6 becomes 34, and then 1154.",
      "CORF multiplies the right side by these matrices, so a trace of roughness swells into a huge ripple. A double holds 16 digits. Once the ripple is $10^{16}$ times the smooth part, its rounding errors bury that part, which is nearly all of the answer. Step on to see what comes back.",
    ],
    entries: { n: 64, step: 4 },
    fields: ["n", "step"],
  },
  mend: {
    title: "Buneman’s mend",
    paragraphs: [
      tex`Never form the right side. Keep it as $A_h p_j + q_j$, with $p = 0$ and $q = y$ at first. A level is then`,
      tex`$$\begin{aligned} p_j &\gets p_j - A_h^{-1}(p_{j-h} + p_{j+h} - q_j) \\ q_j &\gets q_{j-h} + q_{j+h} - 2p_j \end{aligned}$$`,
      "The algebra is the same, but now the matrix only ever divides. There is no ripple, and nothing grows much beyond the size of the answer.",
    ],
    entries: { method: "Buneman", n: 64, step: 4 },
    fields,
  },
  error: {
    title: "As the grid grows",
    paragraphs: [
      "Both methods have just solved this problem at every size. The right side was made from a known answer, so all the error is rounding.",
      "Doubling the grid roughly squares CORF’s largest gain, and so at least doubles the digits that it loses. Buneman’s method loses hardly any. Slide the size, and change the method to compare their answers.",
    ],
    entries: { n: 64, step: 13 },
    fields,
  },
  facr: {
    title: "Stopping early: FACR",
    paragraphs: [
      "Every level costs about the same, though it leaves half as many rows. A sine transform across the rows solves the problem too, and it does get cheaper as they thin out.",
      tex`FACR($l$) makes $l$ of Buneman’s reductions, solves for the rows that are left by Fourier analysis, and fills in the rest. Slide $l$ to find the least work.`,
    ],
    entries: { method: "FACR", n: 32, step: 9 },
  },
} satisfies Record<string, Step>;
