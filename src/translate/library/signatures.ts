// The library's routines as Fortran calls them. The build reads their list from their own declarations.

import type { LibraryParameter, LibraryRoutine, LibrarySignature } from "../ir/index";
import { DOUBLE, INTEGER } from "../values/types";
import { ROUTINES } from "./routines.generated";

type Kind = "number" | "string" | "output" | "reals" | "complexes" | "integers" | "optional" | "anything";

interface Declared {
  parameters: [name: string, kind: Kind | Declared][];
  isFunction: boolean;
}

export interface Routine extends Declared {
  module: string;
}

function parameterOf([name, kind]: Declared["parameters"][number]): LibraryParameter {
  if (typeof kind === "object") return { is: "callback", name, signature: signatureOf(kind) };
  // TypeScript has one type of number, but the arguments have their Fortran names. NAG's LAMBDA alone breaks the rule.
  const scalar = /^[i-n]/.test(name) && name !== "lambda" ? INTEGER : DOUBLE;
  switch (kind) {
    case "number":
      return { is: "input", name, type: scalar };
    case "output":
      return { is: "output", name, type: scalar };
    case "string":
      return { is: "input", name, type: { base: "character" } };
    case "reals":
      return { is: "array", name, type: DOUBLE };
    case "complexes":
      return { is: "array", name, type: { base: "complex", kind: 8 } };
    case "integers":
      return { is: "array", name, type: INTEGER };
    case "optional":
      return { is: "array", name, type: DOUBLE, optional: true };
    case "anything":
      return { is: "unused", name };
  }
}

function signatureOf({ parameters, isFunction }: Declared): LibrarySignature {
  return { parameters: parameters.map(parameterOf), returns: isFunction ? DOUBLE : undefined };
}

/** FISHPACK90 was free to spell CBLKTR's name in full. */
const exportedName = (name: string): string => (name.toLowerCase() === "cblktri" ? "cblktr" : name);

export const inLibrary = (name: string): boolean => Object.hasOwn(ROUTINES, exportedName(name).toLowerCase());

/** The name must be one for which `inLibrary` holds. */
export function libraryRoutine(called: string): LibraryRoutine {
  const name = exportedName(called);
  const routine = ROUTINES[name.toLowerCase()];
  return { is: "library", name, module: routine.module, ...signatureOf(routine) };
}
