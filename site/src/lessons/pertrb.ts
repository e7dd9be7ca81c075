// The lesson on singular problems: when they have a solution, what PERTRB is, and how to read it.

import { range } from "../numbers";
import { type Page, type Step, choice, real, time, withStops } from "../page";
import { type Plate, STEPS } from "./pertrb-plate";
import { MISTAKES, refinement, shape, warming } from "./pertrb-scenes";

const tex = String.raw;

const STORY: Step[] = [
  {
    title: "A plate that never settles",
    paragraphs: [
      "A plate has a heater on the left, a cooler on the right and insulated edges. With sources $q$, its temperature follows",
      tex`$$\partial T/\partial t = \Delta T + q.$$`,
      tex`A steady state would solve $\Delta u = f$, with $f$ equal to $-q$. Press Play. More heat goes in than comes out, so the plate warms for ever: there is no steady state, and $\Delta u = f$ has no solution.`,
    ],
    fields: ["heater", "cooler", "t"],
  },
  {
    title: "The books must balance",
    paragraphs: [
      tex`Add up $\Delta u = f$ over the plate. What flows out of one part flows into the next, and only the edges are left:`,
      tex`$$\iint f \,dA = \oint \frac{\partial u}{\partial n} \,ds.$$`,
      "Both integrals are fixed by the data. If they differ, no $u$ will do. Here the right edge lets out just the surplus, and the plate settles. Change one of the three amounts, and it does not.",
    ],
    entries: { edge: 2 },
    fields: ["heater", "cooler", "edge", "t"],
  },
  {
    title: "What the solver subtracts",
    paragraphs: [
      "PWSCRT takes from $f$ the one constant that balances the books, and solves with what is left:",
      tex`$$\mathtt{PERTRB} = \frac{\iint f \,dA - \oint \partial u/\partial n \,ds}{\text{area}}.$$`,
      "That is minus the rate at which the plate warms. Press Play: the plate goes on rising, but its shape settles, and that shape is the $u$ that PWSCRT returns.",
    ],
    entries: { t: 2 },
    fields: ["heater", "cooler", "edge", "t"],
  },
  {
    title: "The free constant",
    paragraphs: [
      "A balanced plate keeps the heat that it started with. Change its starting temperature: it settles to the same shape, at another level.",
      tex`The equation and the edges involve only derivatives of $u$, so $u + c$ is a solution for every $c$. PWSCRT returns the one whose mean over the plate is zero. If the level matters, you must add it yourself.`,
    ],
    entries: { edge: 2, start: 1, t: STEPS },
    fields: ["start", "t"],
  },
  {
    title: "Joined edges are no way out",
    paragraphs: [
      "Make the plate periodic, and heat that leaves by one edge comes back by the opposite one. The sources must balance by themselves, just as on a whole sphere.",
      tex`Now hold the right edge at 0. One side with a value removes both the condition and the free constant, and PERTRB is 0. So does a negative $\lambda$ in $\Delta u + \lambda u = f$, which lets heat out through the plate's face.`,
    ],
    entries: { sides: "joined" },
    fields: ["heater", "cooler", "sides", "t"],
  },
  {
    title: "Reading PERTRB",
    paragraphs: [
      "A grid adds up even the right data a little wrongly, so PERTRB is seldom exactly 0. Press Play to refine the grid: that error shrinks, but a mistake in the data stays. The picture looks plausible either way.",
      "PERTRB times the area is the missing heat, and often names the culprit. This plate takes in 3, and loses 1 to the cooler and 2 at the edge. The wrong sign on that edge's derivative leaves twice 2 missing.",
    ],
    entries: { edge: 2, mistake: "sign" },
    fields: ["mistake", "grid"],
  },
];

const quarters = (from: number, to: number) => () => range(4 * (to - from) + 1).map((k) => from + k / 4);

export const pertrb: Page = {
  id: "pertrb",
  name: "PERTRB",
  title: "Why PERTRB exists",
  story: STORY,
  fields: [
    withStops(real("heater", 3, 100, "Heater puts in"), quarters(0, 5)),
    withStops(real("cooler", 1, 100, "Cooler takes out"), quarters(0, 5)),
    withStops(real("edge", 0, 100, "Right edge loses"), quarters(0, 5)),
    withStops(real("start", 0, 100, "Starting temperature"), quarters(-2, 2)),
    choice(
      "sides",
      "insulated",
      [
        ["insulated", "Insulated"],
        ["joined", "Periodic"],
        ["held", "Right edge at 0"],
      ],
      "Edges",
    ),
    choice(
      "mistake",
      "none",
      Object.entries(MISTAKES).map(([key, { name }]) => [key, name]),
      "Mistake in the data",
    ),
    time("t", 8, "Time step", 120),
    time("grid", 1, "Refinement"),
  ],
  links: [
    [
      "Swarztrauber and Sweet (1975), Efficient FORTRAN subprograms for the solution of elliptic partial differential equations: its appendix",
      "#manual/references/separable-elliptic-equations",
    ],
    [
      "buneman.ts: cyclic reduction with Neumann or periodic ends. It has no PERTRB, so it fails if all four sides are insulated",
      "#source/textbook/buneman.ts",
    ],
    ["Manual: singular problems", "#manual/elliptic/singular-problems-and-pertrb"],
  ],
  render(entries, chapter) {
    const [heater, cooler, edge, start] = ["heater", "cooler", "edge", "start"].map((name) => entries.number(name));
    const plate = { heater, cooler, edge, sides: entries.text("sides") as Plate["sides"] };
    const step = Math.min(entries.number("t"), STEPS);
    if (chapter === 5)
      return refinement(plate, entries.text("mistake") as keyof typeof MISTAKES, entries.number("grid"));
    return chapter === 2 || chapter === 3 ? shape(plate, start, step, chapter === 2) : warming(plate, start, step);
  },
};
