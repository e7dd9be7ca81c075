// The rules that records and views must keep. Each function gives the rules that one node breaks.

import { sameKind } from "../values/types";
import { integerOf } from "./evaluate";
import type { Expression, PrimitiveCall, Variable } from "./index";
import { hasSideEffects, isIndirect } from "./walk";

export const isIndex = ({ type }: Expression): boolean => type.base === "integer" && type.kind === 4;

const unless = (holds: boolean, fault: string): string[] => (holds ? [] : [fault]);

export function faultsOfWithin(variable: Variable, within: Expression | undefined): string[] {
  const { name, role, type, bounds } = variable;
  if (!within) return unless(!isIndirect(variable), `the ${role} ${name} is within nothing`);
  const outer = within.type;
  if (role === "field")
    return unless(
      within.is === "place" && outer.base === "record" && outer.fields.includes(variable),
      `${name} is not a field of what it is within`,
    );
  if (role !== "referent" || outer.base !== "view") return [`${name} is not a field, nor a referent within a view`];
  return [
    ...unless(sameKind(outer.of, type) && outer.rank === bounds.length, `${name} does not suit its view`),
    ...unless(!hasSideEffects(within), `the view of ${name} has side effects`),
  ];
}

function faultsOfPrimitive({ name, args, type }: PrimitiveCall): string[] {
  const [view, ...rest] = args;
  const isOnViews = ["lower", "extent", "stride", "isNull", "sameStart", "rebase"].includes(name);
  if (view.type.base !== "view") return unless(!isOnViews, `${name} is not given a view`);
  const { rank, of } = view.type;
  if (name === "lower" || name === "extent" || name === "stride") {
    const d = rest.length === 1 ? (integerOf(rest[0]) ?? -1) : -1;
    return unless(d >= 0 && d < rank, `${name} is not given one of its view's dimensions`);
  }
  if (name === "rebase")
    return unless(rest.length === rank && rest.every(isIndex) && sameKind(type, view.type), "rebase has wrong bounds");
  if (name === "sameStart") return unless(rest[0]?.type.base === "view", "sameStart is not given two views");
  return unless(
    name === "isNull" || name === "merge" || (name === "len" && of.base === "character"),
    `${name} does not take a view`,
  );
}

/** Whether an expression is a place that lies at least so many fields deep in a record. */
const liesIn = (e: Expression | undefined, depth = 0): boolean =>
  e?.is === "place" && (depth === 0 || (e.variable.role === "field" && liesIn(e.within, depth - 1)));

export function faultsOfView(e: Expression): string[] {
  if (e.is === "primitive") return faultsOfPrimitive(e);
  if (e.is !== "view" && e.is !== "allocate") return [];
  const { of, rank } = e.type;
  const bounds = e.dimensions.flatMap((dimension) => Object.values(dimension) as Expression[]);
  const isDeferred = of.base === "character" && of.length === undefined;
  return [
    ...unless(e.dimensions.length === rank, "a view has the wrong number of dimensions"),
    ...unless(bounds.every(isIndex), "a view has a bound that is not a default integer"),
    ...(e.is === "view"
      ? unless(
          sameKind(e.origin.type, of) && (rank === 0 || !e.origin.substring) && liesIn(e.origin, e.depth),
          "a view does not suit its origin",
        )
      : unless(!isDeferred || e.length !== undefined, "allocated characters have no length")),
  ];
}
