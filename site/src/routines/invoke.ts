// Calls a routine with arguments that a page can also print.

import * as fishpak from "fishpak";

export type Routine = keyof typeof fishpak;

/** A literal; or a variable, by its name, its value and, if that differs, how TypeScript writes it. */
export type Argument = number | string | readonly [name: string, value: unknown, inTypeScript?: string];

export interface Outcome {
  /** IERROR or IFAIL, if the routine has one. */
  code: number | undefined;
  /** Whether it threw a NagError, where the Fortran would have stopped. */
  stopped: boolean;
  printed: string[];
}

/** A REAL argument: a double-precision constant, or a multiple of π by name. */
export function realArgument(value: number): Argument {
  const named = new Map([
    [Math.PI / 2, "pi / 2"],
    [Math.PI, "pi"],
    [2 * Math.PI, "2 * pi"],
  ]).get(value);
  const [mantissa, exponent = 0] = String(value).split("e");
  return [named ?? `${mantissa}D${exponent}`, value, named?.replace("pi", "Math.PI") ?? String(value)];
}

export function invoke(routine: Routine, args: Argument[]): Outcome {
  const printed: string[] = [];
  const values = args.map((given) => (typeof given === "object" ? given[1] : given));
  fishpak.redirectMessages((text) => printed.push(text));
  try {
    const code = (fishpak[routine] as (...values: unknown[]) => number | undefined)(...values);
    return { code, stopped: false, printed };
  } catch (error) {
    if (!(error instanceof fishpak.NagError)) throw error;
    return { code: error.code, stopped: true, printed };
  } finally {
    fishpak.redirectMessages(null);
  }
}

export const codeName = (routine: Routine): string => (/^[cd]0/.test(routine) ? "IFAIL" : "IERROR");
