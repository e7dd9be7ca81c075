// Has the host write the values with which variables in memory start.

import type { Constant, InitialRun } from "../../ir/index";
import type { Type } from "../../values/types";
import type { Memory } from "./host/memory";
import { offsetOf, widthOf } from "./layout";

const isZero = (value: InitialRun["value"]): boolean =>
  value.is === "record"
    ? value.fields.every((runs) => runs.every((run) => isZero(run.value)))
    : value.bits === undefined && (Object.is(value.value, 0) || value.value === false);

function setConstant(type: Type, { value, bits }: Constant, address: number, memory: Memory): void {
  if (bits === undefined) return memory.set(type, address, value);
  for (let b = 0; b < widthOf(type); b++) memory.bytes[address + b] = Number(BigInt.asUintN(8, bits >> BigInt(8 * b)));
}

export function initialise(type: Type, runs: InitialRun[], address: number, memory: Memory): void {
  const size = widthOf(type);
  for (const { start, count, value } of runs) {
    const first = address + start * size;
    // Memory starts as zeros, and costs nothing until it is touched.
    if (isZero(value) && !memory.bytes.subarray(first, first + count * size).some(Boolean)) continue;
    for (let k = 0, at = first; k < count; k++, at += size)
      if (value.is === "constant") setConstant(type, value, at, memory);
      else if (type.base === "record")
        type.fields.forEach((field, f) => initialise(field.type, value.fields[f], at + offsetOf(field, type), memory));
  }
}
