// The playground: a sample, or the program in a link, to edit and to run. Nothing runs until the visitor says so.

import { element, status } from "../dom";
import type { Show } from "../routing";
import { Bench } from "./bench";
import { unpack } from "./link";
import { programOf } from "./program";
import { SAMPLES } from "./samples";
import "../view.css";
import "./playground.css";

const FIRST = "gyre";
const LINKED = {
  name: "A program from a link",
  about: "This is not one of our samples: it is whatever the link's maker wrote. It runs only when you press Run.",
};

export const show: Show = async ({ path: [, id, ...rest], query }) => {
  const sample = SAMPLES.find((own) => own.id === (id || FIRST));
  if (!sample || rest.length > 0) return undefined;
  const packed = query.get("program");
  const opened = packed === null ? undefined : await unpack(packed).catch((error: Error) => error);
  const linked = opened instanceof Error ? undefined : opened;
  const { name, about } = linked ? LINKED : sample;
  const original = linked ?? { ...programOf(sample), checked: true };
  const bench = new Bench(sample.id, linked ? `link/${packed}` : sample.id, original);

  const links = SAMPLES.map(({ id, name }) =>
    element("a", { href: `#playground/${id}`, title: name }, name.split(":")[0]),
  );
  const own = links[SAMPLES.indexOf(sample)];
  if (!linked) own.ariaCurrent = "page";
  const strip = element("nav", { class: "strip", "aria-label": "Samples" }, ...links);
  const fault = opened instanceof Error ? [status("error", `${opened.message} The sample is shown in its place.`)] : [];
  const intro = element("div", { class: "intro" }, element("h1", {}, name), element("p", {}, about));
  return {
    title: `${name} · Playground`,
    nodes: [element("div", { class: "playground" }, strip, intro, ...fault, ...bench.nodes)],
    shown() {
      strip.scrollLeft = own.offsetLeft - strip.clientWidth / 2;
      bench.open();
    },
    leave: () => bench.close(),
  };
};
