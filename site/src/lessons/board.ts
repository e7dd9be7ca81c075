// A picture that can be drawn on, by pointer or by keyboard.

import { element } from "../dom";

const MOVES: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** `draw` is told each cell that is touched, with j upwards, and `finish` that a stroke has ended. */
export function board(
  canvas: HTMLCanvasElement,
  nx: number,
  ny: number,
  draw: (cells: number[][]) => void,
  finish: () => void,
): HTMLElement {
  const cursor = element("div", { class: "cursor" });
  const label = "The basin. Arrow keys move, and the space bar, or Shift with an arrow, draws.";
  const frame = element(
    "div",
    { class: "board", tabindex: "0", role: "application", "aria-label": label },
    canvas,
    cursor,
  );
  let [i, j] = [nx >> 1, ny >> 1];

  function moveTo(x: number, y: number): void {
    [i, j] = [Math.max(0, Math.min(nx - 1, x)), Math.max(0, Math.min(ny - 1, y))];
    Object.assign(cursor.style, {
      left: `${(100 * i) / nx}%`,
      bottom: `${(100 * j) / ny}%`,
      width: `${100 / nx}%`,
      height: `${100 / ny}%`,
    });
  }
  function follow({ clientX, clientY }: PointerEvent, joined: boolean): void {
    const { left, bottom, width, height } = canvas.getBoundingClientRect();
    const [i0, j0] = [i, j];
    moveTo(Math.floor((nx * (clientX - left)) / width), Math.floor((ny * (bottom - clientY)) / height));
    const count = joined ? Math.max(Math.abs(i - i0), Math.abs(j - j0)) : 0;
    draw(
      Array.from({ length: count + 1 }, (_, k) =>
        [i + ((i0 - i) * k) / (count || 1), j + ((j0 - j) * k) / (count || 1)].map(Math.round),
      ),
    );
  }

  frame.addEventListener("pointerdown", (event) => {
    frame.setPointerCapture(event.pointerId);
    follow(event, false);
  });
  frame.addEventListener("pointermove", (event) => frame.hasPointerCapture(event.pointerId) && follow(event, true));
  for (const type of ["pointerup", "pointercancel", "keyup"]) frame.addEventListener(type, finish);
  frame.addEventListener("keydown", (event) => {
    const move = MOVES[event.key];
    if (!move && event.key !== " ") return;
    event.preventDefault();
    if (move) moveTo(i + move[0], j + move[1]);
    if (!move || event.shiftKey) draw([[i, j]]);
  });
  moveTo(i, j);
  return frame;
}
