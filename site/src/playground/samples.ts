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

const FILES = import.meta.glob<string>("../../../examples/samples/*.{f,dat}", {
  query: "?raw",
  import: "default",
  eager: true,
});

const sample = (id: string, subject: string, about: string): Sample => ({
  id,
  name: `${id.toUpperCase()}: ${subject}`,
  about,
  source: FILES[`../../../examples/samples/${id}.f`],
  deck: FILES[`../../../examples/samples/${id}.dat`],
});

export const SAMPLES: Sample[] = [
  {
    id: "gyre",
    name: "Ocean gyre",
    about: "Wind spins up the water in a rectangular basin. At each time step PWSCRT finds the stream function.",
    source: gyre,
    deck: gyreDeck,
  },
  sample(
    "pwscrt",
    "a rectangle",
    "The Helmholtz equation on three grids, of which the last is the published one. Add the line 200, 160 to the deck, and the error falls to a quarter again.",
  ),
  sample(
    "d03faf",
    "a box",
    "NAG's problem in three dimensions. Double L, M or N alone in the deck, to find which direction holds most of the error.",
  ),
  sample(
    "pois",
    "varying coefficients",
    "The program writes its own difference equations and boundary conditions, and POIS solves them. Each line of the deck is a grid.",
  ),
  sample(
    "blktri",
    "a stretched grid",
    "Poisson's equation on points that crowd towards two sides. Add the line 100, 127 to the deck, and the error falls to about a quarter.",
  ),
  sample(
    "c06fqf",
    "Hermitian sequences",
    "NAG's three sequences are written out in full, transformed and brought back. Change T to F in the deck to leave out the conjugation.",
  ),
  sample(
    "c06hcf",
    "quarter waves",
    "NAG's three sequences are taken apart into sine waves, and rebuilt from the longest. KEEP, in the deck, says how many.",
  ),
  sample(
    "fft",
    "Singleton's round trip",
    "Random numbers are transformed and brought back, as in Singleton's test of accuracy. Each line of the deck is a length.",
  ),
];
