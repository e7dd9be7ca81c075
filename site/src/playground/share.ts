// The button that makes a link to the program as it stands.

import { button, element, status } from "../dom";
import { pack } from "./link";
import type { Program } from "./program";

/** The link is shown in `place` too, since a browser may refuse the clipboard. */
export function shareButton(id: string, current: () => Program, place: HTMLElement): HTMLButtonElement {
  async function share(): Promise<void> {
    const { href } = new URL(`#playground/${id}?program=${await pack(current())}`, location.href);
    const copied = await navigator.clipboard?.writeText(href).then(
      () => true,
      () => false,
    );
    const input = element("input", { type: "text", readonly: "", name: "link", value: href });
    const words = `${copied ? "Copied. " : ""}This link holds the program, its deck and its options:`;
    place.replaceChildren(element("label", { class: "link" }, words, input));
    if (!copied) input.select();
  }
  return button("Copy link", () =>
    share().catch(({ message }: Error) => place.replaceChildren(status("error", message))),
  );
}
