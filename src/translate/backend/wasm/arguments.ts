// The arguments of one call, in the forms that the parameters take.

import type { Argument, Expression } from "../../ir/index";
import { hasSideEffects } from "../../ir/walk";
import { type Type, sameType } from "../../values/types";
import { i32, set } from "./code/build";
import type { Local } from "./code/tree";
import type { Context, Reference } from "./context";
import { widthOf } from "./layout";
import { storedValue } from "./operands";
import { cellOf, checkWithin, partsHolding, referenceTo } from "./places";
import { textInMemory } from "./text";
import { type Parts, loadParts, storeParts } from "./values";

export type DataArgument = Argument & { by: "reference" | "copy" };

/** A temporary has room for a value of any type, in case the callee takes it for a wider one. */
const WIDEST = 16;

export class Arguments {
  /** The locals that are lent to the callee as copies. Several parameters of an inlined routine may name the same ones. */
  private readonly lent = new Map<Parts, { type: Type; copy: Reference; changed: boolean }>();

  constructor(private readonly context: Context) {}

  /** Evaluates an argument that nothing reads, for its side effects. */
  discard(value: Expression): void {
    if (!hasSideEffects(value)) return;
    if (value.type.base === "character") textInMemory(value, this.context, false);
    else storedValue(value, this.context);
  }

  private temporary({ type }: Expression): Reference {
    const address = this.context.scratch(Math.max(WIDEST, widthOf(type)));
    return { address, start: address, size: i32(widthOf(type)), length: i32(1), regions: new Set([address]) };
  }

  /** If `isRead`, the caller is about to read what the reference starts with. If `changed`, the callee may store there. */
  reference(argument: DataArgument, changed: boolean, isRead: boolean): Reference {
    const { context } = this;
    const { value } = argument;
    if (argument.by === "copy") {
      if (value.type.base === "character")
        return textInMemory(value, context, changed || value.is === "place", argument.padded);
      const copy = this.temporary(value);
      context.emit(...storeParts(value.type, copy, storedValue(value, context)));
      return copy;
    }
    const { variable, within } = argument.value;
    const parts = partsHolding(argument.value, context);
    if (!parts) {
      const reference = referenceTo(argument.value, context, !isRead);
      // A later argument or an inlined callee may change the view that the storage came from.
      const storage = within && { start: context.pin(reference.start), size: context.pin(reference.size) };
      const [address, length] = [reference.address, reference.length ?? i32(1)].map((node) => context.pin(node));
      return { ...reference, ...storage, address, length };
    }
    const loan = this.lent.get(parts) ?? { type: variable.type, copy: this.temporary(value), changed: false };
    loan.changed ||= context.linker.facts.graph.slot(variable).changed;
    this.lent.set(parts, loan);
    return loan.copy;
  }

  /** A reference for a callee that takes it for one value of so many bytes, and makes no check of its own. */
  scalar(argument: DataArgument, changed: boolean, isRead: boolean, bytes: number): Reference {
    const reference = this.reference(argument, changed, isRead);
    if (argument.by === "reference" && !partsHolding(argument.value, this.context))
      checkWithin(argument.value, reference, bytes, this.context);
    return reference;
  }

  /** A variable is read only once all the arguments have been evaluated, as if the callee had read it. */
  value(argument: DataArgument, type: Type): () => Parts {
    const { context } = this;
    if (!sameType(argument.value.type, type)) {
      const reference = this.scalar(argument, false, true, widthOf(type));
      return () => loadParts(type, reference);
    }
    if (argument.by === "reference") {
      const cell = cellOf(argument.value, context, true);
      return () => cell.load();
    }
    const parts = storedValue(argument.value, context).map((part) => context.pin(part));
    return () => parts;
  }

  /** This comes once all the arguments have been evaluated. */
  copyIn(): void {
    for (const [parts, { type, copy }] of this.lent) this.context.emit(...storeParts(type, copy, parts));
  }

  copyOut(): void {
    for (const [parts, { type, copy, changed }] of this.lent)
      if (changed) this.context.emit(...loadParts(type, copy).map((part, k) => set(parts[k] as Local, part)));
  }
}
