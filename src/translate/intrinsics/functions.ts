// The intrinsic functions, one row each: its arguments, the type of its result, its other names and its IR.
// Constant folding evaluates that IR, so a row is all that a new intrinsic needs, beside any run-time function.

import { binary, comparison, convert, effectfulCall } from "../ir/build";
import type { Primitive } from "../ir/index";
import { type Comparison, DOUBLE } from "../values/types";
import { type FunctionRow, type Lowering, asNumber, effectful, inline, orComplex, passable, pure, row } from "./rows";

/** A function of a real, which has a specific name for DOUBLE PRECISION. */
const ofReal = (name: string) => passable("x:r", "first", pure(name), `d${name}:d`);

/** A function of a real or a complex number. The run-time's name for the complex one starts with a c. */
const elementary = (name: string, aliases: string, real: Lowering = pure(name)) =>
  passable("x:rz", "first", orComplex(real, pure(`c${name}`)), aliases);

/** The specific names that SQRT, EXP, LOG, SIN and COS have. */
const specificsOf = (name: string) => `d${name}:d c${name}:c cd${name}:z z${name}:z`;

const lexical = (operator: Comparison) =>
  row("string_a:c string_b:c", "logical", ([a, b]) => comparison(operator, a, b));

const extreme =
  (name: "max" | "min"): Lowering =>
  (args, type) =>
    (type.base === "character" ? pure(`${name}Text`) : inline(name))(args, type);

const bitwise = (name: Primitive, aliases: string) => row("i:i j:i", "common", inline(name), aliases);
const shift = (name: Primitive, aliases?: string) => row("i:i shift:i", "first", inline(name), aliases);

/** RAND's value is a REAL*4 already. */
const rand: Lowering = (args, type) => effectfulCall("rand", args.map(asNumber), type);

export const FUNCTIONS: Record<string, FunctionRow> = {
  int: row("a:irz kind:i?", "integer", "conversion", "ifix:r idint:d"),
  real: row("a:irz kind:i?", "real", "conversion", "float:i sngl:d realpart"),
  dble: row("a:irz", "double precision", "conversion", "dfloat:i dreal:z"),
  logical: row("l:l kind:i?", "logical", "conversion"),
  // With one argument, these two are conversions as well.
  cmplx: row("x:irz y:ir? kind:i?", "complex", inline("cmplx")),
  dcmplx: row("x:irz y:ir?", "double complex", inline("cmplx")),

  kind: row("x:irzlc[?]", "integer", "inquiry"),
  selected_real_kind: row("p:i? r:i?", "integer", "inquiry"),
  selected_int_kind: row("r:i", "integer", "inquiry"),
  huge: row("x:ir[?]", "first", "inquiry"),
  tiny: row("x:r[?]", "first", "inquiry"),
  epsilon: row("x:r[?]", "first", "inquiry"),
  digits: row("x:ir[?]", "integer", "inquiry"),
  radix: row("x:ir[?]", "integer", "inquiry"),
  range: row("x:irz[?]", "integer", "inquiry"),
  precision: row("x:rz[?]", "integer", "inquiry"),
  minexponent: row("x:r[?]", "integer", "inquiry"),
  maxexponent: row("x:r[?]", "integer", "inquiry"),
  bit_size: row("i:i[?]", "first", "inquiry"),

  abs: passable("a:irz", "part", orComplex(inline("abs"), pure("cabs")), `iabs:i ${specificsOf("abs")}`),
  aimag: passable("z:z", "part", inline("aimag"), "dimag:z imag imagpart"),
  conjg: passable("z:z", "first", inline("conjg"), "dconjg:z"),
  aint: passable("a:r kind:i?", "first", inline("aint"), "dint:d"),
  anint: passable("a:r kind:i?", "first", inline("anint"), "dnint:d"),
  nint: passable("a:r kind:i?", "integer", inline("nint"), "idnint:d"),
  floor: row("a:r kind:i?", "integer", inline("floor")),
  ceiling: row("a:r kind:i?", "integer", inline("ceiling")),
  mod: passable("a:ir p:ir", "common", inline("mod"), "amod:r dmod:d"),
  modulo: row("a:ir p:ir", "common", inline("modulo")),
  sign: passable("a:ir b:ir", "common", inline("sign"), "isign:i dsign:d"),
  dim: passable("x:ir y:ir", "common", inline("dim"), "idim:i ddim:d"),
  max: row("a1:irc a2:irc", "common", extreme("max"), "max0:i amax1:r dmax1:d amax0:i>r max1:r>i"),
  min: row("a1:irc a2:irc", "common", extreme("min"), "min0:i amin1:r dmin1:d amin0:i>r min1:r>i"),
  dprod: passable("x:r y:r", "double precision", ([x, y], type) => binary("*", convert(x, type), convert(y, type))),
  isnan: row("x:r", "logical", inline("isnan")),
  merge: row("tsource:irzlct fsource:irzlct mask:l", "first", inline("merge")),

  sqrt: elementary("sqrt", specificsOf("sqrt"), inline("sqrt")),
  exp: elementary("exp", specificsOf("exp")),
  log: elementary("log", `alog:r ${specificsOf("log")}`),
  sin: elementary("sin", specificsOf("sin")),
  cos: elementary("cos", specificsOf("cos")),
  tan: elementary("tan", "dtan:d"),
  sinh: elementary("sinh", "dsinh:d"),
  cosh: elementary("cosh", "dcosh:d"),
  tanh: elementary("tanh", "dtanh:d"),
  log10: passable("x:r", "first", pure("log10"), "alog10:r dlog10:d"),
  asin: elementary("asin", "dasin:d"),
  acos: elementary("acos", "dacos:d"),
  atan: elementary("atan", "datan:d"),
  asinh: elementary("asinh", "dasinh:d"),
  acosh: elementary("acosh", "dacosh:d"),
  atanh: elementary("atanh", "datanh:d"),
  erf: ofReal("erf"),
  erfc: ofReal("erfc"),
  gamma: row("x:r", "first", pure("gamma"), "dgamma:d"),
  log_gamma: row("x:r", "first", pure("logGamma"), "algama:r dlgama:d lgamma"),
  atan2: passable("y:r x:r", "common", pure("atan2"), "datan2:d"),
  hypot: row("x:r y:r", "common", pure("hypot")),

  ichar: row("c:c kind:i?", "integer", inline("ichar"), "iachar"),
  char: row("i:i", "character", pure("char"), "achar"),
  len: passable("string:c[?] kind:i?", "integer", inline("len")),
  len_trim: row("string:c kind:i?", "integer", pure("lenTrim"), "lnblnk"),
  index: passable("string:c substring:c back:l? kind:i?", "integer", pure("index")),
  scan: row("string:c set:c back:l? kind:i?", "integer", pure("scan")),
  verify: row("string:c set:c back:l? kind:i?", "integer", pure("verify")),
  trim: row("string:c", "first", pure("trim")),
  adjustl: row("string:c", "first", pure("adjustl")),
  adjustr: row("string:c", "first", pure("adjustr")),
  repeat: row("string:c ncopies:i", "first", pure("repeat")),
  lge: lexical(">="),
  lgt: lexical(">"),
  lle: lexical("<="),
  llt: lexical("<"),

  iand: bitwise("iand", "and"),
  ior: bitwise("ior", "or"),
  ieor: bitwise("ieor", "xor"),
  not: row("i:i", "first", inline("not")),
  ishft: shift("ishft"),
  shiftl: shift("shiftl", "lshift"),
  shiftr: shift("shiftr"),
  shifta: shift("shifta", "rshift"),
  ishftc: row("i:i shift:i size:i?", "first", inline("ishftc")),
  ibset: row("i:i pos:i", "first", inline("ibset")),
  ibclr: row("i:i pos:i", "first", inline("ibclr")),
  btest: row("i:i pos:i", "logical", inline("btest")),
  ibits: row("i:i pos:i len:i", "first", inline("ibits")),

  rand: row("flag:i?", "real4", rand, "ran"),
  irand: row("flag:i?", "integer", effectful("irand")),
  second: row("", "real4", effectful("cpuTime")),
  secnds: row("x:r", "first", effectful("secnds")),
  etime: row("values:r![]", "real4", effectful("etime")),
  dtime: row("values:r![]", "real4", effectful("dtime")),
  time: row("", "integer", effectful("time")),
  time8: row("", "integer8", (_, type) => convert(effectfulCall("time", [], DOUBLE), type)),
  mclock: row("", "integer", effectful("mclock")),
  iargc: row("", "integer", effectful("iargc"), "command_argument_count"),
};
