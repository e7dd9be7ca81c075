// The entry point `fishpak/fortran`: the parts of Fortran that a port needs beside the routines.

export type { ComplexArray, IntegerArray, RealArray } from "../convention/arrays";
export { type Ref, ref } from "../convention/ref";

export type { Complex, ComplexFortranArray } from "./complex-array";
export { dimension } from "./dimension";
export type { FortranArray } from "./elements";
export { EndOfFile, InputError } from "./io/errors";
export { format } from "./io/format";
export { type OutputItem, integer, real4 } from "./io/items";
export { type Reader, reader } from "./io/reader";
export {
  type UnformattedReader,
  type UnformattedWriter,
  unformattedReader,
  unformattedWriter,
} from "./io/unformatted-in-memory";
export { setByteOrder } from "./units/byte-order";
export { IoError } from "./units/errors";
export type { FileMode, Host, HostFile } from "./units/host";
export { type Inquiry, inquire } from "./units/inquire";
export { type MemoryHost, type MemoryHostOptions, memoryHost } from "./units/memory-host";
export { type OpenSpecifiers, newUnit, open } from "./units/open";
export { errorStop, pause, runProgram, stop } from "./units/program";
export { backspace, close, endfile, flush, ioMessage, rewind } from "./units/statements";
export { assignedFormat, formatIn } from "./transfer/formats";
export { type Input, read } from "./transfer/input";
export { type Output, write, writeString, writing } from "./transfer/output";
export type { TransferOptions } from "./transfer/statement";

export * from "./bit-counts";
export * from "./bits";
export * from "./characters";
export * from "./complex";
export * from "./complex-arcs";
export * from "./complex-functions";
export * from "./integer8";
export * from "./intrinsics";
export { acos, asin, atan, atan2 } from "./math/arcs";
export { cos, sin, tan } from "./math/circular";
export { exp } from "./math/exponential";
export { acosh, asinh, atanh, cosh, sinh, tanh } from "./math/hyperbolic";
export { log, log10 } from "./math/logarithm";
export { hypot, pow } from "./math/power";
export { alog10, cos4, exp4, log4, pow4, sin4 } from "./math/single";
export { besselJ, besselY } from "./math/bessel";
export { cosd, sind, tand } from "./math/degrees";
export { erf, erfc, erfcScaled, gamma, logGamma } from "./math/special";
export * from "./powers";
export { fillRandom, getSeed, irand, putSeed, rand, randomNumber, srand } from "./random";
export * from "./real-model";
export * from "./system";
export * from "./system-commands";
export * from "./system-files";
export { char } from "./units/high-bytes";
export { type CheckedArray, checked } from "./checked";
export {
  adjoining,
  bytesOfText,
  complexAt,
  complexRef,
  elementRef,
  logicalRef,
  overwrite,
  partsOf,
  real4Ref,
  refTo,
  reinterpret,
  setComplex,
  setText,
  substringRef,
  textAt,
  textRef,
  textsAt,
} from "./storage";
export { type Stored, common, onward, stored } from "./common";
export * from "./exact-copies";
export * from "./faults";
export * from "./loops";
export * from "./allocate";
export * from "./checked-views";
export { type View, type ViewDimension, complexViewOf, componentViewOf, textViewOf, viewOf } from "./views";
export { isNull, nullView, pointee, rebase, sameStart } from "./views";
