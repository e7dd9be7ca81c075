// The command line of `fishpak diff`.

import { parseArgs } from "node:util";
import { realOf } from "../fortran/io/constants";
import { diff } from "../golden/index";
import type { ByteOrder } from "../fortran/io/framing";
import { sourceAt } from "./files";
import type { Outcome } from "./outcome";

const HELP = `Usage: fishpak diff [options] EXPECTED ACTUAL

Compares a port's output, ACTUAL, with the Fortran's. Either may be - for standard input.
Two folders are compared file by file.
Words must match and integers must be equal. Reals must agree to one unit in the last
place that EXPECTED printed. Spacing, line ends and encoding make no difference.

  --rel R               reals also agree within the fraction R of the expected value
  --abs A               reals also agree within A
  --scale R             reals also agree within R times the largest in their column or record
  --exact               allow nothing for the last place, as for output of the fewest digits
  --ignore REGEX        skip the lines that match, in both files; may be repeated
  --up-to-constant      let the reals differ by one additive constant; narrow that with
    --from REGEX          a field starts after each matching line, with its own constant
    --to REGEX            and ends before the next line that matches this
    --column N            only the Nth number of each line is in the field
  --unformatted LAYOUT  compare sequential unformatted files, in either byte order.
                        LAYOUT is r8, say, or 2i4/(i4,r8/r4); types are i4 i8 r4 r8 a
  --stream LAYOUT       compare stream or direct-access files, which have no record marks
    --record-length N     the bytes in each record
  --byte-order ORDER    big or little; or one for each file, as big,little
  --json                print the result as JSON
  --show N              list the first N differences (10)
  -h, --help            show this text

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
  stream: VALUE,
  "record-length": VALUE,
  "byte-order": VALUE,
  scale: VALUE,
  exact: { type: "boolean" },
  json: { type: "boolean" },
  show: VALUE,
  help: { type: "boolean", short: "h" },
} as const;

const [GREEN, RED, PLAIN] = ["\x1b[32m", "\x1b[31m", "\x1b[0m"];

const coloured = (message: string): string =>
  message
    .replace(/(?<=^|: )The same\b.*/gm, `${GREEN}$&${PLAIN}`)
    .replace(/(?<=^|: )(?:\d+ difference|Only \w+ has this file|The bytes differ).*/gm, `${RED}$&${PLAIN}`)
    .replace(
      /: expected (.*), got (.*?)(?= at (?:line|record) | \()/g,
      `: expected ${GREEN}$1${PLAIN}, got ${RED}$2${PLAIN}`,
    );

export function diffCommand(args: string[], colour: boolean): Outcome {
  const { values, positionals: paths } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return { status: 0, text: HELP };
  if (paths.length !== 2)
    throw new Error(`diff needs two files, EXPECTED and ACTUAL, but got ${paths.length}. Try --help`);
  if (paths.every((path) => path === "-")) throw new Error("Only one of the files can be standard input");

  const numeric = ["rel", "abs", "scale", "column", "show", "record-length"] as const;
  const [rel, abs, scale, column, show, recordLength] = numeric.map((name) => {
    const text = values[name];
    const value = text === undefined ? undefined : realOf(text);
    if (text !== undefined && value === undefined) throw new Error(`--${name} needs a number, but got "${text}"`);
    return value;
  });
  const { from, to, ignore, unformatted, stream, exact } = values;
  if ((from ?? to ?? column) !== undefined && !values["up-to-constant"])
    throw new Error("--from, --to and --column need --up-to-constant");
  const upToConstant = values["up-to-constant"] && { from, to, column };
  const [first, second = first] = (values["byte-order"]?.split(",") ?? []) as ByteOrder[];
  const byteOrder = first === undefined ? undefined : ([first, second] as const);
  const options = { rel, abs, scale, exact, ignore, upToConstant, unformatted, stream, recordLength, byteOrder, show };
  const result = diff(sourceAt(paths[0]), sourceAt(paths[1]), options);
  const text = values.json ? JSON.stringify(result, null, 2) : colour ? coloured(result.message) : result.message;
  return { status: result.same ? 0 : 1, text };
}
