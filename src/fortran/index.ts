// The entry point `fishpak/fortran`: the parts of Fortran that a port needs beside the routines.

export type { ComplexArray, IntegerArray, RealArray } from "../convention/arrays";
export { type Ref, ref } from "../convention/ref";

export type { Complex, ComplexFortranArray } from "./complex-array";
export { dimension } from "./dimension";
export type { FortranArray } from "./elements";
export { idiv, modulo, nint, sign } from "./intrinsics";
export { EndOfFile, InputError } from "./io/errors";
export { format } from "./io/format";
export { type OutputItem, integer, real4 } from "./io/items";
export { type Reader, reader } from "./io/reader";
export { type UnformattedReader, type UnformattedWriter, unformattedReader, unformattedWriter } from "./io/unformatted";
