// Reads out the grid point under the pointer, or the one that the arrow keys have reached; and lets a solid be turned.

import { element } from "../dom";
import { type Drawing, type Shape, type Spot, placeOf, spotAt } from "./shape";
import { clamp, named } from "./ticks";
import { push, turnOf, turnTo } from "./turns";
import type { Point } from "./types";

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const [RADIANS_PER_KEY, RADIANS_PER_PIXEL] = [Math.PI / 12, 0.007];

/** The picture in use. When a page replaces it, the one that takes its place carries on from here. */
let held: { surface: HTMLElement; slot: number; spot?: Spot; pixel?: Point; focused: boolean } | undefined;
addEventListener("hashchange", () => (held = undefined));

const slotOf = (surface: HTMLElement) =>
  [...document.querySelectorAll(".picture")].findIndex((picture) => picture.contains(surface));

/** It is the window that follows a drag, since the picture may be replaced in the middle of one. */
function drag(shape: Shape, start: PointerEvent): void {
  const done = new AbortController();
  let last = start;
  function follow(event: PointerEvent): void {
    if (event.pointerId !== start.pointerId) return;
    push(shape, RADIANS_PER_PIXEL * (event.clientX - last.clientX), RADIANS_PER_PIXEL * (event.clientY - last.clientY));
    last = event;
  }
  addEventListener("pointermove", follow, { signal: done.signal });
  for (const type of ["pointerup", "pointercancel"])
    addEventListener(type, () => done.abort(), { signal: done.signal });
}

function instructions({ solid, sheets }: Shape): string {
  const shift = solid ? "With Shift they turn it, and Home turns it back." : "With Shift they move ten points.";
  return `The arrow keys read its values. ${shift}${sheets.length > 1 ? " Enter goes to the next slice." : ""}`;
}

/** Returns what to call whenever the surface has been painted. */
export function probe(surface: HTMLElement, shape: Shape, blank?: string): (drawing: Drawing) => void {
  const ring = element("div", { class: "picture-ring", hidden: "" });
  const reading = element("div", { class: "picture-reading", "aria-live": "polite" });
  surface.append(ring, reading, element("div", { class: "picture-help", "aria-hidden": "true" }, instructions(shape)));
  surface.tabIndex = 0;
  surface.role = "application";
  surface.ariaLabel = `A picture. ${instructions(shape)}`;
  let drawing: Drawing;
  let spot: Spot | undefined;

  function show(wanted: Spot | undefined): void {
    const sheet = wanted && shape.sheets.at(wanted.sheet);
    ring.hidden = true;
    spot = undefined;
    if (!sheet) return reading.replaceChildren();
    const [across, up] = sheet.scales;
    spot = { sheet: wanted.sheet, i: clamp(wanted.i, 0, across.count - 1), j: clamp(wanted.j, 0, up.count - 1) };
    const value = sheet.values[spot.i + across.count * spot.j];
    const [coordinates, subscripts] = sheet.describe(spot.i, spot.j);
    const place = subscripts.length > 0 ? [`element (${subscripts.map((k) => k + 1).join(", ")})`] : [];
    reading.replaceChildren(
      element("b", {}, named(value, blank, 6)),
      ...[coordinates.join(", "), ...place].map((text) => element("div", {}, text)),
    );
    const [x, y] = placeOf(shape, drawing, spot);
    const { offsetWidth: wide, offsetHeight: high } = reading;
    ring.hidden = shape.reveal?.(spot, turnOf(shape)) !== undefined;
    ring.style.translate = `${x}px ${y}px`;
    reading.style.translate = `${clamp(x - wide / 2, 0, surface.clientWidth - wide)}px ${y > high + 14 ? y - high - 14 : y + 18}px`;
  }
  function hold(wanted: Spot | undefined, pixel?: Point): void {
    show(wanted);
    held = { surface, slot: slotOf(surface), spot, pixel, focused: document.activeElement === surface };
  }
  function release(): void {
    show(undefined);
    if (held?.surface === surface) held = undefined;
  }
  function point({ clientX, clientY }: PointerEvent): void {
    const { left, top } = surface.getBoundingClientRect();
    const pixel: Point = [clientX - left, clientY - top];
    hold(spotAt(shape, drawing, pixel), pixel);
  }
  function middleOf(sheet: number): Spot {
    const [i, j] = shape.sheets[sheet].scales.map(({ count }) => (count - 1) >> 1);
    return { sheet, i, j };
  }
  function goTo(wanted: Spot): void {
    hold(wanted);
    const turn = spot && shape.reveal?.(spot, turnOf(shape));
    if (turn) turnTo(shape, turn);
  }
  /** Says whether the key was one of its own. */
  function press({ key, shiftKey }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    if (arrow && shiftKey && shape.solid) push(shape, RADIANS_PER_KEY * arrow[0], -RADIANS_PER_KEY * arrow[1]);
    else if (arrow) {
      // On a globe the first subscript runs southwards, and the second eastwards.
      const [di, dj] = drawing.pieces[0].ball ? [-arrow[1], arrow[0]] : arrow;
      const far = shiftKey ? 10 : 1;
      goTo(spot ? { ...spot, i: spot.i + far * di, j: spot.j + far * dj } : middleOf(shape.sheets.length - 1));
    } else if (key === "Enter") goTo(middleOf(((spot?.sheet ?? -1) + 1) % shape.sheets.length));
    else if (key === "Home" && shape.solid) turnTo(shape, shape.solid.home);
    else if (key === "Escape") hold(undefined);
    else return false;
    return true;
  }

  surface.addEventListener("pointermove", (event) => (shape.solid && event.buttons ? hold(undefined) : point(event)));
  surface.addEventListener("pointerdown", (event) => {
    point(event);
    if (shape.solid && event.button === 0) drag(shape, event);
  });
  // A finger leaves as soon as it is lifted, and what it touched should stay to be read.
  surface.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType === "touch") return;
    if (document.activeElement === surface) hold(undefined);
    else release();
  });
  surface.addEventListener("pointercancel", release);
  surface.addEventListener("focus", () => hold(spot, held?.surface === surface ? held.pixel : undefined));
  // Being taken out of the document may count as a blur, and that one must not release it.
  surface.addEventListener("blur", () => queueMicrotask(() => surface.isConnected && release()));
  surface.addEventListener("keydown", (event) => {
    if (!event.altKey && !event.ctrlKey && !event.metaKey && press(event)) event.preventDefault();
  });

  function carryOn(): void {
    if (!held || held.surface.isConnected || held.slot !== slotOf(surface)) return;
    const { spot: last, pixel, focused } = held;
    if (focused && document.activeElement === document.body) surface.focus({ preventScroll: true });
    hold(pixel ? spotAt(shape, drawing, pixel) : last, pixel);
  }
  return (painted) => {
    drawing = painted;
    if (spot) show(spot);
    if (held) queueMicrotask(carryOn);
  };
}
