// What the page and its workers say to each other.

import type { Axis, Picture } from "../picture";
import type { Program } from "./program";

export interface Request {
  task: "translate" | "run";
  /** The source file's, without its extension. */
  name: string;
  program: Program;
}

export interface Problem {
  severity: "error" | "warning";
  /** From 1, or 0 if it belongs to no line. */
  line: number;
  message: string;
  /** The lines of the calls that led to it. */
  callers?: number[];
  /** The path of a routine's page in the reference. */
  reference?: string;
}

/** Every file of the port, one after another. */
export interface Port {
  text: string;
  /** For each of its lines, the first line of the Fortran statement that it comes from, or 0. */
  origins: number[];
}

export interface Grid {
  counts: number[];
  axes: Axis[];
  geometry?: Picture["geometry"];
  /** Whether the axes are only subscripts. */
  bare: boolean;
}

/** One call of a solver. The arrays are packed, with no leading dimension. */
export interface Frame extends Grid {
  /** From 1, among the calls that its statement made. */
  call: number;
  /** IERROR or IFAIL. */
  code: number;
  given: Float64Array;
  solution: Float64Array;
}

export interface WrittenFile {
  name: string;
  size: number;
  /** Only the start, until the run has ended. */
  bytes: Uint8Array<ArrayBuffer>;
}

export type Message =
  | { is: "translated"; problems: Problem[]; port?: Port }
  | { is: "output"; text: string; unit: 0 | 6 }
  /** Of the earlier frames of this solver and line, only calls 1, 1 + stride, 1 + 2 stride... are to be kept. */
  | { is: "frame"; solver: string; line: number; stride: number; frame: Frame }
  | { is: "files"; files: WrittenFile[] }
  | { is: "problem"; problem: Problem }
  | { is: "ended"; ending: "refused" | "failed" | { status: number } };

export type Send = (message: Message) => void;

export const onStride = (call: number, stride: number): boolean => (call - 1) % stride === 0;
