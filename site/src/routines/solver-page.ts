// The fields and the links that every solver's page has.

import { type Entries, type Field, type Page, integer, withStops } from "../page";
import { ladder } from "./sizes";
import type { Settings, Solver } from "./solver";

/** The routines that the playground has a program for. */
const SAMPLES = ["pwscrt", "d03faf", "pois", "blktri"];

export const settingsOf = ({ published }: Solver, entries: Entries): Settings =>
  Object.fromEntries(Object.keys(published).map((name) => [name, entries.number(name)]));

/** Any size may be typed. The handle stops only at those that the routine takes. */
export const sizeField = (solver: Solver, size: string, meaning: string, most = solver.most): Field =>
  withStops(integer(size, solver.published[size], 1, most, `${size}, ${meaning}`), (entries) =>
    ladder(solver.rule(size, settingsOf(solver, entries)), solver.published[size], most),
  );

export function linksOf({ routine, successor }: Solver): Page["links"] {
  const name = routine.toUpperCase();
  const sample = SAMPLES.includes(routine) ? routine : "pwscrt";
  const system = routine === "pois" || routine === "blktri";
  return [
    [sample === routine ? "Run this example in Fortran" : "Run PWSCRT's example in Fortran", `#playground/${sample}`],
    [`Reference: ${name}`, `#reference/${routine}`],
    [`Reference: FISHPACK 4's ${successor.toUpperCase()}`, `#reference/v4/${successor}`],
    system
      ? ["Manual: linear systems", "#manual/elliptic/linear-systems"]
      : ["Manual: the drivers", "#manual/elliptic/drivers"],
    ...(system ? [] : [["Lesson: why PERTRB exists", "#pertrb"] as const]),
    [
      routine === "d03faf"
        ? "NAG Fortran Library routine document D03FAF"
        : "Swarztrauber and Sweet (1975), Efficient FORTRAN subprograms for the solution of elliptic partial differential equations",
      "#manual/references/separable-elliptic-equations",
    ],
  ];
}
