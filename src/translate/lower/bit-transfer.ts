// TRANSFER. A number shows its bytes through storage that it shares with them, as under EQUIVALENCE.

import { Refusal } from "../diagnostics";
import { addTemporary, binary, constant, convert, placeOf, primitive, pureCall } from "../ir/build";
import type * as ir from "../ir/index";
import { product, sum } from "../ir/index-arithmetic";
import { layoutOf, storageSizeOf } from "../meaning/layout";
import type * as model from "../meaning/model";
import { isDynamic } from "../meaning/ranks";
import { INTEGER, type NumericType, type Type, sizeOf as bytesIn } from "../values/types";
import type { Context } from "./context";
import { copied, stored, temporary } from "./copies";
import { componentElements } from "./designators";
import {
  type Elements,
  atLeastZero,
  eachIndex,
  fixed,
  lengthOfElements,
  one,
  scalarElements,
  sizeOf,
  textLength,
} from "./elements";
import { typeOf } from "./representation";
import { addArea } from "./variables";

const BYTE: NumericType = { base: "integer", kind: 1 };

/** Two variables in the same storage. The second is an array if it has a `count`. */
function overlay(first: Type, second: Type, count: number | undefined, { routine }: Context): ir.Variable[] {
  const variables = [addTemporary(routine, "value", first), addTemporary(routine, "bits", second)];
  if (count) variables[1].bounds = [{ lower: one(), upper: constant(count) }];
  for (const variable of variables) variable.storageClass = "static";
  addArea(
    routine,
    variables.map((variable) => [variable, 0]),
    bytesIn(first),
  );
  return variables;
}

/** Moves values to or from some bytes, from an offset that it advances. */
class Bytes {
  constructor(
    private readonly bytes: Elements,
    private readonly offset: ir.Place,
    private readonly direction: "from" | "to",
    private readonly context: Context,
  ) {}

  private exchange(
    count: ir.Expression,
    load: (k: ir.Expression) => ir.Expression,
    save: (k: ir.Expression, byte: ir.Expression) => void,
  ): void {
    const { context, offset } = this;
    context.repeat(count, (k) => {
      const byte = this.bytes.at([sum(offset, k)]) as ir.Place;
      if (this.direction === "to") context.assign(byte, load(k));
      else save(k, byte);
    });
    context.assign(offset, sum(offset, count));
  }

  private text(place: ir.Place): void {
    const start = place.substring?.first ?? one();
    const character = (k: ir.Expression): ir.Place => {
      const position = sum(start, sum(k, constant(-1)));
      return { ...place, type: { base: "character", length: 1 }, substring: { first: position, last: position } };
    };
    const code = (byte: ir.Expression) => primitive("iand", [convert(byte, INTEGER), constant(255)]);
    this.exchange(
      textLength(place),
      (k) => primitive("ichar", [character(k)], INTEGER),
      (k, byte) => this.context.assign(character(k), pureCall("char", [code(byte)], { base: "character", length: 1 })),
    );
  }

  private record(record: ir.Expression, type: model.DerivedType): void {
    const { context, offset } = this;
    const [{ offsets, bytes }, start] = [layoutOf(type), context.hold(offset, "start")];
    type.components.forEach((component, k) => {
      if (isDynamic(component))
        throw new Refusal(
          "unsupported-feature",
          "TRANSFER of a type with pointer or allocatable components is not supported.",
        );
      context.assign(offset, sum(start, constant(offsets[k])));
      this.move(componentElements(component, record, context));
    });
    context.assign(offset, sum(start, constant(bytes)));
  }

  move({ type, extents, at }: Elements): void {
    const { context, direction } = this;
    eachIndex(extents, context, (index) => {
      const element = at(index);
      if (type.base === "derived") return this.record(element, type);
      if (type.base === "character")
        return this.text(
          (element.is === "place"
            ? element
            : copied(scalarElements(type, context.once(element, "text")), context).at([])) as ir.Place,
        );
      const [value, bits] = overlay(type, BYTE, bytesIn(type), context);
      if (direction === "to") context.assign(placeOf(value), element);
      this.exchange(
        constant(bytesIn(type)),
        (k) => placeOf(bits, [k]),
        (k, byte) => context.assign(placeOf(bits, [k]), byte),
      );
      if (direction === "from") context.assign(element as ir.Place, placeOf(value));
    });
  }
}

export function transferElements(
  { type, rank, args }: model.Expression & { is: "array-intrinsic" },
  context: Context,
): Elements {
  const isNumber = ({ base }: model.Type) => base !== "character" && base !== "derived";
  const from = args.source.type;
  if (
    rank + args.source.rank === 0 &&
    isNumber(from) &&
    isNumber(type) &&
    storageSizeOf(from) === storageSizeOf(type)
  ) {
    const [value, bits] = overlay(typeOf(from), typeOf(type), undefined, context);
    context.assign(placeOf(value), context.expression(args.source));
    return scalarElements(type, placeOf(bits));
  }
  const source = stored(context.elements(args.source), context);
  const length =
    type.base !== "character"
      ? undefined
      : context.expression({ is: "intrinsic", type: INTEGER, rank: 0, name: "len", args: [args.mold] });
  const each = length ? fixed(length, "length", context) : constant(storageSizeOf(type));
  const given = product(sizeOf(source.extents), lengthOfElements(source, context) ?? constant(storageSizeOf(from)));
  const enough = binary("/", sum(given, sum(each, constant(-1))), primitive("max", [each, one()]));
  const extents =
    rank === 0
      ? []
      : [atLeastZero(args.size ? fixed(convert(context.expression(args.size), INTEGER), "size", context) : enough)];
  const result = temporary("values", type, extents, length && each, context);
  const bytes = temporary(
    "bytes",
    BYTE,
    [primitive("max", [given, product(sizeOf(result.extents), each)])],
    undefined,
    context,
  );
  new Bytes(bytes, context.hold(constant(0), "offset"), "to", context).move(source);
  new Bytes(bytes, context.hold(constant(0), "offset"), "from", context).move(result);
  return result;
}
