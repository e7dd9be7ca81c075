// Shows the view that the address names.

import { element, status } from "./dom";
import { type Address, type View, addressOf } from "./routing";
import { FRONT, SECTIONS, type Section } from "./sections";
import { themeButton } from "./theme";

const main = document.querySelector("main") as HTMLElement;
const links = new Map(
  SECTIONS.flatMap((section) =>
    section.link ? [[section, element("a", { href: section.link[1] }, section.link[0])]] : [],
  ),
);
document.querySelector("header nav")?.append(...links.values());
document.querySelector("header")?.append(themeButton());

async function viewOf(section: Section | undefined, address: Address): Promise<View> {
  const view = await (await section?.load())?.show(address);
  if (view) return view;
  const front = await viewOf(FRONT, addressOf("#"));
  const name = address.path.join("/").slice(0, 40);
  return {
    ...front,
    nodes: [status("warning", `There is no page “${name}”, so this is the front page.`), ...front.nodes],
  };
}

const failure = (error: unknown): View => ({
  title: "Not shown",
  nodes: [
    element("h1", {}, "This page could not be shown"),
    status("error", `${String(error)}. Try loading it again.`),
  ],
});

let current: View | undefined;
let latestVisit = 0;

async function route(moveFocus: boolean): Promise<void> {
  const visit = ++latestVisit;
  const address = addressOf(location.hash);
  const section = SECTIONS.find(({ heads }) => heads.includes(address.path[0]));
  main.setAttribute("aria-busy", "true");
  current?.leave?.();
  current = undefined;
  const view = await viewOf(section, address).catch(failure);
  if (visit !== latestVisit) return view.leave?.();

  current = view;
  for (const [own, link] of links) link.ariaCurrent = own === section ? "true" : null;
  document.title = view.title === "fishpak" ? view.title : `${view.title} · fishpak`;
  main.replaceChildren(...view.nodes);
  const heading = main.querySelector("h1");
  heading?.setAttribute("tabindex", "-1");
  if (moveFocus) {
    heading?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
  try {
    view.shown?.();
  } finally {
    main.removeAttribute("aria-busy");
  }
}

addEventListener("hashchange", () => void route(true));
void route(false);
