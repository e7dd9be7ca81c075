// How each solid has been turned. Pages make their pictures afresh at every change, so this is kept apart from them;
// and pictures of one solid, such as a solution and its error, turn together.

import type { Turn } from "./maps";
import type { Shape } from "./shape";
import { clamp } from "./ticks";

const turns = new Map<string, Turn>();

export const turnOf = ({ solid }: Shape): Turn => (solid ? (turns.get(solid.name) ?? solid.home) : [0, 0]);

/** Paints again every picture that is in the document, or those of one solid. */
export function repaint(solid?: string): void {
  for (const surface of document.querySelectorAll<HTMLElement>(".picture-surface"))
    if (solid === undefined || surface.dataset.solid === solid) surface.dispatchEvent(new Event("repaint"));
}

export function turnTo({ solid }: Shape, [azimuth, elevation]: Turn): void {
  if (!solid) return;
  turns.set(solid.name, [azimuth, clamp(elevation, -Math.PI / 2, Math.PI / 2)]);
  repaint(solid.name);
}

/** As if its near side were pushed to the right and downwards, through these angles. */
export function push(shape: Shape, right: number, down: number): void {
  const [azimuth, elevation] = turnOf(shape);
  turnTo(shape, [azimuth - right, elevation + down]);
}
