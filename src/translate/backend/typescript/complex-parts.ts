// Writes a COMPLEX assignment out on real and imaginary parts, because an object for each operation makes a loop several
// times slower. The operations are those of the run-time's `cadd`, `cmul` and so on, so the bits are the same.

import type { Binary, Expression, Place, StatementOf } from "../../ir/index";
import { hasSideEffects } from "../../ir/walk";
import { type Type, kindOf } from "../../values/types";
import { startOf } from "./access";
import type { Context, Unrounded } from "./context";
import { conversion } from "./conversions";
import { guardedIndex } from "./guards";
import { isRounding } from "./imports";
import { constantNode } from "./literals";
import { camelCase } from "./names";
import { exact, rounded, unrounded } from "./operands";
import { accessTo } from "./parts";
import { assign, binary, element, isLiteral, literal, member, name, unary } from "./tree/build";
import type { Node } from "./tree/nodes";
import { childrenOf, sameNode } from "./tree/walk";

type Pair<Part> = [re: Part, im: Part];
type Assignment = StatementOf<"assignment">;

const SUFFIXES: Pair<string> = ["re", "im"];

const both = <From, To>([re, im]: Pair<From>, change: (part: From, k: number) => To): Pair<To> => [
  change(re, 0),
  change(im, 1),
];

const asExact = (nodes: Pair<Node>): Pair<Unrounded> => both(nodes, (node) => ({ node }));
const partType = (type: Type): Type => ({ base: "real", kind: kindOf(type) === 8 ? 8 : 4 });
const isOperation = (e: Expression): boolean => e.is === "binary" || e.is === "negate";
const isPlain = (node: Node): boolean =>
  node.is === "name" || node.is === "literal" || (node.is === "member" && node.object.is === "name");

/** The name of a referent may be a whole path. */
const lastNameOf = ({ variable }: Place): string => /[a-z][\w$]*(?=[^a-z]*$)/i.exec(variable.name)?.[0] ?? "element";

/** What to call a factor that has to be held, or one part of it. */
function hintFor(e: Expression, part?: string): string {
  if (e.is === "convert") return hintFor(e.operand, part);
  if (e.is === "place") return camelCase(lastNameOf(e), part ?? "value");
  return part ? camelCase("factor", part) : "factor";
}

class PartWriter {
  /** The values that this statement has put in constants. */
  private readonly held: { value: Node; copy: Node }[] = [];

  constructor(private readonly context: Context) {}

  /** Something that gives the value and is cheap to repeat. */
  private hold(value: Node, hint: string): Node {
    if (isPlain(value)) return value;
    return this.held.find((one) => sameNode(one.value, value))?.copy ?? this.copy(value, hint);
  }

  private copy(value: Node, hint: string): Node {
    const binding = this.context.fresh(hint);
    this.context.declare(binding, value, "const");
    this.held.push({ value, copy: name(binding) });
    return name(binding);
  }

  /** Where the two parts of a place are, unless it holds an object. */
  private storageOf(place: Place): Pair<Node> | undefined {
    const { context } = this;
    const { form, node, parts } = accessTo(place, context);
    if (parts) return both(parts, name);
    if (form !== "array") return undefined;
    const start = guardedIndex(place, startOf(place, context), context);
    const index = this.hold(start, camelCase(lastNameOf(place), "index"));
    const next = index.is === "literal" ? literal(Number(index.value) + 1) : binary(index, "+", literal(1));
    return [element(node, index), element(node, next)];
  }

  private exactParts(e: Expression): Pair<Node> {
    return both(this.parts(e), (part) => rounded(part, partType(e.type), this.context));
  }

  private factor(e: Expression): Pair<Node> {
    const [re, im] = this.exactParts(e);
    if (isLiteral(im, 0)) return [this.hold(re, hintFor(e)), im];
    return both([re, im], (part, k) => this.hold(part, hintFor(e, SUFFIXES[k])));
  }

  /** A term with a factor of zero stays, since it may be a NaN or give a zero its sign. It never calls for rounding. */
  private product({ left, right, type }: Binary): Pair<Unrounded> {
    const [[a, b], [c, d]] = [this.factor(left), this.factor(right)];
    const isZero = (factors: Node[]) => factors.some((one) => isLiteral(one, 0));
    const term = ([x, y]: Node[]) =>
      rounded({ node: binary(x, "*", y), needsRounding: !isZero([x, y]) }, partType(type), this.context);
    const combined = (first: Node[], operator: string, second: Node[]): Unrounded => ({
      node: binary(term(first), operator, term(second)),
      needsRounding: !isZero([...first, ...second]),
    });
    return [combined([a, c], "-", [b, d]), combined([a, d], "+", [b, c])];
  }

  /** Smith's method is too long to write out, so the run-time divides. Only its operands and result are objects. */
  private quotient({ left, right, type }: Binary): Pair<Unrounded> {
    const { context } = this;
    const operands = [left, right].map((e) =>
      isOperation(e) ? context.runtime("complex", ...this.exactParts(e)) : exact(e, context),
    );
    return this.ofNode(context.runtime(kindOf(type) === 8 ? "cdiv" : "cdiv4", ...operands), "quotient");
  }

  private ofObject(e: Expression): Pair<Unrounded> {
    return this.ofNode(exact(e, this.context), "value");
  }

  private ofNode(node: Node, hint: string): Pair<Unrounded> {
    const object = this.hold(node, hint);
    return asExact(both(SUFFIXES, (key) => member(object, key)));
  }

  private converted(operand: Expression, type: Type): Pair<Unrounded> {
    if (operand.type.base !== "complex")
      return [conversion(operand, partType(type), this.context), { node: literal(0) }];
    return both(this.exactParts(operand), (node) => ({ node, needsRounding: kindOf(operand.type) > kindOf(type) }));
  }

  private parts(e: Expression): Pair<Unrounded> {
    const { context } = this;
    if (context.substitutes.has(e)) return this.ofObject(e);
    const value = e.is === "constant" && e.value;
    if (typeof value === "object")
      return asExact(both([value.re, value.im], (part) => constantNode(part, partType(e.type), context)));
    const storage = e.is === "place" && this.storageOf(e);
    if (storage) return asExact(storage);
    if (e.is === "convert") return this.converted(e.operand, e.type);
    if (e.is === "negate") return asExact(both(this.exactParts(e.operand), (part) => unary("-", part)));
    if (e.is === "primitive" && e.name === "cmplx" && e.args.length === 2)
      return both([e.args[0], e.args[1]], (part) => context.translate(part, context));
    if (e.is === "primitive" && e.name === "conjg") {
      const [re, im] = this.exactParts(e.args[0]);
      return asExact([re, unary("-", im)]);
    }
    if (e.is !== "binary") return this.ofObject(e);
    if (e.operator === "/") return this.quotient(e);
    if (e.operator === "*") return this.product(e);
    const [left, right] = [this.exactParts(e.left), this.exactParts(e.right)];
    return both(left, (part, k) => unrounded(binary(part, e.operator, right[k])));
  }

  write(statement: Assignment): void {
    const { context } = this;
    const { target, value } = statement;
    const { parts } = accessTo(target, context);
    // Holding a part would change the order in which the operands act.
    const values = hasSideEffects(value) ? this.ofObject(value) : this.parts(value);
    // A typed array does the last rounding itself.
    const [re, im] = both(values, (part) => (parts ? rounded(part, partType(target.type), context) : part.node));
    if (parts && context.declaringSites.has(statement)) {
      context.declare(parts[0], re, "let");
      return context.declare(parts[1], im, "let");
    }
    const [reTarget, imTarget] = this.storageOf(target) as Pair<Node>;
    // The real part is stored first, and an element may overlap any other storage.
    const isArithmetic = (callee: Node) => callee.is === "name" && isRounding(callee.binding);
    const seesStore = (node: Node): boolean => {
      if (sameNode(node, imTarget)) return false;
      if (node.is === "member" && this.held.some(({ copy }) => sameNode(copy, node.object))) return false;
      if (parts) return sameNode(node, reTarget) || childrenOf(node).some(seesStore);
      if (node.is === "call" && !isArithmetic(node.callee)) return true;
      return node.is === "index" || node.is === "member" || childrenOf(node).some(seesStore);
    };
    const later = seesStore(im) ? this.copy(im, "imaginary") : im;
    if (!sameNode(re, reTarget) || sameNode(im, imTarget)) context.evaluate(assign(reTarget, re));
    context.evaluate(assign(imTarget, later));
  }
}

/** Whether working on parts would save any object. */
function hasParts(e: Expression, context: Context): boolean {
  if (e.is === "place") return accessTo(e, context).form === "array" || !!accessTo(e, context).parts;
  if (e.is === "binary") return e.operator !== "/" || [e.left, e.right].some(isOperation);
  if (e.is === "negate") return hasParts(e.operand, context);
  return e.is === "primitive" ? e.name === "cmplx" || e.name === "conjg" : e.is === "constant" || e.is === "convert";
}

/** Whether an assignment is to be written on parts. Outside a loop, the shorter form with objects is fast enough. */
export function isWrittenOnParts({ target, value }: Assignment, isInLoop: boolean, context: Context): boolean {
  if (target.type.base !== "complex") return false;
  const { form, parts } = accessTo(target, context);
  if (parts) return true;
  return isInLoop && form === "array" && hasParts(value, context) && ![target, value].some(hasSideEffects);
}

export const writeOnParts = (statement: Assignment, context: Context): void => new PartWriter(context).write(statement);
