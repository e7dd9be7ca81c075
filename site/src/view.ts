// Shows a page, and keeps its entries in the address.

import { element, paragraph, status } from "./dom";
import { type Entries, type Field, type Page, faultOf, numberIn } from "./page";

const WAIT_FOR_TYPING = 150;

function controlFor(field: Field): HTMLInputElement | HTMLSelectElement {
  if (field.kind === "choice")
    return element(
      "select",
      { name: field.name },
      ...field.choices.map(([value, text]) => element("option", { value }, text)),
    );
  return element("input", {
    name: field.name,
    type: field.kind === "hidden" ? "hidden" : "text",
    autocomplete: "off",
    spellcheck: "false",
  });
}

export function view(page: Page, given: URLSearchParams): Node[] {
  const texts = new Map(page.fields.map(({ name, initial }) => [name, given.get(name) ?? initial]));
  const controls = page.fields.map(controlFor);
  const output = element("output", { "aria-live": "off" });
  const alert = element("div", { role: "alert" });

  function save(): void {
    const changed = page.fields
      .filter(({ name, initial }) => texts.get(name) !== initial)
      .map(({ name }) => [name, entries.text(name)]);
    history.replaceState(null, "", `#${page.id}${changed.length > 0 ? `?${new URLSearchParams(changed)}` : ""}`);
  }
  const entries: Entries = {
    text: (name) => texts.get(name) ?? "",
    number: (name) => numberIn(entries.text(name)),
    keep(name, text) {
      texts.set(name, text);
      save();
    },
  };

  function draw(): void {
    const faults = page.fields.map((field) => faultOf(field, entries.text(field.name)));
    controls.forEach((control, k) => control.setAttribute("aria-invalid", String(faults[k] !== undefined)));
    const messages = faults.filter((fault) => fault !== undefined);
    try {
      output.replaceChildren(...(messages.length > 0 ? [] : page.render(entries)));
    } catch (error) {
      output.replaceChildren();
      messages.push((error as Error).message);
    }
    alert.replaceChildren(...messages.map((message) => status("error", message)));
  }
  const show = () => controls.forEach((control) => (control.value = entries.text(control.name)));

  const labels = controls.flatMap((control, k) =>
    page.fields[k].kind === "hidden" ? [] : element("label", {}, page.fields[k].label, control),
  );
  const reset = element("button", { type: "button" }, "Start again");
  const form = element("form", {}, ...labels, reset);
  let pending: ReturnType<typeof setTimeout>;
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    const { name, value } = target as HTMLInputElement;
    texts.set(name, value);
    clearTimeout(pending);
    pending = setTimeout(
      () => form.isConnected && [save(), draw()],
      target instanceof HTMLSelectElement ? 0 : WAIT_FOR_TYPING,
    );
  });
  reset.addEventListener("click", () => {
    for (const { name, initial } of page.fields) texts.set(name, initial);
    for (const act of [show, save, draw]) act();
  });
  show();
  draw();
  return [
    element("h1", { tabindex: "-1" }, page.title),
    ...page.paragraphs.map((text) => paragraph(text)),
    form,
    alert,
    output,
  ];
}
