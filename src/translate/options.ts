// What goes into a translation.

/** A file of Fortran. */
export interface SourceFile {
  /**
   * The file's path, with `/` between folders. A name that ends in .f90, .f95, .f03 or .f08 means free form. cpp runs
   * on a file whose extension is in capitals, such as .F or .F90.
   */
  name: string;
  /** Its text, or its bytes in any usual encoding. */
  content: string | Uint8Array;
}

/** The settings of `translate` and `compile`. */
export interface TranslateOptions {
  /** 8 promotes default REAL and COMPLEX, as gfortran's `-fdefault-real-8 -fdefault-double-8` does. */
  real?: 4 | 8;
  /** The width of fixed form, by default 72. */
  columns?: number;
  /** Finds the file that an INCLUDE or an #include in the file `from` names. */
  include?: (name: string, from: string) => SourceFile | undefined;
  /** Macros for cpp, as with `-D`: `{ NLAT: 64, OCEAN: 1, "SQ(x)": "((x)*(x))" }`. */
  define?: Readonly<Record<string, string | number>>;
  /** Routines to take from fishpak even though the sources define them. */
  library?: "all" | readonly string[];
  /** Arrays are `dimension()` arrays, with Fortran's own subscripts, all checked. */
  checked?: boolean;
  /** With `checked`, a bad subscript is reported once for each place, and the program goes on as if unchecked. */
  keepGoing?: boolean;
  /** The byte order of unformatted files that are opened without CONVERT=, as with gfortran's `-fconvert`. */
  convert?: "native" | "little-endian" | "big-endian";
  /** A backslash in a character constant starts an escape, as with gfortran's `-fbackslash`. */
  backslash?: boolean;
  /** What `compile` makes: WebAssembly, by default, or JavaScript. Both give the same bits. */
  backend?: "wasm" | "js";
}

/** What a bad subscript does, if subscripts are checked at all. */
export type Checking = "stop" | "report" | undefined;

export const checkingOf = ({ checked, keepGoing }: TranslateOptions): Checking =>
  checked ? (keepGoing ? "report" : "stop") : undefined;
