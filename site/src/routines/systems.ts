// Pages for the routines that take their coefficients as arrays.

import type { Page } from "../page";
import { comparison } from "./comparison";
import { linksOf, settingsOf, sizeField } from "./solver-page";
import { BLKTRI, POIS } from "./solvers";

const tex = String.raw;

const pois: Page = {
  id: "pois",
  name: "POIS",
  title: "POIS: coefficients that vary one way",
  equation: tex`(1 + x)^2 \frac{\partial^2 u}{\partial x^2} - 2(1 + x) \frac{\partial u}{\partial x} + \frac{\partial^2 u}{\partial y^2} = 3(1 + x)^4 \sin y`,
  paragraphs: [
    "The published example has ${u = (1 + x)^4 \\sin y}$ as its solution. POIS sees only a linear system: the caller differences the equation, and moves the boundary data to the right side.",
    tex`$$\begin{aligned} &A_i X_{i-1,j} + B_i X_{i,j} + C_i X_{i+1,j} \\ &\quad + X_{i,j-1} - 2X_{i,j} + X_{i,j+1} = Y_{i,j} \end{aligned}$$`,
    "Try N = 119.",
  ],
  fields: [sizeField(POIS, "M", "unknowns in x"), sizeField(POIS, "N", "unknowns in y")],
  links: linksOf(POIS),
  render: (entries) => comparison(POIS, settingsOf(POIS, entries)),
};

const stretched = (s: string) =>
  tex`\frac{1}{2${s}} \frac{\partial}{\partial ${s}} \Bigl(\frac{1}{2${s}} \frac{\partial u}{\partial ${s}}\Bigr)`;

const blktri: Page = {
  id: "blktri",
  name: "BLKTRI",
  title: "BLKTRI: coefficients that vary both ways",
  equation: tex`${stretched("s")} + ${stretched("t")} = \frac{15}{4} st\,(s^4 + t^4)`,
  paragraphs: [
    "The published example is Poisson's equation, with ${x = s^2}$ and ${y = t^2}$ to stretch the grid, and ${u = (st)^5}$ as its solution. The caller differences it, and BLKTRI solves",
    tex`$$\begin{aligned} &\mathit{AM}_i X_{i-1,j} + \mathit{BM}_i X_{i,j} + \mathit{CM}_i X_{i+1,j} \\ +\, &\mathit{AN}_j X_{i,j-1} + \mathit{BN}_j X_{i,j} + \mathit{CN}_j X_{i,j+1} \\ =\, &Y_{i,j} \end{aligned}$$`,
    "A first call, with IFLG = 0, prepares for the second. Try N = 64, and then 127.",
  ],
  fields: [sizeField(BLKTRI, "M", "unknowns in s"), sizeField(BLKTRI, "N", "unknowns in t", 511)],
  links: linksOf(BLKTRI),
  render: (entries) => comparison(BLKTRI, settingsOf(BLKTRI, entries)),
};

export const systems = [pois, blktri];
