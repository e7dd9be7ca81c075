// Two runs of a program that share a TRIG through a file, carried out statement by statement.

import { c06fpf, ref } from "fishpak";
import { format, reader } from "fishpak/fortran";
import { arbitrary } from "../../numbers";

const EDITS = "(1P,2E14.6)";

export interface State {
  trig: Float64Array;
  file: string;
  /** If the statement was a call. */
  ifail?: number;
}

export interface Statement {
  /** It starts a run, so memory is cleared. */
  opens?: string;
  fortran: string;
  meaning: string;
  act(state: State, n: number): void;
}

const transform = (init: string, array: string, meaning: string): Statement => ({
  fortran: `CALL C06FPF(1,N,${array},'${init}',TRIG,WORK,IFAIL)`,
  meaning,
  act: (state, n) => (state.ifail = c06fpf(1, n, arbitrary(n), init, state.trig, null, ref(1))),
});

export const STATEMENTS: Statement[] = [
  { opens: "The first run", ...transform("I", "X", "'I' has filled TRIG, and has transformed X as well.") },
  transform("S", "Y", "'S' has transformed Y, and has left TRIG as it was."),
  {
    fortran: `WRITE (7,'${EDITS}') TRIG`,
    meaning: "The table is in a file, to seven digits.",
    act: (state) => (state.file = format(EDITS, state.trig)),
  },
  {
    opens: "A later run",
    ...transform(
      "R",
      "X",
      "too soon. A new run starts with no table, and 'R' does not fetch one. Read the file first.",
    ),
  },
  {
    fortran: `READ (7,'${EDITS}') TRIG`,
    meaning: "The program has read the table back for itself.",
    act: (state, n) => state.trig.set(reader(state.file).format(EDITS, 2 * n) as number[]),
  },
  transform("R", "X", "'R' has accepted the copy, and has transformed X. This run never used 'I'."),
];

export function stateAfter(count: number, n: number): State {
  const state: State = { trig: new Float64Array(2 * n), file: "" };
  for (const statement of STATEMENTS.slice(0, count)) {
    if (statement.opens) state.trig.fill(0);
    state.ifail = undefined;
    statement.act(state, n);
  }
  return state;
}
