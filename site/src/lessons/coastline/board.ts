// A map that can be drawn on, by pointer or by keyboard. The brush covers two points each way.

import { drawPending } from "../../chart";
import { element, svg } from "../../dom";
import { range } from "../../numbers";
import { ARROWS } from "../../pictures/probe";
import { clamp } from "../../pictures/ticks";
import { type GridPoint, NX, NY } from "./sea";
import type { Place } from "./views";

export interface Easel {
  /** Makes the map as it now is, with `overlay` drawn over it. */
  map(overlay: (place: Place) => SVGElement[]): HTMLElement;
  /** Is told the points that the brush has covered, and says whether any of them changed. */
  draw(points: GridPoint[]): boolean;
  /** A stroke has ended. */
  finish(): void;
}

const covered = ([i, j]: GridPoint): GridPoint[] => range(4).map((k) => [i + (k & 1), j + (k >> 1)]);

export function board(easel: Easel): HTMLElement {
  const label = "The sea. Arrow keys move, and the space bar, or Shift with an arrow, draws.";
  const frame = element("div", { class: "coastline-board", tabindex: "0", role: "application", "aria-label": label });
  const brush = svg("polygon", { class: "coastline-brush" });
  let [i, j] = [NX >> 1, NY >> 1];
  let place: Place | undefined;

  function moveTo(x: number, y: number): void {
    [i, j] = [clamp(x, 0, NX - 2), clamp(y, 0, NY - 2)];
    const [left, right, below, above] = [i - 0.5, i + 1.5, j - 0.5, j + 1.5];
    if (place)
      brush.setAttribute(
        "points",
        [place(left, below), place(right, below), place(right, above), place(left, above)].join(" "),
      );
  }
  function show(): void {
    frame.replaceChildren(
      easel.map((given) => {
        place = given;
        moveTo(i, j);
        return [brush];
      }),
    );
    drawPending(frame);
  }
  function draw(path: GridPoint[]): void {
    if (easel.draw(path.flatMap(covered))) show();
  }
  /** Moves the brush to the pointer, and says whether that is over the map. */
  function follow({ clientX, clientY }: PointerEvent): boolean {
    if (!place || !brush.ownerSVGElement) return false;
    const { left, top } = brush.ownerSVGElement.getBoundingClientRect();
    const [[x0, y0], [x1, y1]] = [place(0, 0), place(1, 1)];
    const [x, y] = [Math.floor((clientX - left - x0) / (x1 - x0)), Math.floor((clientY - top - y0) / (y1 - y0))];
    moveTo(x, y);
    return x === i && y === j;
  }

  frame.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !follow(event)) return;
    frame.setPointerCapture(event.pointerId);
    draw([[i, j]]);
  });
  frame.addEventListener("pointermove", (event) => {
    const [i0, j0] = [i, j];
    follow(event);
    if (!frame.hasPointerCapture(event.pointerId)) return;
    const count = Math.max(Math.abs(i - i0), Math.abs(j - j0));
    draw(range(count).map((k) => [Math.round(i + ((i0 - i) * k) / count), Math.round(j + ((j0 - j) * k) / count)]));
  });
  for (const type of ["pointerup", "pointercancel", "keyup"]) frame.addEventListener(type, easel.finish);
  frame.addEventListener("keydown", (event) => {
    const move = ARROWS[event.key];
    if ((!move && event.key !== " ") || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (move) moveTo(i + move[0], j + move[1]);
    if (!move || event.shiftKey) draw([[i, j]]);
  });
  show();
  return frame;
}
