// A field as a picture: in its true geometry, with axes, contours and a colour bar. The parts are in pictures/.

import { figure, paragraph } from "./dom";
import { shapeOf } from "./pictures/geometry";
import { facesKey } from "./pictures/keys";
import { slices } from "./pictures/slices";
import { present } from "./pictures/surface";
import type { BoxPicture, Picture } from "./pictures/types";

export type { Axis, BoxPicture, Picture, Side } from "./pictures/types";

const nothing = (caption: string) => figure(caption, paragraph("There are no values to draw."));

/** It is painted when it has a width: at once, if `drawPending` is called after it is put in the document. */
export function picture(given: Picture): HTMLElement {
  if (!(given.columns >= 1 && given.values.length >= given.columns)) return nothing(given.caption);
  // Painting may come later, and again, when the caller's array holds something else.
  const own = { ...given, values: new Float64Array(given.values) };
  return present(shapeOf(own), own);
}

export function boxPicture(given: BoxPicture): HTMLElement {
  if (!given.counts.every((count) => count >= 1)) return nothing(given.caption);
  return present(slices(given), given, facesKey(given));
}
