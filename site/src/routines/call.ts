// Makes a call, and shows it in both languages with its outcome in words.

import * as fishpak from "fishpak";
import { listing, row, status } from "../dom";
import { choice } from "../page";

/** A literal; or a variable, by its name, its value and, if that differs, how TypeScript writes it. */
export type Argument = number | string | readonly [name: string, value: unknown, inTypeScript?: string];

/** The words for each code are those of the routines' own documentation. */
const SOURCES = import.meta.glob<string>(
  ["../../../src/fishpak/*.ts", "../../../src/d03/*.ts", "../../../src/c06/multiple-*.ts"],
  {
    query: "?raw",
    import: "default",
    eager: true,
  },
);

function meaningOf(routine: string, code: number): string {
  const start = ` * ${routine.toUpperCase()}`;
  const source = Object.values(SOURCES).find((text) => text.includes(`export function ${routine}(`)) ?? "";
  const codes =
    /@returns \w+: ([^]*?)\.\s+\*\//.exec(source.slice(source.indexOf(`/**\n${start}`)))?.[1].replace(/\n \*/g, "") ??
    "";
  return (
    codes
      .split("; ")
      .find((entry) => entry.startsWith(`${code} `))
      ?.replace(/^\d+ /, "") ?? "see the manual"
  );
}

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

function listings(routine: string, args: Argument[]): HTMLElement {
  const inFortran = args.map((given) =>
    typeof given === "object" ? given[0].toUpperCase() : typeof given === "string" ? `'${given}'` : String(given),
  );
  const inTypeScript = args.map((given) =>
    typeof given !== "object" ? JSON.stringify(given) : given[1] === null ? "null" : (given[2] ?? given[0]),
  );
  return row(
    listing("Fortran", wrapped(`      CALL ${routine.toUpperCase()} (`, inFortran, ")", "     &  ")),
    listing("TypeScript", wrapped(`${routine}(`, inTypeScript, ");", "  ")),
  );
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

/** `warning` is the code that comes with a result, if the routine has one. */
export function call(
  routine: keyof typeof fishpak,
  args: Argument[],
  warning?: number,
): { solved: boolean; nodes: Node[] } {
  const printed: string[] = [];
  const nodes: Node[] = [listings(routine, args)];
  let code: number;
  let thrown = false;
  fishpak.redirectMessages((text) => printed.push(text));
  try {
    code = (fishpak[routine] as (...values: unknown[]) => number)(
      ...args.map((given) => (typeof given === "object" ? given[1] : given)),
    );
  } catch (error) {
    if (!(error instanceof fishpak.NagError)) throw error;
    [code, thrown] = [error.code, true];
  }
  const name = /^[cd]0/.test(routine) ? "IFAIL" : "IERROR";
  const stopped = thrown ? " The Fortran would have stopped here, and TypeScript throws a NagError." : "";
  if (code === 0) nodes.push(status("done", `${name} = 0: no error.`));
  else if (code === warning && code)
    nodes.push(
      status(
        "warning",
        `${name} = ${code}: ${meaningOf(routine, code)}. Near an eigenvalue it is large, and means little.${stopped}`,
      ),
    );
  else if (code)
    nodes.push(
      status("error", `${name} = ${code}: ${meaningOf(routine, code)}. The data are left as they were.${stopped}`),
    );
  if (printed.length > 0) nodes.push(listing("Printed", printed.join("\n")));
  return { solved: !code || code === warning, nodes };
}
