// The library's routines as Fortran calls them. The build reads their list from their own declarations.

import type { Type } from "../values/types";
import type { Form, Passing, Signature } from "../analysis/program";
import { ROUTINES } from "./routines.generated";

type Kind = "number" | "string" | "output" | "reals" | "complexes" | "integers" | "optional" | "anything";

interface Declared {
  parameters: [name: string, kind: Kind | Declared][];
  isFunction: boolean;
}

export interface Routine extends Declared {
  module: string;
}

const REAL: Type = { base: "real", kind: 8 };
const INTEGER: Type = { base: "integer", kind: 4 };

function passingOf([name, kind]: Declared["parameters"][number]): Passing {
  if (typeof kind === "object") return { is: "procedure", name, signature: signatureOf(kind) };
  const data = (type: Type, form: Form) =>
    ({ is: "data", name, type, form, offset: false, changed: form !== "value" }) as const;
  // TypeScript has one type of number, but the arguments have their Fortran names. NAG's LAMBDA alone breaks the rule.
  const scalar = /^[i-n]/.test(name) && name !== "lambda" ? INTEGER : REAL;
  switch (kind) {
    case "number":
      return data(scalar, "value");
    case "output":
      return data(scalar, "reference");
    case "string":
      return data({ base: "character" }, "value");
    case "reals":
      return data(REAL, "array");
    case "complexes":
      return data({ base: "complex", kind: 8 }, "array");
    case "integers":
      return data(INTEGER, "array");
    case "optional":
      return { ...data(REAL, "array"), optional: true };
    case "anything":
      return { is: "unused", name };
  }
}

function signatureOf({ parameters, isFunction }: Declared): Signature {
  return { parameters: parameters.map(passingOf), result: isFunction ? REAL : undefined, alternates: false };
}

export const inLibrary = (name: string): boolean => Object.hasOwn(ROUTINES, name.toLowerCase());

/** The entry point and signature of a routine for which `inLibrary` holds. */
export function libraryRoutine(name: string): { module: string; signature: Signature } {
  const routine = ROUTINES[name.toLowerCase()];
  return { module: routine.module, signature: signatureOf(routine) };
}
