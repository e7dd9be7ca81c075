// Has the host write the values with which variables in memory start.

import type { Constant, InitialRun, Variable } from "../../ir/index";
import type { Type } from "../../values/types";
import type { Memory } from "./host/memory";
import { offsetOf, widthOf } from "./layout";

function isZero(initial: InitialRun["value"]): boolean {
  if (initial.is === "record") return initial.fields.every(areZero);
  const { value, bits } = initial;
  const parts = typeof value === "object" ? [value.re, value.im] : [value];
  return bits === undefined && parts.every((part) => Object.is(part, 0) || part === 0n || part === false);
}

const areZero = (runs: InitialRun[]): boolean => runs.every(({ value }) => isZero(value));

/** Memory starts as zeros, so zeros need writing only where another variable may have given the same bytes a value. */
export function needsInitialising({ initial, shared }: Variable): boolean {
  const isAlone = !shared || (shared.area.block?.owner !== undefined && shared.area.members.length === 1);
  return isAlone ? !areZero(initial) : initial.length > 0;
}

function setConstant(type: Type, { value, bits }: Constant, address: number, memory: Memory): void {
  if (bits === undefined) return memory.set(type, address, value);
  for (let b = 0; b < widthOf(type); b++) memory.bytes[address + b] = Number(BigInt.asUintN(8, bits >> BigInt(8 * b)));
}

export function initialise(type: Type, runs: InitialRun[], address: number, memory: Memory): void {
  const size = widthOf(type);
  for (const { start, count, value } of runs) {
    const first = address + start * size;
    // A record's constant may leave out fields that another run has set.
    if (value.is === "constant" && isZero(value)) {
      memory.clearSparingly(first, first + count * size);
      continue;
    }
    for (let k = 0, at = first; k < count; k++, at += size)
      if (value.is === "constant") setConstant(type, value, at, memory);
      else if (type.base === "record")
        type.fields.forEach((field, f) => initialise(field.type, value.fields[f], at + offsetOf(field, type), memory));
  }
}
