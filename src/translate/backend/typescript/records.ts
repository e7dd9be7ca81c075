// Declares each record type as an interface, with a function that makes a record of zeros.

import { constant } from "../../ir/build";
import { valueOf } from "../../ir/evaluate";
import type { Expression, Routine, Variable } from "../../ir/index";
import type { RecordType } from "../../values/types";
import { allocationOf } from "./allocation";
import { Context } from "./context";
import { translate } from "./expressions";
import { importsOf } from "./imports";
import { declaredAccess } from "./parts";
import type { File, Port } from "./port";
import { BLANK_LINE, comment, literal } from "./tree/build";
import type { Step } from "./tree/nodes";
import { heldAs, valueTypeOf } from "./types";

/** The other records that a record holds or points to. */
const recordsIn = ({ fields }: RecordType): RecordType[] =>
  fields.flatMap(({ type }) => {
    const held = type.base === "view" ? type.of : type;
    return held.base === "record" ? [held] : [];
  });

/** Gives a test of whether a file imports itself by way of others. It must be made once the routines have been written. */
export function findCircles(port: Port): (file: File) => boolean {
  const bySpecifier = new Map(port.sources.map((file) => [file.specifier, file]));
  const imports = new Map(
    port.sources.map((file) => [file, importsOf(file.steps).flatMap(([module]) => bySpecifier.get(module) ?? [])]),
  );
  for (const record of port.program.records)
    imports.get(port.records.of(record).file)?.push(...recordsIn(record).map((one) => port.records.of(one).file));
  return (file) => {
    const reached = new Set(imports.get(file)?.filter((other) => other !== file));
    for (const other of reached) for (const next of imports.get(other) ?? []) reached.add(next);
    return reached.has(file);
  };
}

function withLiteralBounds(field: Variable): Variable {
  const folded = (bound: Expression) => constant(Number(valueOf(bound)));
  return {
    ...field,
    bounds: field.bounds.map(({ lower, upper }) => ({ lower: folded(lower), upper: upper && folded(upper) })),
  };
}

/**
 * In a circle of imports, another file may make a record before this one has started, and so before it has copied its
 * named constants. The function then does without them.
 */
export function recordDeclarations(record: RecordType, routine: Routine, isInCircle: boolean, port: Port): Step[] {
  const { at, fields } = record;
  const { file, type, maker } = port.records.of(record);
  const context = new Context(port, file, routine, translate);
  const formOf = (field: Variable) => port.representation.layoutOf(field).form;
  const members = fields.map((field) => ({
    ...port.remarks.on(field),
    key: field.name,
    type: heldAs(field.type, formOf(field), port),
  }));
  const properties = (isInCircle ? fields.map(withLiteralBounds) : fields).map((field, k) => {
    const access = declaredAccess(field, formOf(fields[k]), literal(undefined));
    return { key: field.name, value: allocationOf({ ...field, initial: [] }, access, context) };
  });
  const body: Step[] = [{ at, is: "return", value: { is: "object", properties } }];
  const { above = [], note } = port.remarks.on(record);
  return [
    ...[...above, ...(note ? [note] : [])].map((text) => comment(text)),
    { at, is: "interface", binding: type, members, exported: true },
    BLANK_LINE,
    { at, is: "function", binding: maker, parameters: [], returns: valueTypeOf(record, port), body, exported: true },
    BLANK_LINE,
  ];
}
