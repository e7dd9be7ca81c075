// A lesson's story, one step at a time.

import { button, element } from "./dom";
import type { Step } from "./page";
import { phrases, prose } from "./tex";

export function story(steps: Step[], first: number, goTo: (chapter: number) => void): HTMLElement {
  let current = first;
  const text = element("div", { "aria-live": "polite" });
  const numbers = steps.map(({ title }, k) =>
    button(String(k + 1), () => move(k), { class: "dot", "aria-label": `Part ${k + 1}: ${title.replaceAll("$", "")}` }),
  );
  const back = button("Back", () => move(current - 1));
  const next = button("Next", () => move(current + 1), { class: "primary" });

  function show(): void {
    const { title, paragraphs } = steps[current];
    text.replaceChildren(element("h2", {}, ...phrases(title)), ...paragraphs.map(prose));
    numbers.forEach((number, k) => (number.ariaCurrent = k === current ? "step" : null));
    // A disabled button would lose the keyboard's focus.
    back.ariaDisabled = String(current === 0);
    next.ariaDisabled = String(current === steps.length - 1);
  }
  function move(chapter: number): void {
    if (!steps[chapter]) return;
    current = chapter;
    show();
    goTo(chapter);
  }
  show();
  const bar = element("div", { class: "steps" }, back, element("span", {}, ...numbers), next);
  return element("section", { class: "story", "aria-label": "The story" }, bar, text);
}
