import { element, status } from "./dom";
import { coastline } from "./lessons/coastline";
import { hermitian } from "./lessons/hermitian";
import { passes } from "./lessons/passes";
import { pertrb } from "./lessons/pertrb";
import { reduction } from "./lessons/reduction";
import { storage } from "./lessons/storage";
import { trig } from "./lessons/trig";
import { drivers } from "./routines/drivers";
import { systems } from "./routines/systems";
import { transforms } from "./routines/transforms";
import { view } from "./view";

const GROUPS = {
  Routines: [...drivers, ...systems, ...transforms],
  Lessons: [storage, hermitian, trig, passes, reduction, pertrb, coastline],
};
const pages = Object.values(GROUPS).flat();

const links = new Map(pages.map((page) => [page, element("a", { href: `#${page.id}` }, page.name)]));
for (const [name, group] of Object.entries(GROUPS))
  document
    .querySelector("nav")
    ?.append(element("div", {}, element("span", {}, name), ...group.flatMap((page) => links.get(page) ?? [])));

function route(): void {
  const [id, query] = location.hash.slice(1).split(/\?(.*)/s);
  const found = pages.find((page) => page.id === id);
  const page = found ?? pages[0];
  const notice =
    found || id === "" ? [] : [status("warning", `There is no page “${id.slice(0, 40)}”, so this is the first one.`)];
  for (const [own, link] of links)
    if (own === page) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  document.title = `${page.name} · fishpak`;
  document.querySelector("main")?.replaceChildren(...notice, ...view(page, new URLSearchParams(found ? query : "")));
}

addEventListener("hashchange", () => {
  route();
  document.querySelector("h1")?.focus();
});
route();
