// The transformational intrinsics that a constant expression may use.

import { compared, operated, valueAs } from "../values/arithmetic";
import { type Operator, sizeOf } from "../values/types";
import { textAs } from "./literals";
import type { Constant, Element, Expression, IntrinsicType, Value } from "./model";
import { extentsOf } from "./ranks";

/** A constant of any rank, with its elements in storage order. */
export interface Data {
  shape: number[];
  elements: Element[];
}

type Args = Record<string, Data | undefined>;
type Reference = Expression & { is: "array-intrinsic" };

const valuesOf = (data?: Data): Value[] => data?.elements.map((element) => (element as Constant).value) ?? [];
const sizeOfShape = (shape: number[]): number => shape.reduce((a, b) => a * b, 1);

function tabulated(
  shape: number[],
  elementAt: (index: number[], position: number) => Element | undefined,
): Data | undefined {
  const elements = Array.from({ length: sizeOfShape(shape) }, (_, position) =>
    elementAt(
      shape.map((extent, d) => Math.floor(position / sizeOfShape(shape.slice(0, d))) % extent),
      position,
    ),
  );
  return elements.every((element) => element !== undefined) ? { shape, elements } : undefined;
}

const positionOf = (index: number[], shape: number[]): number =>
  index.reduceRight((later, k, d) => k + shape[d] * later, 0);

const at = ({ shape, elements }: Data, index: number[]): Element =>
  elements[shape.length > 0 ? positionOf(index, shape) : 0];

const STEPS: Record<string, [Operator, Value] | undefined> = {
  sum: ["+", 0],
  product: ["*", 1],
  count: ["+", 0],
  all: ["and", true],
  any: ["or", false],
};

function combined(name: string, values: Value[], type: IntrinsicType): Value | undefined {
  const [operator, start] = STEPS[name] ?? [];
  if (!operator || start === undefined)
    return values.reduce<Value | undefined>(
      (best, x) => (best === undefined || compared(name === "maxval" ? ">" : "<", x, best) ? x : best),
      undefined,
    );
  const terms = name === "count" ? values.map((value) => valueAs(Number(value), type) as Value) : values;
  return terms.reduce<Value | undefined>(
    (total, x) => (total === undefined ? total : operated(operator, total, x, type)),
    typeof start === "boolean" ? start : valueAs(start, type),
  );
}

function reduction({ name, type }: Reference, { array, dim, mask }: Args): Data | undefined {
  const [source, d] = [(array ?? mask) as Data, Number(valuesOf(dim)[0]) - 1];
  const groups: Value[][] = Array.from({ length: dim ? sizeOfShape(source.shape.toSpliced(d, 1)) : 1 }, () => []);
  const shape = dim ? source.shape.toSpliced(d, 1) : [];
  tabulated(source.shape, (index) => {
    const element = at(source, index) as Constant;
    if (!array || !mask || (at(mask, index) as Constant).value)
      groups[dim ? positionOf(index.toSpliced(d, 1), shape) : 0].push(element.value);
    return element;
  });
  return tabulated(shape, (_, position) => {
    const value = combined(name, groups[position], type as IntrinsicType);
    return value === undefined ? undefined : { is: "constant", type, rank: 0, value };
  });
}

/** The bytes of a constant, as characters. */
function bytesOf({ type, value, hollerith }: Constant): string {
  if (typeof value === "string" || type.base === "character" || type.base === "derived") return String(value);
  if (hollerith !== undefined) return hollerith.padEnd(sizeOf(type));
  const view = new DataView(new ArrayBuffer(16));
  if (type.base === "integer" || type.base === "logical") view.setBigInt64(0, BigInt(value as bigint), true);
  else
    (typeof value === "object" ? [value.re, value.im] : [Number(value)]).forEach((part, k) =>
      view[type.kind === 4 ? "setFloat32" : "setFloat64"](k * type.kind, part, true),
    );
  return String.fromCharCode(...new Uint8Array(view.buffer, 0, sizeOf(type)));
}

function transfer(e: Reference, source: Data): Data | undefined {
  const [{ type }, shape] = [e, extentsOf(e)];
  // A LOGICAL constant holds only true or false, and would lose the other bits.
  if (type.base === "derived" || type.base === "logical" || e.args.source.type.base === "derived") return undefined;
  const [bytes, size] = [source.elements.map((element) => bytesOf(element as Constant)).join(""), sizeOf(type)];
  if (size === 0 || !shape.every((extent) => extent !== undefined)) return undefined;
  return tabulated(shape, (_, position) => {
    const value = bytes.slice(position * size, (position + 1) * size).padEnd(size, "\0");
    return type.base === "character" ? { is: "constant", type, rank: 0, value } : textAs(value, type);
  });
}

/** Gives undefined for a function that is left to the run. */
export function transformed(e: Reference, args: Args): Data | undefined {
  const [first] = Object.values(args) as Data[];
  const integer = (data?: Data) => Number(valuesOf(data)[0]);
  switch (e.name) {
    case "sum":
    case "product":
    case "count":
    case "all":
    case "any":
    case "maxval":
    case "minval":
      return reduction(e, args);
    case "size": {
      const value = valueAs(
        args.dim ? first.shape[integer(args.dim) - 1] : first.elements.length,
        e.type as IntrinsicType,
      );
      return value === undefined
        ? undefined
        : { shape: [], elements: [{ is: "constant", type: e.type, rank: 0, value }] };
    }
    case "transpose":
      return tabulated(first.shape.toReversed(), (index) => at(first, index.toReversed()));
    case "spread": {
      const d = integer(args.dim) - 1;
      return tabulated(first.shape.toSpliced(d, 0, Math.max(integer(args.ncopies), 0)), (index) =>
        at(first, index.toSpliced(d, 1)),
      );
    }
    case "reshape": {
      const [shape, pad] = [valuesOf(args.shape).map(Number), args.pad?.elements ?? []];
      const order = args.order ? valuesOf(args.order).map((d) => Number(d) - 1) : [...shape.keys()];
      return tabulated(shape, (index) => {
        const position = positionOf(
          order.map((d) => index[d]),
          order.map((d) => shape[d]),
        );
        return first.elements[position] ?? pad[(position - first.elements.length) % pad.length];
      });
    }
    case "pack": {
      const mask = valuesOf(args.mask);
      const kept = first.elements.filter((_, k) => mask[k % mask.length]);
      const elements = kept.concat(args.vector?.elements.slice(kept.length) ?? []);
      return { shape: [elements.length], elements };
    }
    case "transfer":
      return transfer(e, first);
    default:
      return undefined;
  }
}
