// The meaning model as `analysis`, `flow` and `emit` see it: with intrinsic types only. These stages know nothing of
// derived types, and meet none, because the parser refuses TYPE. The casts here record that in one place.

import * as build from "../meaning/build";
import * as fold from "../meaning/fold";
import type * as model from "../meaning/model";
import * as walk from "../meaning/walk";

export type Narrowed<T> = T extends model.DerivedType
  ? never
  : T extends (...args: infer Args) => infer Result
    ? (...args: Narrowed<Args>) => Narrowed<Result>
    : { [Key in keyof T]: Narrowed<T[Key]> };

export const narrowed = <T>(value: T) => value as Narrowed<T>;

export type { CharacterType, NumericType, IntrinsicType as Type, Value } from "../meaning/model";
export type Bound = Narrowed<model.Bound>;
export type Variable = Narrowed<model.Variable>;
export type Area = Narrowed<model.Area>;
export type NamedConstant = Narrowed<model.NamedConstant>;
export type StatementFunction = Narrowed<model.StatementFunction>;
export type External = Narrowed<model.External>;
export type Namelist = Narrowed<model.Namelist>;
export type Format = Narrowed<model.Format>;
export type Constant = Narrowed<model.Constant>;
export type Designator = Narrowed<model.Designator>;
export type Argument = Narrowed<model.Argument>;
export type Call = Narrowed<model.Call>;
export type Expression = Narrowed<model.Expression>;
export type DoControl = Narrowed<model.DoControl>;
export type Item = Narrowed<model.Item>;
export type InputOutput = Narrowed<model.InputOutput>;
export type Editing = Narrowed<model.Editing>;
export type Simple = Narrowed<model.Simple>;
export type Statement = Narrowed<model.Statement>;
export type Entry = Narrowed<model.Entry>;
export type Unit = Narrowed<model.Unit>;
export type FileMeaning = Narrowed<model.FileMeaning>;
export type Compound<Body> = Narrowed<model.Compound<Body>>;

export const { binary, constant, designatorFor, difference, extentOf, literalOf, product, sum, tripCount } =
  narrowed(build);
export const { integerOf, valueOf } = narrowed(fold);
export const { bare, bodiesOf, eachExpression, eachStatement, expressionsOf, operandsOf } = narrowed(walk);
