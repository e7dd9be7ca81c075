// The programs that the playground offers.

import gyreDeck from "../../../examples/gyre/gyre.dat?raw";
import gyre from "../../../examples/gyre/gyre.f?raw";

export interface Sample {
  /** The last part of its address. */
  id: string;
  name: string;
  /** A sentence or two of plain text. */
  about: string;
  /** Fortran 77, in fixed form. */
  source: string;
  /** Its standard input, which is empty if it reads none. */
  deck: string;
}

export const SAMPLES: Sample[] = [
  {
    id: "gyre",
    name: "Ocean gyre",
    about: "Wind spins up the water in a rectangular basin. At each time step PWSCRT finds the stream function.",
    source: gyre,
    deck: gyreDeck,
  },
];
