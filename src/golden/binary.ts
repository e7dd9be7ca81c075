// Compares two sequential unformatted files, each in either byte order. The last place of a real is its last bit.

import { type Source, chunksOf, joined } from "../fortran/io/decode";
import { InputError } from "../fortran/io/errors";
import { type Framed, recordsOf } from "../fortran/io/framing";
import { Judge } from "./judge";
import { type RecordLayout, SIZES, type ValueType, parseLayout } from "./layout";
import { naming } from "./naming";
import type { DiffOptions } from "./options";
import { type DiffResult, Report } from "./report";
import type { Token } from "./token";

/** The gap to the next number at 1, and at 0. */
const SPACINGS = { r4: [1.1920928955078125e-7, 1.401298464324817e-45], r8: [Number.EPSILON, Number.MIN_VALUE] };

const word = (text: string, line: number, column = 1): Token => ({
  kind: "word",
  text,
  value: NaN,
  place: 0,
  decimals: 0,
  unit: 0,
  line,
  column,
});

function tokenAt(view: DataView, at: number, little: boolean, type: ValueType, record: number, item: number): Token {
  if (type === "a") return word(JSON.stringify(String.fromCharCode(view.getUint8(at))), record, item);
  if (type === "i8") return word(String(view.getBigInt64(at, little)), record, item);
  const value =
    type === "i4"
      ? view.getInt32(at, little)
      : type === "r4"
        ? view.getFloat32(at, little)
        : view.getFloat64(at, little);
  const token = { ...word(String(value), record, item), value };
  if (type === "i4" || !Number.isFinite(value)) return { ...token, kind: type === "i4" ? "integer" : "special" };
  return { ...token, kind: "real", unit: Math.max(SPACINGS[type][0] * Math.abs(value), SPACINGS[type][1]) };
}

function compareRecord(files: Framed[], index: number, layout: RecordLayout, judge: Judge, inField: boolean): void {
  const views = files.map(
    ({ records }) => new DataView(records[index].buffer, records[index].byteOffset, records[index].length),
  );
  const [first, second] = files.map(({ byteOrder }) => byteOrder === "little");
  const length = views[0].byteLength;
  let [at, item] = [0, 0];
  layout.forEach(({ count, type }, k) => {
    for (let left = k === layout.length - 1 ? Infinity : count; left > 0 && at < length; left--, at += SIZES[type]) {
      if (at + SIZES[type] > length)
        throw new InputError(
          `EXPECTED: record ${index + 1} has ${length} bytes, which the layout does not fit`,
          index + 1,
          at + 1,
        );
      item++;
      judge.compare(
        tokenAt(views[0], at, first, type, index + 1, item),
        tokenAt(views[1], at, second, type, index + 1, item),
        inField,
      );
    }
  });
}

function framed(name: string, source: Source): Framed {
  if (typeof source === "string")
    throw new TypeError(`${name} must be bytes, not a string, to be compared as unformatted`);
  return naming(name, () => recordsOf(joined(Array.from(chunksOf(source), (chunk) => chunk.slice()))));
}

export function diffUnformatted(
  expected: Source,
  actual: Source,
  layoutText: string,
  options: DiffOptions,
): DiffResult {
  const layoutOf = parseLayout(layoutText);
  const files = [framed("EXPECTED", expected), framed("ACTUAL", actual)];
  if (files[0].records.every(({ length }) => length === 0))
    throw new InputError("EXPECTED has nothing to compare: it is empty");
  const report = new Report(options.show, ["record", "item"]);
  const judge = new Judge(report, options, false);
  for (let index = 0; files.some(({ records }) => index < records.length); index++) {
    const [wanted, found] = files.map(
      ({ records }) => records[index] && word(`${records[index].length} bytes`, index + 1),
    );
    if (!wanted || !found) {
      report.add(wanted, found, () => (wanted ? "ACTUAL ends early" : "ACTUAL goes on after EXPECTED ends"));
      break;
    }
    judge.startField();
    if (wanted.text !== found.text) report.add(wanted, found, () => "the lengths differ");
    else compareRecord(files, index, layoutOf(index), judge, Boolean(options.upToConstant));
  }
  return report.result();
}
