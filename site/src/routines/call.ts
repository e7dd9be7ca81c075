// Makes a call, and shows it in both languages with its outcome in words.

import { listing, row, status } from "../dom";
import { choice } from "../page";
import { type Argument, type Outcome, type Routine, codeName, invoke } from "./invoke";

export { type Argument, realArgument } from "./invoke";

/** For each code that a page can provoke, what is wrong and what to do, in whole sentences. */
export type Advice = Readonly<Record<number, string>>;

export interface Call {
  solved: boolean;
  /** The code and its advice. Empty for a routine that has no code. */
  status: Node[];
  /** The call in both languages, and what it printed. */
  listings: Node[];
}

export const ifailField = choice(
  "IFAIL",
  0,
  [
    ["0", "0: print and stop"],
    ["-1", "−1: print and return"],
    ["1", "1: return silently"],
  ],
  "IFAIL on entry",
);

/** Fills lines that the screen can show, continuing each with `indent`. */
function wrapped(head: string, parts: string[], tail: string, indent: string): string {
  const lines = [head];
  parts.forEach((part, k) => {
    const text = part + (k === parts.length - 1 ? tail : ",");
    if (k > 0 && lines[lines.length - 1].length + text.length > (innerWidth < 700 ? 36 : 58)) lines.push(indent + text);
    else lines[lines.length - 1] += (k > 0 ? " " : "") + text;
  });
  return lines.join("\n");
}

function inFortran(routine: Routine, args: Argument[]): string {
  const parts = args.map((given) =>
    typeof given === "object" ? given[0].toUpperCase() : typeof given === "string" ? `'${given}'` : String(given),
  );
  return wrapped(`      CALL ${routine.toUpperCase()} (`, parts, ")", "     &  ");
}

function inTypeScript(routine: Routine, args: Argument[]): string {
  const parts = args.map((given) =>
    typeof given !== "object" ? JSON.stringify(given) : given[1] === null ? "null" : (given[2] ?? given[0]),
  );
  return wrapped(`${routine}(`, parts, ");", "  ");
}

/** One call or several in both languages, and what they printed. */
export function listingsOf(routine: Routine, calls: Argument[][], { printed, stopped }: Outcome): Node[] {
  const all = (write: typeof inFortran) => calls.map((args) => write(routine, args)).join("\n");
  const caption = stopped ? "Printed. The Fortran stops here, and TypeScript throws a NagError" : "Printed";
  return [
    row(listing("Fortran", all(inFortran)), listing("TypeScript", all(inTypeScript))),
    ...(printed.length > 0 ? [listing(caption, printed.join("\n"))] : []),
  ];
}

/** `warning` is the code that comes with a result, if the routine has one. */
export function call(routine: Routine, args: Argument[], advice: Advice, warning?: number): Call {
  const outcome = invoke(routine, args);
  const listings = listingsOf(routine, [args], outcome);
  const { code } = outcome;
  if (code === undefined) return { solved: true, status: [], listings };
  const kind = code === 0 ? "done" : code === warning ? "warning" : "error";
  const words = code === 0 ? "no error." : (advice[code] ?? `${routine.toUpperCase()}'s reference explains this code.`);
  return { solved: kind !== "error", status: [status(kind, `${codeName(routine)} = ${code}: ${words}`)], listings };
}
