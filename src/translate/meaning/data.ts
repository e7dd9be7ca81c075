// Collects initial values from DATA statements and declarations. They are stored as runs of equal elements, so that a
// large array that is filled with one value costs no more than a scalar.

import { Refusal } from "../diagnostics";
import type { DataValue, Declarator, ExpressionSyntax, ListItem } from "../syntax/tree";
import { constantOf, integerOf, padded } from "./constants";
import { type Step, positionsOf } from "./constant-arrays";
import { elementFor, initialise, merged, setPart } from "./initial-values";
import type { Element, Expression, NamedConstant, Run, Variable } from "./model";
import { subobjectOf, type Subobject } from "./shapes";
import type { Symbols } from "./symbols";
import { INTEGER, integerConstant } from "./types";

/** The most steps that the implied DOs of a unit may take, and the most elements that may be set one by one. */
const MAX_STEPS = 2_000_000;

/** `list` numbers the list of values that the initializer came from, which decides between two that overlap. */
type Initializer = Run & Pick<Subobject, "part"> & { list: number };

/** One element of a component. */
interface Part {
  variable: Variable;
  path: Step[];
  count: 1;
}

/** Whether an item is a name, or one with subscripts that are surely scalars. */
const isPlain = (node: ExpressionSyntax): boolean =>
  node.is === "name" ||
  (node.is === "apply" &&
    isPlain(node.target) &&
    node.args.every(({ value }) => value.is !== "range" && value.is !== "array"));

const textOf = (element?: Element): string => (element?.is === "constant" ? String(element.value) : "");

export class InitialValues {
  private readonly initializers = new Map<Variable, Initializer[]>();
  private steps = 0;
  private list = 0;

  constructor(private readonly symbols: Symbols) {}

  /** Records one `targets /values/` pair of a DATA statement. */
  data(targets: ListItem[], values: DataValue[]): void {
    const { symbols } = this;
    const supply = values
      .map(({ repeat, value }) => {
        const left = repeat ? integerOf(repeat, symbols, "A repeat count") : 1;
        if (left < 0) throw new Refusal("invalid-data", "A repeat count cannot be negative.");
        return { left, value: symbols.expression(value) };
      })
      .filter(({ left }) => left > 0);
    let next = 0;
    this.list++;
    this.eachSubobject(targets, (subobject) => {
      for (let done = 0; done < subobject.count;) {
        const source = supply[next];
        if (!source) throw new Refusal("invalid-data", "DATA has more variables than values. Make the lists agree.");
        const count = Math.min(source.left, subobject.count - done);
        if ("path" in subobject) setPart(subobject.variable, subobject.path, source.value);
        else this.set({ ...subobject, start: subobject.start + done, count }, source.value);
        done += count;
        if ((source.left -= count) === 0) next++;
      }
    });
    if (next < supply.length)
      throw new Refusal("invalid-data", "DATA has more values than variables. Make the lists agree.");
  }

  /** Records the initial value in a declaration, if it has one. */
  declaration({ name, initial }: Declarator): void {
    if (Array.isArray(initial)) this.data([{ is: "name", name }], initial);
    else if (initial) initialise(this.symbols.variable(name), this.symbols.expression(initial));
  }

  /** Stores each variable's runs in its `initial`, once all the initializers are known. */
  finish(): void {
    for (const [variable, initializers] of this.initializers)
      this.symbols.attempt(variable.at, () => {
        const sorted = [...initializers].sort((a, b) => a.start - b.start);
        const overlaps = sorted.some(
          (s, k) => s.part || (k > 0 && s.start < sorted[k - 1].start + sorted[k - 1].count),
        );
        variable.initial = merged(overlaps ? this.withOverlapsResolved(variable, initializers) : sorted);
      });
  }

  private step(count: number): void {
    if ((this.steps += count) > MAX_STEPS)
      throw new Refusal(
        "limit-exceeded",
        `DATA may set at most ${MAX_STEPS} elements one by one. Name whole arrays, or use a DO loop.`,
      );
  }

  private set({ variable, start, count, part }: Subobject, source: Expression): void {
    if (count === 0) return;
    const type = part ? ({ base: "character", length: part.to - part.from } as const) : variable.type;
    const constant = type.base === "derived" ? elementFor(source, type) : constantOf(source, type).constant;
    const initializers = this.initializers.get(variable) ?? [];
    initializers.push({ start, count, part, value: constant, list: this.list });
    this.initializers.set(variable, initializers);
  }

  /** A section or a component is taken one element at a time. */
  private subobjectsOf(node: ExpressionSyntax): (Subobject | Part)[] {
    const e = isPlain(node) ? undefined : this.symbols.expression(node);
    if (!e || (e.is === "designator" && e.rank === 0 && !e.components))
      return [subobjectOf(node, this.symbols, "DATA")];
    const paths = e.is === "designator" && e.variable.role === "local" && !e.substring && positionsOf(e);
    if (!paths)
      throw new Refusal("invalid-data", "DATA takes only variables, and parts of them that constants pick out.");
    this.step(paths.length);
    const { variable } = e;
    return paths.map((path) =>
      e.components ? { variable, path, count: 1 } : { variable, start: path[0].position, count: 1 },
    );
  }

  private eachSubobject(items: ListItem[], visit: (subobject: Subobject | Part) => void): void {
    const { symbols } = this;
    for (const item of items) {
      if (item.is !== "implied-do") {
        this.subobjectsOf(item).forEach(visit);
        continue;
      }
      const [first, last, step] = [item.first, item.last, item.step].map((node) =>
        node ? integerOf(node, symbols, "A bound of an implied DO in DATA") : 1,
      );
      if (step === 0) throw new Refusal("invalid-loop", "The step of an implied DO cannot be zero.");
      const trips = Math.max(0, Math.trunc((last - first + step) / step));
      this.step(trips);
      for (let trip = 0, value = first; trip < trips; trip++, value += step) {
        const definition = integerConstant(value);
        const { variable: name } = item;
        const counter: NamedConstant = { is: "named-constant", name, at: symbols.at, type: INTEGER, value, definition };
        symbols.inNestedScope([counter], () => this.eachSubobject(item.items, visit));
      }
    }
  }

  /**
   * Applies overlapping initializers one element at a time. As in gfortran, the first list that sets an element wins,
   * and the characters around an initialized substring are blank.
   */
  private withOverlapsResolved({ type }: Variable, initializers: Initializer[]): Run[] {
    const elements = new Map<number, Element>();
    for (const { start, count, part, value } of initializers.sort((a, b) => b.list - a.list)) {
      this.step(count);
      for (let index = start; index < start + count; index++) {
        if (part && type.base === "character") {
          const old = padded(textOf(elements.get(index)), type.length ?? 0);
          const text = old.slice(0, part.from) + textOf(value) + old.slice(part.to);
          elements.set(index, { is: "constant", type, rank: 0, value: text });
        } else elements.set(index, value);
      }
    }
    return [...elements].map(([start, value]) => ({ start, count: 1, value })).sort((a, b) => a.start - b.start);
  }
}
