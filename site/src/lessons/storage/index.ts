// The lesson on column-major storage and IDIMF: its story, and the scene for each step.

import { type Entries, type Page, type Scene, type Step, choice, slider, time } from "../../page";
import { padding } from "./padding";
import { sequences } from "./sequences";
import { DECLARED, POINTS, shear } from "./shear";
import { COLUMNS, ROWS, inTypeScript, subscripts, unrolling } from "./unrolling";

const story: (Step & { scene: (number: Entries["number"], entries: Entries) => Scene })[] = [
  {
    title: "An array is one line of memory",
    paragraphs: [
      "We draw an array as a table, but memory has only one dimension. Fortran stores the first column, then the second, and so on, so the first subscript varies fastest.",
      "C and NumPy go row by row unless told otherwise. An element's offset is the number of elements before it.",
    ],
    entries: { moment: 7 },
    fields: ["height", "width", "moment"],
    scene: (number) => unrolling(number("height"), number("width"), number("moment")),
  },
  {
    title: "From subscripts to an offset",
    paragraphs: [
      "To reach `F(I,J)`, skip $J-1$ whole columns, and then $I-1$ elements. A step in $I$ moves by one, and a step in $J$ by the length of a column.",
      "The number of columns plays no part. That is why a subroutine may declare `F(IDIMF,*)`, and why it cannot do without IDIMF.",
    ],
    fields: ["I", "J"],
    scene: (number) => subscripts(number("I"), number("J")),
  },
  {
    title: "A grid in a larger array",
    paragraphs: [
      "Fortran 77 fixes an array's size when it is compiled, so programs declare plenty and use a corner. The spare rows leave gaps in memory.",
      "A routine is handed only the start of F. IDIMF must be the number of rows declared. Try the number in use, which is the classic mistake.",
    ],
    fields: ["declared", "rows", "columns", "IDIMF", "moment"],
    scene: (number) => {
      const [declared, rows, columns, idimf] = ["declared", "rows", "columns", "IDIMF"].map(number);
      return padding({ declared, rows, columns, idimf }, number("moment"));
    },
  },
  {
    title: "A wrong IDIMF shears the picture",
    paragraphs: [
      `This program declares \`F(${DECLARED.join()})\`, draws a letter on a grid of ${POINTS.join(" by ")}, and has PWSCRT solve $\\nabla^2 u = f$. Here $I$ runs to the right, so a column of F lies flat.`,
      "If IDIMF is out by one, each column starts one element further astray than the last. PWSCRT solves that sheared problem, stores the answer with the same mistake, and reports no error.",
      "Only the two ends of the slider are refused.",
    ],
    fields: ["passed"],
    scene: (number) => shear(number("passed")),
  },
  {
    title: "$M$ sequences are $M$ rows",
    paragraphs: [
      "C06FPF transforms $M$ sequences at once, as the rows of `X(M,N)`. So in memory they are interleaved: element $j$ of every sequence, then element $j+1$.",
      "A vector computer could then do each operation for all $M$ at once, on adjacent numbers. There is no IDIMF here, so X can have no spare rows.",
      "Each sequence here is one cosine, whose transform is one spike.",
    ],
    fields: ["M", "order", "moment"],
    scene: (number, entries) => sequences(number("M"), entries.text("order") === "rows", number("moment")),
  },
  {
    title: "The same element in TypeScript",
    paragraphs: [
      "fishpak's routines take the line of memory itself, so with a plain `Float64Array` you write `f[(i - 1) + idimf * (j - 1)]`.",
      "Or let `dimension`, from `fishpak/fortran`, do the sum. It keeps Fortran's subscripts, with any lower bound, and checks them. `f.from(i, j)` is the memory from that element on, which is what Fortran passes.",
    ],
    fields: ["I", "J", "lower"],
    scene: (number) => inTypeScript(number("I"), number("J"), number("lower")),
  },
];

export const storage: Page = {
  id: "storage",
  name: "Storage",
  title: "Column-major storage, and IDIMF",
  equation: "\\text{offset} = (I-1) + \\mathrm{IDIMF}\\cdot(J-1)",
  story,
  fields: [
    slider("height", ROWS, 1, ROWS, 1, "Rows"),
    slider("width", COLUMNS, 1, COLUMNS, 1, "Columns"),
    slider("I", 4, 1, ROWS),
    slider("J", 3, 1, COLUMNS),
    slider("lower", 1, -1, 2, 1, "The lower bound of I"),
    slider("IDIMF", 6, 1, 10, 1, "IDIMF passed"),
    slider("declared", 6, 1, 10, 1, "Rows declared"),
    slider("rows", 4, 1, 10, 1, "Rows in use"),
    slider("columns", 4, 1, 8, 1, "Columns"),
    slider("passed", DECLARED[0] - 1, 48, 61, 1, "IDIMF passed"),
    slider("M", 3, 1, 3),
    choice(
      "order",
      "rows",
      [
        ["rows", "as rows"],
        ["columns", "one after another"],
      ],
      "Sequences stored",
    ),
    time("moment", 99, "Step", 600),
  ],
  links: [
    [
      "Swarztrauber and Sweet (1975), Efficient FORTRAN subprograms for the solution of elliptic partial differential equations",
      "#manual/references/separable-elliptic-equations",
    ],
    ["block-system.ts: a grid as a list of lists, with no IDIMF", "#source/textbook/block-system.ts"],
    ["The manual: passing arrays", "#manual/calling-convention/arguments"],
    ["Reference: PWSCRT", "#reference/pwscrt"],
  ],
  render: (entries, chapter) => story[chapter].scene((name) => entries.number(name), entries),
};
