import { maskSolver } from "fishpak/solvers";
import { extentOf } from "../colour";
import { element, figure, paragraph, row } from "../dom";
import { range } from "../numbers";
import { type Page, choice } from "../page";
import { colourScale, paint } from "../picture";
import { board } from "./board";

const [NX, NY] = [60, 40];
const isInner = (i: number, j: number) => i > 0 && j > 0 && i < NX - 1 && j < NY - 1;

/** In the address, the sea is the lengths of alternate runs of land and water. */
function encode(sea: boolean[]): string {
  const starts = range(sea.length).filter((at) => at > 0 && sea[at] !== sea[at - 1]);
  return starts.map((start, k) => (start - (starts[k - 1] ?? 0)).toString(36)).join(".");
}

function decode(text: string): boolean[] {
  const runs = text === "" ? [] : text.split(".").map((run) => (/^[\da-z]{1,3}$/.test(run) ? parseInt(run, 36) : NaN));
  if (!(runs.reduce((sum, run) => sum + run, 0) <= NX * NY))
    throw new RangeError("The coastline in the address is damaged. Start again to draw a new one.");
  const sea = runs.flatMap((run, k) => new Array<boolean>(run).fill(k % 2 === 1));
  return range(NX * NY).map((at) => sea[at] === true && isInner(at % NX, Math.floor(at / NX)));
}

const BAY = range(NX * NY).map((at) => {
  const [x, y] = [(at % NX) - 29.5, Math.floor(at / NX) - 19.5];
  return Math.hypot(x / 28, y / (16 + 2 * Math.sin(x / 4))) < 1 && Math.hypot(x - 10, y - 3) > 3.5;
});

export const coastline: Page = {
  id: "coastline",
  name: "Coastline",
  title: "A coastline, solved as you draw",
  paragraphs: [
    "A fast solver knows only rectangles. To make it respect a coast, put a charge on each of the p points of the shore, and choose their strengths so that the solution is zero there. That is a dense p × p system, the capacitance matrix.",
    "This is the stream function of a sea that is stirred one way in the north and the other way in the south. Draw on it, and the matrix is built and factored again for each stroke. By keyboard: the arrows move, and the space bar, or Shift with an arrow, draws.",
  ],
  fields: [
    choice(
      "brush",
      "land",
      [
        ["land", "Land"],
        ["sea", "Sea"],
      ],
      "Draw",
    ),
    { kind: "hidden", name: "sea", label: "", initial: encode(BAY) },
  ],
  render(entries) {
    const sea = decode(entries.text("sea"));
    const [canvas, scale, note] = [element("canvas"), element("div"), paragraph()];
    function solve(): void {
      const solver = maskSolver({ nx: NX, ny: NY, dx: 1, dy: 1, inside: sea });
      const f = Float64Array.from(sea, (wet, at) =>
        wet ? -Math.sin((2 * Math.PI * Math.floor(at / NX)) / (NY - 1)) : 0,
      );
      solver.solve(f);
      paint(
        canvas,
        f.map((value, at) => (sea[at] ? value : NaN)),
        NX,
        extentOf(f),
      );
      scale.replaceChildren(colourScale(extentOf(f)));
      note.textContent = `${sea.filter(Boolean).length} points of sea, and a capacitance matrix for ${solver.boundaryPoints} points of shore.`;
    }
    function draw(cells: number[][]): void {
      for (const [i, j] of cells)
        for (const [x, y] of [
          [i, j],
          [i + 1, j],
          [i, j + 1],
          [i + 1, j + 1],
        ])
          if (isInner(x, y)) sea[x + NX * y] = entries.text("brush") === "sea";
      solve();
    }
    solve();
    return [
      note,
      row(
        figure(
          "The stream function; land is grey",
          board(canvas, NX, NY, draw, () => entries.keep("sea", encode(sea))),
          scale,
        ),
      ),
    ];
  },
};
