// Finds the lines of generated code in a JavaScript stack. Engines differ in how they write a frame, and in how many
// lines they put before the body of a `Function`, so a probe that is made the same way measures that.

const NAME = "fishpak-program.js";
const FRAME = /fishpak-program\.js:(\d+)/g;

const functionOf = (text: string) => new Function("modules", `"use strict";${text}\n//# sourceURL=${NAME}`);

function framesOf(error: unknown): number[] {
  if (!(error instanceof Error)) return [];
  // V8 starts with the message, which may quote anything.
  const stack = (error.stack ?? "").replace(`: ${error.message}\n`, "\n");
  return [...stack.matchAll(FRAME)].map(([, line]) => Number(line));
}

/** JavaScriptCore gives only the names of such functions, so the best that can be done is the line where each begins. */
function headingsOf(error: unknown, text: string): number[] {
  const lines = new Map(text.split("\n").map((line, k) => [/^\s*function ([\w$]+)\(/.exec(line)?.[1], k]));
  const stack = (error instanceof Error && error.stack) || "";
  return [...stack.matchAll(/^([\w$]+)@$/gm)].flatMap(([, name]) => lines.get(name) ?? []);
}

/** Compiles `text`. `linesOf` gives the lines of it, from 0, that were running when an error was made, innermost first. */
export function traceable(text: string) {
  return {
    body: functionOf(text) as (modules: Record<string, object>) => () => void,
    linesOf(error: unknown): number[] {
      const [first] = framesOf(functionOf("return [new Error()];")()[0]);
      return first === undefined ? headingsOf(error, text) : framesOf(error).map((line) => line - first);
    },
  };
}
