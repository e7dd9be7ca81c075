// One WRITE statement that gives its text.

import { describe } from "../../convention/arrays";
import { type OutputItem, flatten } from "./items";
import { FormattedWriter } from "./write-formatted";
import { ListWriter } from "./write-list";

/**
 * One WRITE statement, as gfortran prints it. The records are joined by "\n", with none at the end.
 *
 * @param specification A FORMAT with its parentheses, or `"*"` for list-directed output.
 * @param items Arrays are spread. Under `*` and G a plain number is a REAL*8; mark others with `integer` and `real4`.
 * @throws SyntaxError for a bad format, and TypeError for an item that does not suit its edit descriptor.
 * @example
 * format("(1X,A,1P,E13.6)", "ERR =", 5.35989e-4); // " ERR = 5.359890E-04"
 */
export function format(specification: string, ...items: OutputItem[]): string {
  if (typeof specification !== "string")
    throw new TypeError(`format needs a FORMAT as a string, but got ${describe(specification)}`);
  const { values, types } = flatten(items);
  let text = "";
  const lines = { writeLine: (line: string) => void (text += `${line}\n`) };
  const writer = specification.trim() === "*" ? new ListWriter(lines) : new FormattedWriter(specification, lines);
  for (let k = 0; k < values.length; k++) writer.item(values[k], types[k]);
  writer.end();
  return text.slice(0, -1);
}
