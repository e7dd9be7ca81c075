// The control for each kind of field.

import { button, element } from "./dom";
import { type Entries, type Field, numberIn } from "./page";

export interface Control {
  node?: HTMLElement;
  input: HTMLInputElement | HTMLSelectElement;
  /** Makes it show an entry. */
  show(text: string, lastMoment: number): void;
  /** Stops it if it is playing. */
  stop?(): void;
}

/** `typed` says that more keys may follow. */
export type Change = (text: string, typed: boolean) => void;

type Of<Kind> = Field & { kind: Kind };

function plain(field: Field, input: Control["input"], change: Change): Control {
  input.addEventListener("input", () => change(input.value, input instanceof HTMLInputElement));
  return {
    node: field.kind === "hidden" ? undefined : element("label", { class: field.kind }, field.label, input),
    input,
    show(text) {
      if (input.value !== text) input.value = text;
    },
  };
}

function handle({ name, label }: Field, attributes: Record<string, string>, change: Change) {
  const input = element("input", { name, type: "range", "aria-label": label, ...attributes });
  const reading = element("b");
  input.addEventListener("input", () => change(input.value, false));
  return { input, reading, node: element("label", { class: "slider" }, element("span", {}, label, reading), input) };
}

function sliderFor(field: Of<"slider">, change: Change): Control {
  const range = { min: String(field.least), max: String(field.most), step: String(field.step) };
  const { input, reading, node } = handle(field, range, change);
  return {
    node,
    input,
    show(text) {
      input.value = text;
      reading.textContent = text.slice(0, 12).replace("-", "−");
    },
  };
}

function playerFor(field: Of<"time">, change: Change): Control {
  let timer: ReturnType<typeof setInterval> | undefined;
  const { input, reading, node } = handle(field, { min: "0" }, (text) => byHand(Number(text)));
  const now = () => input.valueAsNumber;
  const atEnd = () => now() >= Number(input.max);
  const goTo = (moment: number) => change(String(Math.max(0, Math.min(Number(input.max), moment))), false);
  function stop(): void {
    clearInterval(timer);
    timer = undefined;
    play.textContent = "Play";
  }
  function byHand(moment: number): void {
    stop();
    goTo(moment);
  }
  const play = button("Play", () => {
    if (timer !== undefined) return stop();
    goTo(atEnd() ? 0 : now() + 1);
    play.textContent = "Pause";
    timer = setInterval(() => {
      goTo(now() + 1);
      if (atEnd()) stop();
    }, field.milliseconds);
  });
  play.classList.add("primary");
  const back = button("‹", () => byHand(now() - 1), { "aria-label": "Step back" });
  const forward = button("›", () => byHand(now() + 1), { "aria-label": "Step forward" });
  return {
    node: element("div", { class: "player" }, play, back, forward, node),
    input,
    show(text, lastMoment) {
      input.max = String(lastMoment);
      input.value = text;
      reading.textContent = `${input.value} of ${lastMoment}`;
    },
    stop,
  };
}

function withHandle(field: Field, typed: Control, stopsNow: () => number[], change: Change): Control {
  const input = element("input", { type: "range", min: "0", "aria-label": `${field.label}, by steps` });
  input.addEventListener("input", () => change(String(stopsNow()[input.valueAsNumber]), false));
  return {
    node: element("div", { class: "stops" }, typed.node ?? "", input),
    input: typed.input,
    show(text, lastMoment) {
      typed.show(text, lastMoment);
      const gaps = stopsNow().map((stop) => Math.abs(stop - numberIn(text)));
      input.max = String(gaps.length - 1);
      input.value = String(Math.max(0, gaps.indexOf(Math.min(...gaps))));
      input.ariaValueText = text;
    },
  };
}

export function controlFor(field: Field, entries: Entries, change: Change): Control {
  const { name } = field;
  if (field.kind === "slider") return sliderFor(field, change);
  if (field.kind === "time") return playerFor(field, change);
  const input =
    field.kind === "choice"
      ? element("select", { name }, ...field.choices.map(([value, text]) => element("option", { value }, text)))
      : element("input", { name, type: "text", autocomplete: "off", spellcheck: "false" });
  const control = plain(field, input, change);
  const stops = "stops" in field && field.stops;
  return stops ? withHandle(field, control, () => stops(entries), change) : control;
}
