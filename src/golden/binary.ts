// Compares two unformatted files, each in either byte order. The last place of a real is its last bit.

import { type Source, chunksOf, joined } from "../fortran/io/decode";
import { InputError } from "../fortran/io/errors";
import { type ByteOrder, type Framed, recordsOf } from "../fortran/io/framing";
import { Judge } from "./judge";
import { type Layout, type RecordLayout, type ValueType, eachValue, parseLayout } from "./layout";
import { naming } from "./naming";
import type { DiffOptions } from "./options";
import { type DiffResult, Report } from "./report";
import { streamRecords } from "./stream";
import { Spread } from "./tables";
import { type Token, wordAt } from "./token";

/** For each type of real, the spacing of floating-point numbers at 1 and at 0. */
const SPACINGS = { r4: [1.1920928955078125e-7, 1.401298464324817e-45], r8: [Number.EPSILON, Number.MIN_VALUE] };

function tokenAt(view: DataView, at: number, little: boolean, type: ValueType, record: number, item: number): Token {
  if (type === "a") return wordAt(JSON.stringify(String.fromCharCode(view.getUint8(at))), record, item);
  if (type === "i8") return wordAt(String(view.getBigInt64(at, little)), record, item);
  const value =
    type === "i4"
      ? view.getInt32(at, little)
      : type === "r4"
        ? view.getFloat32(at, little)
        : view.getFloat64(at, little);
  const token = { ...wordAt(String(value), record, item), value };
  if (type === "i4" || !Number.isFinite(value)) return { ...token, kind: type === "i4" ? "integer" : "special" };
  return { ...token, kind: "real", unit: Math.max(SPACINGS[type][0] * Math.abs(value), SPACINGS[type][1]) };
}

function compareRecord(files: Framed[], index: number, layout: RecordLayout, judge: Judge, shifted: boolean): void {
  const [wanted, found] = files.map(({ records: { [index]: bytes }, byteOrder }) => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return (at: number, type: ValueType, item: number) =>
      tokenAt(view, at, byteOrder === "little", type, index + 1, item);
  });
  const { length } = files[0].records[index];
  let spread: Spread | undefined;
  const record = () => {
    if (spread) return spread;
    const all = new Spread();
    eachValue(layout, length, (at, type, item) => all.add(wanted(at, type, item)));
    return (spread = all);
  };
  const around = { column: record, row: record };
  const end = eachValue(layout, length, (at, type, item) =>
    judge.compare(wanted(at, type, item), found(at, type, item), around, shifted ? index : undefined),
  );
  if (end < length)
    throw new InputError(
      `EXPECTED: record ${index + 1} has ${length} bytes, which the layout does not fit`,
      index + 1,
      end + 1,
    );
}

export const isBinary = ({ unformatted, stream }: DiffOptions): boolean => (unformatted ?? stream) !== undefined;

function framed(name: string, source: Source, layout: Layout, options: DiffOptions, order?: ByteOrder): Framed {
  if (typeof source === "string")
    throw new TypeError(`${name} must be bytes, not a string, to be compared as unformatted`);
  const bytes = joined(Array.from(chunksOf(source), (chunk) => chunk.slice()));
  if (options.stream !== undefined) return streamRecords(bytes, layout, options.recordLength, order);
  return naming(name, () => recordsOf(bytes, order));
}

export function diffBinary(expected: Source, actual: Source, options: DiffOptions): DiffResult {
  const layout = parseLayout(options.unformatted ?? options.stream ?? "");
  const [first, second = first] = [options.byteOrder].flat();
  const files = [
    framed("EXPECTED", expected, layout, options, first),
    framed("ACTUAL", actual, layout, options, second),
  ];
  if (files[0].records.every(({ length }) => length === 0))
    throw new InputError("EXPECTED has nothing to compare: it is empty");
  const report = new Report(options.show, ["record", "item"]);
  const judge = new Judge(report, options, false);
  for (let index = 0; files.some(({ records }) => index < records.length); index++) {
    const [wanted, found] = files.map(
      ({ records }) => records[index] && wordAt(`${records[index].length} bytes`, index + 1),
    );
    if (!wanted || !found) {
      report.add(wanted, found, () => (wanted ? "ACTUAL ends early" : "ACTUAL goes on after EXPECTED ends"));
      break;
    }
    if (wanted.text !== found.text) report.add(wanted, found, () => "the lengths differ");
    else compareRecord(files, index, layout.of(index), judge, Boolean(options.upToConstant));
  }
  judge.finish();
  return report.result();
}
