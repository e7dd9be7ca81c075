// Lays out a routine's or a lesson's page, and draws its scene again whenever an entry changes.

import { drawPending } from "./chart";
import { controlFor } from "./controls";
import { button, element, status } from "./dom";
import { KeptEntries } from "./entries";
import { type Page, type Scene, faultOf } from "./page";
import type { Show, View } from "./routing";
import { story } from "./story";
import { equation, prose } from "./tex";
import "./view.css";

const WAIT_FOR_TYPING = 150;

function sceneOf(page: Page, entries: KeptEntries, faults: string[]): [Scene, messages: string[]] {
  if (faults.length > 0) return [{ stage: [] }, faults];
  try {
    return [page.render(entries, entries.chapter), []];
  } catch (error) {
    return [{ stage: [] }, [(error as Error).message]];
  }
}

function view(page: Page, query: URLSearchParams): View {
  const entries = new KeptEntries(page, query);
  const [alert, stage] = [element("div", { role: "alert" }), element("div", { class: "stage" })];
  const details = element("div", { class: "details" });
  let pending: ReturnType<typeof setTimeout>;
  const controls = page.fields.map((field) =>
    controlFor(field, entries, (text, typed) => {
      entries.keep(field.name, text);
      clearTimeout(pending);
      if (typed) pending = setTimeout(draw, WAIT_FOR_TYPING);
      else draw();
    }),
  );
  const stop = () => controls.forEach((control) => control.stop?.());

  function draw(): void {
    const faults = page.fields.map((field) => faultOf(field, entries.text(field.name)));
    const [scene, messages] = sceneOf(
      page,
      entries,
      faults.filter((fault) => fault !== undefined),
    );
    controls.forEach(({ node, input, show }, k) => {
      if (node) node.hidden = !entries.shows(input.name);
      input.ariaInvalid = String(faults[k] !== undefined);
      show(entries.text(input.name), scene.lastMoment ?? 0);
    });
    form.hidden = !form.querySelector(":scope > :not(button, [hidden])");
    alert.replaceChildren(...messages.map((message) => status("error", message)));
    stage.replaceChildren(...scene.stage);
    details.replaceChildren(...(scene.details ?? []));
    drawPending(layout);
  }
  function goTo(chapter: number): void {
    stop();
    entries.goTo(chapter);
    draw();
  }

  const isPlayer = (k: number) => page.fields[k].kind === "time";
  const nodesOf = (players: boolean) =>
    controls.flatMap(({ node }, k) => (node && isPlayer(k) === players ? node : []));
  const form = element(
    "form",
    { "aria-label": "Entries" },
    ...nodesOf(false),
    button("Start again", () => goTo(entries.chapter)),
  );
  form.addEventListener("submit", (event) => event.preventDefault());
  const links = (page.links ?? []).map(([text, href]) => element("li", {}, element("a", { href }, text)));
  const layout = element(
    "div",
    { class: "scene" },
    element("div", { class: "front-of-scene" }, alert, stage, ...nodesOf(true)),
    element(
      "div",
      { class: "side" },
      ...(page.story ? [story(page.story, entries.chapter, goTo)] : []),
      form,
      ...(page.paragraphs ?? []).map(prose),
      ...(links.length > 0 ? [element("ul", { class: "links" }, ...links)] : []),
    ),
    details,
  );
  return {
    title: page.name,
    nodes: [
      element(
        "div",
        { class: "heading" },
        element("h1", {}, page.title),
        ...(page.equation ? [equation(page.equation)] : []),
      ),
      layout,
    ],
    shown: draw,
    leave() {
      stop();
      clearTimeout(pending);
      entries.close();
    },
  };
}

/** A section that is a list of pages, with a strip of links to them. */
export const showOneOf =
  (name: string, pages: Page[]): Show =>
  ({ path, query }) => {
    const page = pages.find(({ id }) => id === path.join("/"));
    if (!page) return undefined;
    const links = pages.map(({ id, name }) => element("a", { href: `#${id}` }, name));
    const own = links[pages.indexOf(page)];
    own.ariaCurrent = "page";
    const strip = element("nav", { class: "strip", "aria-label": name }, ...links);
    const { nodes, shown, ...rest } = view(page, query);
    return {
      ...rest,
      nodes: [strip, ...nodes],
      shown() {
        strip.scrollLeft = own.offsetLeft - strip.clientWidth / 2;
        shown?.();
      },
    };
  };
