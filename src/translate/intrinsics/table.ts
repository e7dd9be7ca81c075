// The table of intrinsic procedures: their names, their arguments and the types of their results.

import type { TypeKeyword } from "../values/types";

export interface Parameter {
  keyword: string;
  /** The types that it takes, by letter: i INTEGER, r REAL, z COMPLEX, l LOGICAL, c CHARACTER. */
  takes: string;
  optional: boolean;
  /** The procedure gives it a value. */
  set: boolean;
  /** It is a whole array, or may be one. */
  array?: "always" | "maybe";
}

/**
 * "first" is the first argument's type, and "part" is the same but real for complex. With "common" all arguments are
 * converted to the widest, which is the result's. "real4" is REAL*4 whatever the default is.
 */
export type Result = "first" | "part" | "common" | "real4" | "integer8" | TypeKeyword;

export interface Generic {
  parameters: Parameter[];
  result: Result;
}

/** Reads `keyword:types`, with `?` after an optional one, `!` after one that is set, and `[]` or `[?]` for an array. */
function parametersOf(list: string): Parameter[] {
  return (list.match(/\S+/g) ?? []).map((word) => {
    const [keyword, marked] = word.split(":");
    return {
      keyword,
      takes: marked.replace(/[^a-z]/g, ""),
      optional: marked.endsWith("?"),
      set: marked.includes("!"),
      array: marked.includes("[]") ? "always" : marked.includes("[?]") ? "maybe" : undefined,
    };
  });
}

const FUNCTIONS: [names: string, parameters: string, result: Result][] = [
  // These become conversions, except CMPLX of two arguments.
  ["int", "a:irz kind:i?", "integer"],
  ["real", "a:irz kind:i?", "real"],
  ["dble", "a:irz", "double precision"],
  ["logical", "l:l kind:i?", "logical"],
  ["cmplx", "x:irz y:ir? kind:i?", "complex"],
  ["dcmplx", "x:irz y:ir?", "double complex"],
  // These become constants.
  ["kind", "x:irzlc[?]", "integer"],
  ["selected_real_kind", "p:i? r:i?", "integer"],
  ["selected_int_kind", "r:i", "integer"],
  ["huge", "x:ir[?]", "first"],
  ["tiny epsilon", "x:r[?]", "first"],
  ["digits radix", "x:ir[?]", "integer"],
  ["range", "x:irz[?]", "integer"],
  ["precision", "x:rz[?]", "integer"],
  ["minexponent maxexponent", "x:r[?]", "integer"],
  ["bit_size", "i:i[?]", "first"],
  // These stay, under these names.
  ["abs", "a:irz", "part"],
  ["aimag", "z:z", "part"],
  ["conjg", "z:z", "first"],
  ["aint anint", "a:r kind:i?", "first"],
  ["nint floor ceiling", "a:r kind:i?", "integer"],
  ["mod modulo", "a:ir p:ir", "common"],
  ["sign", "a:ir b:ir", "common"],
  ["dim", "x:ir y:ir", "common"],
  ["max min", "a1:ir a2:ir", "common"],
  ["dprod", "x:r y:r", "double precision"],
  ["sqrt exp log sin cos tan sinh cosh tanh", "x:rz", "first"],
  ["log10 asin acos atan asinh acosh atanh erf erfc gamma log_gamma", "x:r", "first"],
  ["atan2", "y:r x:r", "common"],
  ["hypot", "x:r y:r", "common"],
  ["isnan", "x:r", "logical"],
  ["merge", "tsource:irzlc fsource:irzlc mask:l", "first"],
  ["ichar iachar", "c:c kind:i?", "integer"],
  ["char achar", "i:i", "character"],
  ["len", "string:c[?] kind:i?", "integer"],
  ["len_trim", "string:c kind:i?", "integer"],
  ["index", "string:c substring:c back:l? kind:i?", "integer"],
  ["scan verify", "string:c set:c back:l? kind:i?", "integer"],
  ["trim adjustl adjustr", "string:c", "first"],
  ["repeat", "string:c ncopies:i", "first"],
  ["lge lgt lle llt", "string_a:c string_b:c", "logical"],
  ["iand ior ieor", "i:i j:i", "common"],
  ["not", "i:i", "first"],
  ["ishft shiftl shiftr shifta", "i:i shift:i", "first"],
  ["ishftc", "i:i shift:i size:i?", "first"],
  ["ibset ibclr", "i:i pos:i", "first"],
  ["btest", "i:i pos:i", "logical"],
  ["ibits", "i:i pos:i len:i", "first"],
  ["rand", "flag:i?", "real4"],
  ["irand", "flag:i?", "integer"],
  ["second", "", "real4"],
  ["secnds", "x:r", "first"],
  ["etime dtime", "values:r![]", "real4"],
  ["time mclock iargc", "", "integer"],
  ["time8", "", "integer8"],
];

const each = <T>(names: string, value: T): [string, T][] => names.split(" ").map((name) => [name, value]);

export const GENERICS: ReadonlyMap<string, Generic> = new Map(
  FUNCTIONS.flatMap(([names, list, result]) => each(names, { parameters: parametersOf(list), result })),
);

/** Another name for a generic function, for arguments of one type if `takes` says so. */
export interface Specific {
  generic: string;
  takes?: TypeKeyword;
  /** The result is then converted to this. */
  gives?: TypeKeyword;
}

/** Each word is `specific=generic`, or a generic name with `prefix` before it. */
function specifics(takes: Specific["takes"], prefix: string, words: string): [string, Specific][] {
  return words.split(" ").map((word) => {
    const [name, generic] = word.includes("=") ? word.split("=") : [prefix + word, word];
    return [name, { generic, takes }];
  });
}

export const SPECIFICS: ReadonlyMap<string, Specific> = new Map([
  ...specifics("integer", "i", "abs sign dim max0=max min0=min float=real dfloat=dble"),
  ...specifics("real", "a", "log log10 mod amax1=max amin1=min ifix=int algama=log_gamma"),
  ...specifics("double precision", "d", "abs mod sign dim sqrt exp log log10 sin cos tan asin acos atan atan2"),
  ...specifics("double precision", "d", "sinh cosh tanh asinh acosh atanh erf erfc gamma dlgama=log_gamma"),
  ...specifics("double precision", "", "dint=aint dnint=anint idnint=nint idint=int dmax1=max dmin1=min sngl=real"),
  ...specifics("complex", "c", "abs sqrt exp log sin cos"),
  ...specifics("double complex", "cd", "abs sqrt exp log sin cos dconjg=conjg dimag=aimag dreal=dble"),
  ...specifics("double complex", "z", "abs sqrt exp log sin cos"),
  ...specifics(undefined, "", "imag=aimag imagpart=aimag realpart=real lgamma=log_gamma lnblnk=len_trim ran=rand"),
  ...specifics(undefined, "", "and=iand or=ior xor=ieor lshift=shiftl rshift=shifta command_argument_count=iargc"),
  ["amax0", { generic: "max", takes: "integer", gives: "real" }],
  ["amin0", { generic: "min", takes: "integer", gives: "real" }],
  ["max1", { generic: "max", takes: "real", gives: "integer" }],
  ["min1", { generic: "min", takes: "real", gives: "integer" }],
]);

const SUBROUTINE_LIST: [names: string, parameters: string][] = [
  ["srand", "seed:i"],
  ["random_number", "harvest:r![?]"],
  ["flush", "unit:i?"],
  ["exit", "status:i?"],
  ["abort", ""],
  ["getarg", "pos:i value:c!"],
  ["get_command_argument", "number:i value:c!"],
  ["getenv get_environment_variable", "name:c value:c!"],
  ["cpu_time second", "time:r!"],
  ["etime dtime", "values:r![] time:r!"],
  ["system_clock", "count:i!? count_rate:ir!? count_max:i!?"],
  ["date_and_time", "date:c!? time:c!? zone:c!? values:i![]?"],
  ["idate itime", "values:i![]"],
  ["fdate", "date:c!"],
  ["mvbits", "from:i frompos:i len:i to:i! topos:i"],
];

export const SUBROUTINES: ReadonlyMap<string, Parameter[]> = new Map(
  SUBROUTINE_LIST.flatMap(([names, list]) => each(names, parametersOf(list))),
);

/** Fortran 90's functions of whole arrays and bit patterns, which are refused unless the sources define them. */
export const UNSUPPORTED: ReadonlySet<string> = new Set(
  `all any count sum product maxval minval maxloc minloc dot_product matmul transpose reshape spread pack unpack cshift
  eoshift size shape lbound ubound allocated associated present transfer nearest spacing rrspacing scale exponent
  fraction set_exponent`.split(/\s+/),
);

export const isIntrinsicFunction = (name: string): boolean => GENERICS.has(name) || SPECIFICS.has(name);
