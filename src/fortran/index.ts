// The entry point `fishpak/fortran`: the parts of Fortran that a port needs beside the routines.

export type { IntegerArray, RealArray } from "./arrays";
export { NagError, redirectMessages } from "./ifail";
export { type Ref, ref } from "./ref";
