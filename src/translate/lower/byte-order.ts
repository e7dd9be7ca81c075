// Applies the option `convert`.

import { text } from "../ir/build";
import type { Routine, Statement } from "../ir/index";
import { eachStatement } from "../ir/walk";
import type { TranslateOptions } from "../options";

function mayConnect(statement: Statement): boolean {
  if (statement.is === "runtime") return statement.call.name === "open";
  if (statement.is !== "transfer") return false;
  return statement.format.is === "constant" && statement.format.value === "unformatted";
}

function mayConnectFiles({ body }: Routine): boolean {
  let found = false;
  eachStatement(body, (statement) => void (found ||= mayConnect(statement)));
  return found;
}

/**
 * Makes the main program start by setting the byte order. Sources with no main program can be entered anywhere, so each
 * routine that may connect an unformatted file sets it instead.
 */
export function applyByteOrder(routine: Routine, hasMain: boolean, { convert }: TranslateOptions): void {
  if (convert !== "big-endian" || !(hasMain ? routine.kind === "main" : mayConnectFiles(routine))) return;
  const call = { name: "setByteOrder", args: [text("big")], sideEffects: true };
  routine.body.unshift({ at: routine.at, is: "runtime", call, results: [] });
}
