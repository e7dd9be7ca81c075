// A routine's or a lesson's page: fields, perhaps a story in steps, and the scene that is made from the fields' entries.
// Its own texts may hold `$mathematics$` and `` `code` ``, as tex.ts describes.

export type Field = { name: string; label: string; initial: string } & Kind;

type Kind =
  /** Typed. If it has `stops`, a handle beside it moves among those values. */
  | { kind: "integer" | "real"; least: number; most: number; stops?: (entries: Entries) => number[] }
  /** Any number in its range may come from the address; the handle moves by `step`. */
  | { kind: "slider"; least: number; most: number; step: number }
  /** A moment of a process, from 0 to the scene's `lastMoment`, with buttons to step and to play. */
  | { kind: "time"; milliseconds: number }
  | { kind: "choice"; choices: (readonly [value: string, text: string])[] }
  /** Kept in the address, and changed by the page itself. */
  | { kind: "hidden" };

/** The entries, once each has been found valid. A time may be past the last moment, which it then stands for. */
export interface Entries {
  number(name: string): number;
  text(name: string): string;
  /** Records an entry without drawing the page again. */
  keep(name: string, text: string): void;
}

export interface Step {
  title: string;
  paragraphs: string[];
  /** The entries that going to this step makes, over the initial ones. */
  entries?: Record<string, string | number>;
  /** The names of the fields that it shows. By default all. */
  fields?: string[];
}

export interface Scene {
  /** The picture: first on a phone, and beside the controls on a wide screen. */
  stage: Node[];
  /** Below both. */
  details?: Node[];
  /** Needed if the page has a time field. */
  lastMoment?: number;
}

export interface Page {
  id: string;
  /** In the navigation. */
  name: string;
  title: string;
  /** In TeX. */
  equation?: string;
  paragraphs?: string[];
  story?: Step[];
  fields: Field[];
  /** The paper, the source, the reference. */
  links?: (readonly [text: string, href: string])[];
  /** `chapter` is the story's step, from 0. */
  render(entries: Entries, chapter: number): Scene;
}

export const slider = (name: string, initial: number, least: number, most: number, step = 1, label = name): Field => ({
  kind: "slider",
  name,
  label,
  initial: String(initial),
  least,
  most,
  step,
});

/** When it plays, each moment lasts for `milliseconds`. */
export const time = (name: string, initial: number, label: string, milliseconds = 900): Field => ({
  kind: "time",
  name,
  label,
  initial: String(initial),
  milliseconds,
});

export const integer = (name: string, initial: number, least: number, most: number, label = name): Field => ({
  kind: "integer",
  name,
  label,
  initial: String(initial),
  least,
  most,
});

export const real = (name: string, initial: number, limit: number, label = name): Field => ({
  kind: "real",
  name,
  label,
  initial: String(initial),
  least: -limit,
  most: limit,
});

/** Gives an integer or a real field a handle. The stops are in increasing order. */
export const withStops = (field: Field, stops: (entries: Entries) => number[]): Field =>
  field.kind === "integer" || field.kind === "real" ? { ...field, stops } : field;

export const choice = (
  name: string,
  initial: string | number,
  choices: (readonly [string, string])[],
  label = name,
): Field => ({
  kind: "choice",
  name,
  label,
  initial: String(initial),
  choices,
});

/** Fortran's D exponent and a typographic minus are understood. */
export const numberIn = (text: string): number =>
  /^\s*[+\-−]?[\d.]/.test(text) && !/[xbo]/i.test(text) ? Number(text.replace(/d/i, "e").replaceAll("−", "-")) : NaN;

/** What is wrong with an entry, if anything is. */
export function faultOf(field: Field, text: string): string | undefined {
  const given = text.trim() === "" ? "it is empty" : `it is “${text.slice(0, 30)}”`;
  if (field.kind === "hidden") return undefined;
  if (field.kind === "choice")
    return field.choices.some(([value]) => value === text)
      ? undefined
      : `${field.label} must be one of its choices, but ${given}.`;
  const value = numberIn(text);
  if (field.kind === "time")
    return Number.isInteger(value) && value >= 0
      ? undefined
      : `${field.label} must be a whole number from 0, but ${given}.`;
  const whole = field.kind === "integer" || (field.kind === "slider" && Number.isInteger(field.step));
  if (value >= field.least && value <= field.most && (!whole || Number.isInteger(value))) return undefined;
  return `On this page ${field.label} must be ${whole ? "a whole number" : "a number"} from ${field.least} to ${field.most}, but ${given}.`;
}
