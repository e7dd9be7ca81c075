// Where gfortran puts the components of a derived type, which TRANSFER and SIZEOF can see.

import { kindOf, sizeOf } from "../values/types";
import type { DerivedType, Type, Variable } from "./model";
import { elementsOf, isDynamic } from "./ranks";

/** The bytes of an address, and those of the descriptor of an array: a head, and three numbers for each dimension. */
const [ADDRESS, HEAD, DIMENSION] = [8, 40, 24];

interface Layout {
  offsets: number[];
  bytes: number;
  alignment: number;
}

const layouts = new WeakMap<DerivedType, Layout>();

const roundedUp = (bytes: number, alignment: number): number => alignment * Math.ceil(bytes / alignment);

function needsOf(component: Variable): Omit<Layout, "offsets"> {
  const { type, bounds } = component;
  if (isDynamic(component))
    return { bytes: bounds.length > 0 ? HEAD + DIMENSION * bounds.length : ADDRESS, alignment: ADDRESS };
  const alignment = type.base === "derived" ? layoutOf(type).alignment : kindOf(type);
  return { bytes: storageSizeOf(type) * (elementsOf(component) ?? 0), alignment };
}

export function layoutOf(type: DerivedType): Layout {
  const known = layouts.get(type);
  if (known) return known;
  let [end, alignment] = [0, 1];
  const offsets = type.components.map(needsOf).map((needs) => {
    const offset = roundedUp(end, needs.alignment);
    [end, alignment] = [offset + needs.bytes, Math.max(alignment, needs.alignment)];
    return offset;
  });
  const layout = { offsets, bytes: roundedUp(end, alignment), alignment };
  layouts.set(type, layout);
  return layout;
}

/** The bytes of one value, or 0 for characters whose length is known only at run time. */
export const storageSizeOf = (type: Type): number => (type.base === "derived" ? layoutOf(type).bytes : sizeOf(type));
