import { type Cell, status, table } from "../dom";
import { range } from "../numbers";
import { type Page, integer } from "../page";

export const storage: Page = {
  id: "storage",
  name: "Storage",
  title: "Column-major storage, and IDIMF",
  paragraphs: [
    "Fortran stores an array one column after another, so F(I,J) is element (I − 1) + IDIMF·(J − 1), counting from 0. A routine is handed only the start of that storage. It cannot see how F was declared, so IDIMF has to tell it.",
    "Here F is declared with more rows than the problem uses. Pass the number of rows in use as IDIMF, a classic mistake, and see which elements the routine takes.",
  ],
  fields: [
    integer("declared", 6, 1, 10, "Rows declared"),
    integer("rows", 4, 1, 10, "Rows in use"),
    integer("columns", 4, 1, 8, "Columns"),
    integer("IDIMF", 6, 1, 10, "IDIMF passed"),
  ],
  render(entries) {
    const [declared, rows, columns, idimf] = ["declared", "rows", "columns", "IDIMF"].map(entries.number);
    if (rows > Math.min(declared, idimf))
      return [
        status(
          "error",
          "There are more rows in use than were declared, or than IDIMF allows. The routines have an error code for the second.",
        ),
      ];
    const cell = (i: number, j: number): Cell => {
      const at = i + declared * j;
      const [row, column] = [at % idimf, Math.floor(at / idimf)];
      if (row >= rows || column >= columns) return [`f[${at}]`, "unused"];
      return [`f[${at}] is (${row + 1},${column + 1})`, row === i && column === j ? "real" : "marked"];
    };
    const overruns = rows + idimf * (columns - 1) > declared * columns;
    return [
      idimf === declared || columns === 1
        ? status(
            "done",
            "IDIMF is the declared dimension, so the routine finds each element where the program put it. The grey ones are padding.",
          )
        : status(
            "error",
            `The yellow elements are taken for others. ${overruns ? "The routine would also run off the end: Fortran does so silently, and fishpak throws." : "Nothing can detect this: the answer is simply wrong."}`,
          ),
      table("What the routine takes each for", [
        ["", ...range(columns).map((j) => `J = ${j + 1}`)],
        ...range(declared).map((i) => [`I = ${i + 1}`, ...range(columns).map((j) => cell(i, j))]),
      ]),
    ];
  },
};
