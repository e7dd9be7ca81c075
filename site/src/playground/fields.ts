// Small labelled controls.

import { element } from "../dom";

export function chooser(label: string, choices: [value: string, text: string][], change: (value: string) => void) {
  const options = choices.map(([value, text]) => element("option", { value }, text));
  const input = element("select", { "aria-label": label }, ...options);
  input.addEventListener("change", () => change(input.value));
  return input;
}

export function checkbox(label: string, change: (checked: boolean) => void) {
  const input = element("input", { type: "checkbox" });
  input.addEventListener("change", () => change(input.checked));
  return { input, node: element("label", { class: "check" }, input, label) };
}

/** It counts from 0. */
export function slider(label: string, change: (value: number) => void) {
  const input = element("input", { type: "range", min: "0", "aria-label": label });
  const reading = element("span");
  input.addEventListener("input", () => change(input.valueAsNumber));
  return {
    node: element("label", { class: "handle" }, reading, input),
    show(value: number, most: number, text: string): void {
      input.max = String(most);
      input.value = String(value);
      input.ariaValueText = reading.textContent = text;
    },
  };
}
