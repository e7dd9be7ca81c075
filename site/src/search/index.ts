// The search's page: a box, and results that follow it as it is typed in.

import { element } from "../dom";
import type { Show } from "../routing";
import { type Answer, searcher } from "./engine";
import { advice, hrefOf, results, summary } from "./results";
import "./search.css";

const LONGEST_QUERY = 100;
/** Safari limits how often the address may change. */
const WAIT_TO_SAVE = 150;

/** The box works while the rest of the site loads to be indexed, which it does once. */
let loading: Promise<(query: string) => Answer> | undefined;
const load = () => (loading ??= import("./entries").then(({ allEntries }) => allEntries()).then(searcher));

/** The arrow keys go from the box through the results, and Escape goes back to the box. */
function moveFocus(event: KeyboardEvent, stops: HTMLElement[]): void {
  const at = stops.indexOf(event.target as HTMLElement);
  const to = { ArrowDown: at + 1, ArrowUp: at - 1, Escape: 0 }[event.key];
  if (at < 0 || to === undefined || to === at || !stops[to] || event.isComposing) return;
  event.preventDefault();
  stops[to].focus();
}

export const show: Show = ({ path, query }) => {
  if (path.slice(1).join("") !== "") return undefined;
  const box = element("input", {
    type: "search",
    name: "q",
    "aria-label": "Search",
    placeholder: "The manual, the reference, routines and lessons",
    maxlength: String(LONGEST_QUERY),
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  box.value = (query.get("q") ?? "").slice(0, LONGEST_QUERY);
  const form = element("form", { role: "search" }, box);
  const [count, found] = [element("p", { role: "status" }), element("div", { class: "found" })];
  const page = element("div", { class: "search" }, element("h1", {}, "Search"), form, count, found);
  const links = () => [...found.querySelectorAll<HTMLElement>("ol a")];

  async function update(): Promise<void> {
    const search = await load().catch((error: unknown) => String(error));
    const text = box.value.trim();
    if (typeof search === "string") count.textContent = `The search could not be loaded: ${search}`;
    else {
      const answer = search(text);
      count.textContent = text && summary(answer, text);
      found.replaceChildren(...results(answer, text));
    }
  }

  let saving: ReturnType<typeof setTimeout> | undefined;
  function stopSaving(): void {
    clearTimeout(saving);
    saving = undefined;
  }
  function save(): void {
    if (saving !== undefined) history.replaceState(null, "", hrefOf(box.value));
    stopSaving();
  }
  box.addEventListener("input", () => {
    stopSaving();
    saving = setTimeout(save, WAIT_TO_SAVE);
    void update();
  });
  box.addEventListener("blur", save);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    save();
    void update().then(() => page.isConnected && links()[0]?.click());
  });
  page.addEventListener("keydown", (event) => moveFocus(event, [box, ...links()]));

  return {
    title: "Search",
    nodes: [page],
    shown() {
      box.focus();
      if (box.value) count.textContent = "Searching…";
      else found.append(...advice());
      void update();
    },
    leave: stopSaving,
  };
};
