// The front page: what this is, and a way in for each kind of visitor.

import { element } from "../dom";
import type { Show } from "../routing";
import { film } from "./film";
import "./front.css";

type Link = readonly [text: string, href: string];

const DOORS: { title: string; text: string; links: Link[] }[] = [
  {
    title: "Run an old model",
    text: "The translator runs a Fortran 77 or 95 program as it stands, with no compiler or licence, and writes it out as TypeScript that a person can keep.",
    links: [
      ["Spin up an ocean gyre in the playground", "#playground"],
      ["Port a model, step by step", "#manual/porting"],
      ["Prove it against the old listing", "#manual/golden"],
    ],
  },
  {
    title: "Call a routine",
    text: "Every argument is in its Fortran place and means what it always meant. The results have the same bits in every browser and in Node.",
    links: [
      ["Poisson’s equation on a sphere", "#pwsssp"],
      ["Singleton’s FFT, of any length", "#fft"],
      ["The reference, routine by routine", "#reference"],
      ["How fast it is", "#manual/performance"],
    ],
  },
  {
    title: "See how they work",
    text: "Each lesson takes an idea apart, a step at a time, and leads to its paper and to a plain version of its algorithm.",
    links: [
      ["Six ways to draw an FFT", "#passes"],
      ["Cyclic reduction, and why it first failed", "#reduction"],
      ["A coastline inside a rectangle", "#coastline"],
      ["How an array lies in memory", "#storage"],
    ],
  },
];

const door = ({ title, text, links }: (typeof DOORS)[number]) =>
  element(
    "section",
    {},
    element("h2", {}, title),
    element("p", {}, text),
    element("ul", {}, ...links.map(([words, href]) => element("li", {}, element("a", { href }, words)))),
  );

export const show: Show = ({ path }) => {
  if (path.length > 1) return undefined;
  const { node, start, stop } = film();
  const hero = element(
    "div",
    { class: "hero" },
    element("h1", {}, "The classic fast transforms and solvers, in TypeScript"),
    node,
    element(
      "div",
      {},
      element(
        "p",
        {},
        "fishpak has the Fourier transforms and elliptic solvers of NAG, FISHPAK and Singleton, with their exact Fortran signatures, and a translator for the models that call them. Everything on this site runs in your browser.",
      ),
      element(
        "p",
        { class: "ways-in" },
        element("a", { href: "#playground" }, "Run some Fortran"),
        element("a", { href: "#manual" }, "Install it"),
      ),
    ),
  );
  return {
    title: "fishpak",
    nodes: [hero, element("div", { class: "doors" }, ...DOORS.map(door))],
    shown: start,
    leave: stop,
  };
};
