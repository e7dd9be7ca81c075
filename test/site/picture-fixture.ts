// Puts pictures on a bare page, for picture.browser.ts.
import "../../site/style.css";
import { drawPending } from "../../site/src/chart";
import { picture } from "../../site/src/picture";

/** Replaces what is there, as a page does at each change. */
export function show(pictures) {
  document.body.replaceChildren(...pictures.map(picture));
  drawPending(document.body);
}
