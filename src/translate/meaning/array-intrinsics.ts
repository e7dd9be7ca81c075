// The intrinsic functions that are not elemental: inquiries about arrays and pointers, reductions and transformations.

import { Refusal } from "../diagnostics";
import { parametersOf } from "../intrinsics/table";
import type { Actual } from "../syntax/tree";
import { dataOf, folded } from "./constant-arrays";
import { integerOf } from "./fold";
import { intrinsicArgumentError, intrinsicArguments } from "./intrinsic-arguments";
import { storageSizeOf } from "./layout";
import { typeOfKind } from "./literals";
import type { Expression, NumericType, Type } from "./model";
import { binary, converted } from "./operations";
import { type Extents, checkConformance, extentsOf, isAssumedSize, isDynamic, knownExtents } from "./ranks";
import { pointerOf, scalar, sizeOfShape, wholeOf, withShape } from "./ranks";
import type { Symbols } from "./symbols";
import { INTEGER, LOGICAL, integerConstant, isNumber, sameKind, widerType } from "./types";

type Args = Record<string, Expression>;

interface Row {
  /** These are written as in `FunctionRow`, with the letter t for a derived type. */
  parameters: string;
  /** Gives the type and the extents of the result, or an expression that stands for it. `integer` has the KIND. */
  result(args: Args, integer: NumericType, refuse: (problem: string) => never): [Type, Extents] | Expression;
}

const ANY = "irzlct";

const unknown = (rank: number): Extents => Array<undefined>(rank).fill(undefined);

/** The extents that are left once the dimension DIM has been reduced. */
function reduced(array: Expression, dim?: Expression): Extents {
  const d = dim && integerOf(dim);
  return !dim ? [] : d === undefined ? unknown(array.rank - 1) : extentsOf(array).toSpliced(d - 1, 1);
}

const node = (name: string, args: Args, type: Type, rank = 0): Expression => ({
  is: "array-intrinsic",
  type,
  rank,
  name,
  args,
});

const integerAs = (value: number, type: Type): Expression => converted(integerConstant(value), type);

/** SIZE, LBOUND or UBOUND of one dimension, as a constant if it is one. */
function inquiry(name: string, array: Expression, dim: Expression, type: NumericType): Expression {
  const [d, whole] = [integerOf(dim), wholeOf(array)];
  if (d === array.rank && name !== "lbound") withShape(array);
  const extent = d === undefined ? undefined : extentsOf(array)[d - 1];
  const declared = whole && !isDynamic(whole) && d !== undefined ? integerOf(whole.bounds[d - 1].lower) : undefined;
  const isOpen = d === array.rank && isAssumedSize(array);
  const lower = !whole || extent === 0 || declared === 1 ? 1 : extent !== undefined || isOpen ? declared : undefined;
  const upper = lower === undefined || extent === undefined ? undefined : lower + extent - 1;
  const value = name === "size" ? extent : name === "lbound" ? lower : upper;
  return value === undefined
    ? node(name === "ubound" && lower === 1 ? "size" : name, { array, dim }, type)
    : integerAs(value, type);
}

function eachDimension(name: string, array: Expression, type: NumericType): Expression {
  const items = unknown(array.rank).map((_, d) => inquiry(name, array, integerConstant(d + 1), type));
  return { is: "array", type, rank: 1, items };
}

const bound = (name: string): Row => ({
  parameters: `array:${ANY}[] dim:i? kind:i?`,
  result: ({ array, dim }, type) => (dim ? inquiry(name, array, dim, type) : eachDimension(name, array, type)),
});

const reduction = (takes: string): Row => ({
  parameters: `array:${takes}[] dim:i? mask:l[?]?`,
  result: ({ array, dim }) => [array.type, reduced(array, dim)],
});

const ofMask: Row = { parameters: "mask:l[] dim:i?", result: ({ mask, dim }) => [mask.type, reduced(mask, dim)] };

const location = (more = ""): Row => ({
  parameters: `array:${more ? "irzlc" : "irc"}[] ${more} dim:i? mask:l[?]? kind:i? back:l?`,
  result: ({ array, dim }, type) => [type, dim ? reduced(array, dim) : [array.rank]],
});

function productType(a: Expression, b: Expression, refuse: (problem: string) => never): NumericType {
  if (isNumber(a.type) !== isNumber(b.type)) refuse("needs two numbers or two LOGICAL arrays");
  return widerType(a.type as NumericType, b.type as NumericType);
}

function transferred({ source, mold, size }: Args): [Type, Extents] {
  if (!size && mold.rank === 0) return [mold.type, []];
  const [each, count] = [storageSizeOf(mold.type), sizeOfShape(extentsOf(source))];
  const bytes = (count ?? 0) * storageSizeOf(source.type);
  return [mold.type, [size ? integerOf(size) : bytes && each ? Math.ceil(bytes / each) : undefined]];
}

const rows = (): Record<string, Row | undefined> => ({
  size: {
    parameters: `array:${ANY}[] dim:i? kind:i?`,
    result({ array, dim }, type) {
      if (dim) return inquiry("size", array, dim, type);
      const size = sizeOfShape(extentsOf(withShape(array)));
      return size === undefined ? [type, []] : integerAs(size, type);
    },
  },
  lbound: bound("lbound"),
  ubound: bound("ubound"),
  shape: { parameters: `source:${ANY}[?] kind:i?`, result: ({ source }, type) => eachDimension("size", source, type) },
  rank: { parameters: `a:${ANY}[?]`, result: ({ a }) => integerConstant(a.rank) },
  storage_size: {
    parameters: `a:${ANY}[?] kind:i?`,
    result: ({ a }, type) =>
      a.type.base === "character"
        ? binary("*", integerAs(8, type), { is: "intrinsic", type: INTEGER, rank: 0, name: "len", args: [a] })
        : integerAs(8 * storageSizeOf(a.type), type),
  },
  allocated: {
    parameters: `array:${ANY}[?]? scalar:${ANY}?`,
    result: ({ array, scalar }, _, refuse) =>
      (array ?? scalar) && wholeOf(array ?? scalar)?.allocatable
        ? node("allocated", { array: array ?? scalar }, LOGICAL)
        : refuse("needs something ALLOCATABLE"),
  },
  associated: {
    parameters: `pointer:${ANY}[?] target:${ANY}[?]?`,
    result: ({ pointer }, _, refuse) =>
      pointerOf(pointer) || pointer.is === "null" ? [LOGICAL, []] : refuse("needs a POINTER"),
  },
  null: {
    parameters: `mold:${ANY}[?]?`,
    result: ({ mold }) => ({ is: "null", type: mold?.type ?? LOGICAL, rank: mold?.rank ?? 0, isTypeless: !mold }),
  },

  sum: reduction("irz"),
  product: reduction("irz"),
  maxval: reduction("irc"),
  minval: reduction("irc"),
  iall: reduction("i"),
  iany: reduction("i"),
  iparity: reduction("i"),
  all: ofMask,
  any: ofMask,
  parity: ofMask,
  count: { parameters: "mask:l[] dim:i? kind:i?", result: ({ mask, dim }, type) => [type, reduced(mask, dim)] },
  norm2: { parameters: "x:r[] dim:i?", result: ({ x, dim }) => [x.type, reduced(x, dim)] },
  maxloc: location(),
  minloc: location(),
  findloc: location("value:irzlc"),
  dot_product: {
    parameters: "vector_a:irzl[] vector_b:irzl[]",
    result({ vector_a: a, vector_b: b }, _, refuse) {
      const type = productType(a, b, refuse);
      if (a.rank !== 1 || b.rank !== 1) refuse("needs two vectors");
      if (type.base === "logical") return node("any", { mask: binary("and", a, b) }, type);
      const left: Expression =
        a.type.base === "complex" ? { is: "intrinsic", type: a.type, rank: 1, name: "conjg", args: [a] } : a;
      return node("sum", { array: binary("*", left, b) }, type);
    },
  },
  matmul: {
    parameters: "matrix_a:irzl[] matrix_b:irzl[]",
    result({ matrix_a: a, matrix_b: b }, _, refuse) {
      if (a.rank > 2 || b.rank > 2 || a.rank + b.rank === 2) refuse("needs a matrix, and a matrix or a vector");
      return [productType(a, b, refuse), [...extentsOf(a).slice(0, -1), ...extentsOf(b).slice(1)]];
    },
  },

  transpose: {
    parameters: `matrix:${ANY}[]`,
    result: ({ matrix }, _, refuse) =>
      matrix.rank === 2 ? [matrix.type, extentsOf(matrix).toReversed()] : refuse("needs a matrix"),
  },
  spread: {
    parameters: `source:${ANY}[?] dim:i ncopies:i`,
    result({ source, dim, ncopies }) {
      const [d, copies] = [integerOf(dim), integerOf(ncopies)];
      return [
        source.type,
        d ? extentsOf(source).toSpliced(d - 1, 0, copies && Math.max(copies, 0)) : unknown(source.rank + 1),
      ];
    },
  },
  reshape: {
    parameters: `source:${ANY}[] shape:i[] pad:${ANY}[]? order:i[]?`,
    result({ source, shape }, _, refuse) {
      const rank = extentsOf(shape)[0] ?? refuse("needs a SHAPE whose size is constant");
      const extents = dataOf(shape)?.elements.map((one) => (one.is === "constant" ? Number(one.value) : undefined));
      return [source.type, extents ?? unknown(rank)];
    },
  },
  cshift: { parameters: `array:${ANY}[] shift:i[?] dim:i?`, result: ({ array }) => [array.type, extentsOf(array)] },
  eoshift: {
    parameters: `array:${ANY}[] shift:i[?] boundary:${ANY}[?]? dim:i?`,
    result: ({ array }) => [array.type, extentsOf(array)],
  },
  pack: {
    parameters: `array:${ANY}[] mask:l[?] vector:${ANY}[]?`,
    result: ({ array, vector }) => [array.type, vector ? extentsOf(vector) : unknown(1)],
  },
  unpack: {
    parameters: `vector:${ANY}[] mask:l[] field:${ANY}[?]`,
    result: ({ vector, mask }) => [vector.type, extentsOf(mask)],
  },
  transfer: { parameters: `source:${ANY}[?] mold:${ANY}[?] size:i?`, result: transferred },
  present: { parameters: "", result: () => [LOGICAL, []] },
});

let table: ReturnType<typeof rows> | undefined;

const rowOf = (name: string): Row | undefined => (Object.hasOwn((table ??= rows()), name) ? table[name] : undefined);

export const isArrayIntrinsic = (name: string): boolean => rowOf(name) !== undefined;

function presence([actual, ...more]: Actual[], symbols: Symbols): Expression {
  const dummy =
    actual?.value.is === "name" && more.length === 0
      ? (symbols.lookup(actual.value.name) ?? symbols.variable(actual.value.name))
      : undefined;
  if ((dummy?.is !== "variable" && dummy?.is !== "external") || !dummy.optional)
    throw intrinsicArgumentError("present", "needs an OPTIONAL argument");
  return { is: "present", type: LOGICAL, rank: 0, dummy };
}

function argumentsOf(name: string, { parameters: text }: Row, actuals: Actual[], symbols: Symbols): Args {
  const parameters = parametersOf(text);
  const position = parameters.findIndex(({ keyword }, k) => keyword === "dim" && parameters[k + 1]?.keyword === "mask");
  const { keyword, value } = actuals[position] ?? {};
  // A MASK may stand in the place of DIM, and only its type tells them apart.
  const isMask =
    value &&
    !keyword &&
    value.is !== "range" &&
    value.is !== "star" &&
    value.is !== "label" &&
    symbols.expression(value).type.base === "logical";
  const args = intrinsicArguments(name, isMask ? parameters.toSpliced(position, 1) : parameters, actuals, symbols);
  return Object.fromEntries(args);
}

function resolved(name: string, row: Row, actuals: Actual[], symbols: Symbols): Expression {
  if (name === "present") return presence(actuals, symbols);
  const refuse = (problem: string): never => {
    throw intrinsicArgumentError(name, problem);
  };
  const { kind, ...args } = argumentsOf(name, row, actuals, symbols);
  const [first] = Object.values(args);
  const d = args.dim && integerOf(scalar(args.dim));
  if (d !== undefined && (d < 1 || d > first.rank + Number(name === "spread")))
    refuse(`has no dimension ${d} to work on`);
  if (!["size", "lbound", "ubound"].includes(name)) Object.values(args).forEach(withShape);
  if (args.array && args.mask) checkConformance(args.array, args.mask);
  for (const other of [args.pad, args.boundary, args.field, args.vector])
    if (other && !sameKind(other.type, first.type)) refuse("needs arguments of one type");
  const result = row.result(args, kind ? typeOfKind("integer", integerOf(kind)) : INTEGER, refuse);
  if (!Array.isArray(result)) return folded(result);
  const [type, extents] = result;
  const e = node(name, args, type, extents.length);
  knownExtents.set(e, extents);
  return folded(e);
}

/** Gives undefined if the sources have a function of this name, which an older program means if it is not INTRINSIC. */
export function arrayIntrinsicReference(name: string, actuals: Actual[], symbols: Symbols): Expression | undefined {
  const mayYield = symbols.defined.has(name) && !symbols.isDeclaredIntrinsic(name);
  const isTyped = symbols.resolve(name)?.type !== undefined && !symbols.isDeclaredIntrinsic(name);
  if (mayYield && (isTyped || !symbols.implicitNone)) return undefined;
  try {
    return resolved(name, rowOf(name) as Row, actuals, symbols);
  } catch (error) {
    if (error instanceof Refusal && (mayYield || isTyped)) return undefined;
    throw error;
  }
}
