// The lesson on irregular regions: how charges on a coast make a rectangle's solver respect it.

import { extentOf } from "../colour";
import { paragraph, svg } from "../dom";
import { range } from "../numbers";
import { type Entries, type Page, type Scene, choice, slider, time } from "../page";
import { picture } from "../picture";
import { brief } from "../pictures/ticks";
import { board } from "./coastline/board";
import { COAST, LIMITS, alongCoast, chargeAt, heldAtZero, responseTo } from "./coastline/charges";
import { BAY, NX, decode, encode, isInner, streamFunction } from "./coastline/sea";
import { dot, land, map, profile } from "./coastline/views";

const P = COAST.length;

/** It leaves room on the first screen for the plot below it, and for the player. */
const mapHeight = () => Math.max(300, document.documentElement.clientHeight - 365);

/** The area of a charge's dot is in proportion to it, and this one has a radius of one step. */
const CHARGE_OF_UNIT_DOT = 25;

function held(count: number): Scene {
  const u = heldAtZero(count);
  const worst = extentOf(alongCoast(u));
  const charges = COAST.slice(0, count).map((point) => ({ point, charge: chargeAt(u, point) }));
  const caption = count === 0 ? "The rectangle’s solution" : `With ${count} of the ${P} charges`;
  return {
    lastMoment: P,
    stage: [
      map(caption, u, {
        height: mapHeight(),
        extent: LIMITS.field,
        overlay: (place) => [
          land(BAY, place),
          ...COAST.slice(count).map((point) => dot(place, point, 0.22, "")),
          ...charges.map(({ point, charge }) =>
            dot(place, point, Math.sqrt(Math.abs(charge) / CHARGE_OF_UNIT_DOT), charge > 0 ? "positive" : "negative"),
          ),
        ],
      }),
      profile(
        `On the coast, the largest |u| is ${brief(worst)}`,
        u,
        [-LIMITS.coast, LIMITS.coast],
        (point) => point <= count,
      ),
    ],
  };
}

const pointByPoint = (entries: Entries) => held(Math.min(P, entries.number("held")));

const column = (point: number, caption: string) =>
  profile(caption, responseTo(point), [-LIMITS.dip, 0], (other) => other === point);

function oneCharge(entries: Entries): Scene {
  const point = entries.number("point");
  return {
    stage: [
      map(`A unit charge at point ${point}`, responseTo(point), {
        height: mapHeight(),
        extent: LIMITS.dip,
        overlay: (place) => [land(BAY, place), dot(place, COAST[point - 1], 1.4, "chosen")],
      }),
      column(point, "Its values on the coast"),
    ],
  };
}

function matrix(entries: Entries): Scene {
  const point = entries.number("point");
  return {
    stage: [
      picture({
        caption: `The capacitance matrix, ${P} × ${P}`,
        values: range(P).flatMap((row) =>
          range(P).map((k) => {
            const [i, j] = COAST[P - 1 - row];
            return responseTo(k + 1)[i + NX * j];
          }),
        ),
        columns: P,
        axes: [
          { label: "charge at", from: 1, to: P },
          { label: "felt at", from: P, to: 1 },
        ],
        cells: true,
        height: mapHeight(),
        extent: LIMITS.dip,
        overlay(place) {
          const [[x, top], [, bottom]] = [place(point - 1, P - 0.5), place(point - 1, -0.5)];
          return [svg("rect", { class: "coastline-column", x: x - 3, y: top, width: 6, height: bottom - top })];
        },
      }),
      column(point, `Its column ${point}`),
    ],
  };
}

function ownCoast(entries: Entries): Scene {
  const sea = decode(entries.text("sea"));
  const note = paragraph();
  const drawn = board({
    map(overlay) {
      const { u, order } = streamFunction(sea);
      note.textContent = `${sea.filter(Boolean).length} points of sea, and a capacitance matrix of order ${order}.`;
      return map("Solved as you draw", u, {
        still: true,
        overlay: (place) => [land(sea, place), ...overlay(place)],
      });
    },
    draw(points) {
      const wet = entries.text("brush") === "sea";
      const changed = points.filter(([i, j]) => isInner(i, j) && sea[i + NX * j] !== wet);
      for (const [i, j] of changed) sea[i + NX * j] = wet;
      return changed.length > 0;
    },
    finish: () => entries.keep("sea", encode(sea)),
  });
  return { stage: [drawn, note] };
}

const SCENES = [() => held(0), oneCharge, pointByPoint, matrix, ownCoast];

export const coastline: Page = {
  id: "coastline",
  name: "Coastline",
  title: "A coastline, from a solver of rectangles",
  equation: String.raw`\Delta u = f \text{ at sea}, \quad u = 0 \text{ on the coast}`,
  story: [
    {
      title: "The rectangle ignores the land",
      paragraphs: [
        "This bay is stirred one way in the south and the other way in the north. Water flows along the contours of the stream function $u$, so no contour may cross the shore. We ask for ${u = 0}$ on all of it. (An ocean model would give the island a constant of its own.)",
        `A fast solver knows only rectangles. Its solution is zero on the frame, and its contours run straight over the land. At the ${P} dotted points of the coast, which are plotted below the map, it is far from zero.`,
      ],
      fields: [],
    },
    {
      title: "One charge on the coast",
      paragraphs: [
        "The equation need not hold on land, so there we may change $f$ as we please. Add 1 to it at a single point of the coast, and call that a unit charge.",
        "Alone, it makes this dip. The dip has ${\\Delta u = 0}$ at every point of the sea, so any multiple of it can be added to the solution without spoiling the equation. One multiple brings its own point to zero.",
        "But move the charge, and see that it is felt at the other points too.",
      ],
      fields: ["point"],
    },
    {
      title: "Point by point, to zero",
      paragraphs: [
        "Press Play. Each step puts a charge on one more point, and chooses all the charges afresh so that every point so far is at zero. A dot’s area shows its charge: orange is positive, and purple negative.",
        "The newest charge is often large, since it holds back the flow alone at the end of the wall. It usually shrinks when it gets a neighbour.",
        "After the last, the whole coast is at zero but for rounding, and the water goes round the island. This is still a solution on the rectangle: only its right side has changed.",
      ],
      fields: ["held"],
    },
    {
      title: "All at once",
      paragraphs: [
        "There is no need to go point by point. Make each unit charge’s values on the coast a column of $C$, the capacitance matrix. If the rectangle’s solution is $w$ on the coast, the charges $s$ that cancel it satisfy",
        "$$C s = -w.$$",
        `No entry of $C$ is zero, but there are only ${P} equations, where the sea has ${BAY.filter(Boolean).length} unknowns. $C$ depends on the coast and not on $f$, so it is factored once. Each new $f$ then takes a solve on the rectangle for $w$, a substitution for $s$, and a second solve with the charges in.`,
      ],
      fields: ["point"],
    },
    {
      title: "Draw your own coast",
      paragraphs: [
        "Drag on the map. By keyboard, the arrows move, and the space bar, or Shift with an arrow, draws. The address keeps what you draw.",
        "At each change the library’s `maskSolver` builds and factors a new $C$. It fits its rectangle closely round the sea, and needs no charges on that rectangle’s edge. It reads all of $C$ from one table of the rectangle’s Green’s function, with no solve for each point. And, as Temperton showed, the two solves can share one sine transform each way.",
      ],
      fields: ["brush", "sea"],
    },
  ],
  fields: [
    slider("point", 52, 1, P, 1, "Point of the coast"),
    time("held", 0, "Charges", 90),
    choice(
      "brush",
      "land",
      [
        ["land", "Land"],
        ["sea", "Sea"],
      ],
      "Draw",
    ),
    { kind: "hidden", name: "sea", label: "", initial: encode(BAY) },
  ],
  links: [
    [
      "Temperton (1977), An improved algorithm for the direct solution of Poisson’s equation over irregular regions",
      "#manual/references/irregular-regions",
    ],
    [
      "Blayo and Le Provost (1993), Performance of the capacitance matrix method for solving Helmholtz-type equations in ocean modelling",
      "#manual/references/irregular-regions",
    ],
    ["The source: textbook/capacitance.ts", "#source/textbook/capacitance.ts"],
    ["maskSolver, in the manual", "#manual/regions/masksolver"],
  ],
  render: (entries, chapter) => SCENES[chapter](entries),
};
