// The command line of `fishpak diff`.

import { parseArgs } from "node:util";
import { version } from "../../../package.json";
import { realOf } from "../../fortran/io/constants";
import { diff } from "../index";
import { chunksOfFile } from "./files";

const HELP = `Usage: fishpak diff [options] EXPECTED ACTUAL

Compares a port's output, ACTUAL, with the Fortran's. Either may be - for standard input.
Words must match and integers must be equal. Reals must agree to one unit in the last
place that EXPECTED printed. Spacing, line ends and encoding make no difference.

  --rel R               reals also agree within the fraction R of the expected value
  --abs A               reals also agree within A
  --ignore REGEX        skip the lines that match, in both files; may be repeated
  --up-to-constant      let the reals differ by one additive constant; narrow that with
    --from REGEX          a field starts after each matching line, with its own constant
    --to REGEX            and ends before the next line that matches this
    --column N            only the Nth number of each line is in the field
  --unformatted LAYOUT  compare sequential unformatted files, in either byte order.
                        LAYOUT is r8, say, or 2i4/(i4,r8/r4); types are i4 i8 r4 r8 a
  --show N              list the first N differences (10)
  -h, --help            show this text
  -v, --version         show the version of fishpak

Exit status: 0 the same, 1 different, 2 unusable input.`;

const VALUE = { type: "string" } as const;
const OPTIONS = {
  rel: VALUE,
  abs: VALUE,
  ignore: { ...VALUE, multiple: true },
  "up-to-constant": { type: "boolean" },
  from: VALUE,
  to: VALUE,
  column: VALUE,
  unformatted: VALUE,
  show: VALUE,
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function compare(args: string[]): { status: number; text: string } {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return { status: 0, text: HELP };
  if (values.version) return { status: 0, text: version };
  const [command, ...paths] = positionals;
  if (command !== "diff")
    throw new Error(`${command ? `There is no command "${command}"` : "A command is needed"}.\n\n${HELP}`);
  if (paths.length !== 2)
    throw new Error(`diff needs two files, EXPECTED and ACTUAL, but got ${paths.length}. Try --help`);
  if (paths.every((path) => path === "-")) throw new Error("Only one of the files can be standard input");

  const [rel, abs, column, show] = (["rel", "abs", "column", "show"] as const).map((name) => {
    const text = values[name];
    const value = text === undefined ? undefined : realOf(text);
    if (text !== undefined && value === undefined) throw new Error(`--${name} needs a number, but got "${text}"`);
    return value;
  });
  const { from, to, ignore, unformatted } = values;
  if ((from ?? to ?? column) !== undefined && !values["up-to-constant"])
    throw new Error("--from, --to and --column need --up-to-constant");
  const upToConstant = values["up-to-constant"] && { from, to, column };
  const { same, message } = diff(chunksOfFile(paths[0]), chunksOfFile(paths[1]), {
    rel,
    abs,
    ignore,
    upToConstant,
    unformatted,
    show,
  });
  return { status: same ? 0 : 1, text: message };
}

/** The exit status, and what to print. */
export function run(args: string[]): { status: number; text: string } {
  try {
    return compare(args);
  } catch (error) {
    return { status: 2, text: `fishpak: ${(error as Error).message}` };
  }
}
