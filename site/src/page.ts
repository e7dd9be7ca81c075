// A page is a few paragraphs, a form, and what is made from the form's entries.

export type Field = { name: string; label: string; initial: string } & (
  | { kind: "integer" | "real"; least: number; most: number }
  | { kind: "choice"; choices: (readonly [value: string, text: string])[] }
  /** Kept in the address, and changed by the page itself. */
  | { kind: "hidden" }
);

/** The entries, once each has been found valid. */
export interface Entries {
  number(name: string): number;
  text(name: string): string;
  /** Records an entry without drawing the page again. */
  keep(name: string, text: string): void;
}

export interface Page {
  id: string;
  /** In the navigation. */
  name: string;
  title: string;
  paragraphs: string[];
  fields: Field[];
  render(entries: Entries): Node[];
}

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
  if (value >= field.least && value <= field.most && (field.kind === "real" || Number.isInteger(value)))
    return undefined;
  return `On this page ${field.label} must be ${field.kind === "real" ? "a number" : "a whole number"} from ${field.least} to ${field.most}, but ${given}.`;
}
