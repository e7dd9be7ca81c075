// Simplifies a function's declarations, now that its whole body shows how each variable is used.

import { builtinType } from "./build";
import type { Binding, Declaration, Node, Step, StepOf } from "./nodes";
import { blocksOf, childrenOf, eachNode, eachStep, nodesOf } from "./walk";

interface Mention {
  /** The statement in which it stands. */
  step: Step;
  writes: boolean;
  /** Whether it is compared for equality with something, or switched on. */
  compared: boolean;
}

/**
 * Calls `note` for each mention of a name among a statement's own expressions. A variable that is read only to set it
 * again is still of no use, so such a reading is left out, except in the head of a loop.
 */
function eachMention(step: Step, note: (binding: Binding, writes: boolean, compared: boolean) => void): void {
  let written: Binding | undefined;
  const visit = (node: Node, compared: boolean): void => {
    if (node.is === "name") return void (node.binding !== written && note(node.binding, false, compared));
    if ((node.is === "assign" || node.is === "update") && node.target.is === "name") {
      note(node.target.binding, true, false);
      if (step.is !== "for") written = node.target.binding;
      if (node.is === "assign") visit(node.value, false);
    } else for (const child of childrenOf(node)) visit(child, node.is === "binary" && node.operandType !== undefined);
  };
  for (const node of nodesOf(step)) visit(node, step.is === "switch");
}

/** A view of a local array would be typed by that array's kind of buffer, which a view assigned later need not have. */
const isViewOfArray = (node: Node): boolean =>
  node.is === "call" &&
  node.callee.is === "name" &&
  /^(v|textV|complexV)iewOf$/.test(node.callee.binding.origin?.name ?? "");

/** Moves each optional `let` down to its variable's first mention, if that is in the same block and sets it afresh. */
function declaredLate(body: Step[]): Step[] {
  const pending = new Map<Binding, Declaration>();
  const moved = new Set<Step>();
  const steps = body.map((step): Step => {
    const node = step.is === "expression" ? step.value : undefined;
    const target = node?.is === "assign" && node.operator === "=" && node.target.is === "name" && node.target.binding;
    const mentioned = (inner: Node) => inner.is === "name" && pending.delete(inner.binding);
    if (target) eachNode(node.value, mentioned);
    else if (pending.size > 0) eachStep([step], (inner) => nodesOf(inner).forEach((one) => eachNode(one, mentioned)));
    if (step.is === "declaration" && step.optional && step.keyword === "let") pending.set(step.binding, step);
    const early = target && pending.get(target);
    if (!early) return step;
    pending.delete(target);
    moved.add(early);
    // The value shows the type, unless it may be a null pointer or the null view.
    const type = early.type?.is === "nullable" || node.value.is === "name" ? early.type : undefined;
    return {
      at: step.at,
      is: "declaration",
      keyword: "let",
      binding: target,
      type,
      ownType: early.type,
      value: node.value,
    };
  });
  return steps.filter((step) => !moved.has(step));
}

/** For each declaration in order, the mentions of its variable within its scope. */
function mentionsIn({ parameters, body }: StepOf<"function">) {
  const declared: { step?: Step; binding: Binding; mentions: Mention[] }[] = [];
  const inScope = new Map<Binding, Mention[]>();
  // A variable may be declared in several places, but never within its own scope, so the latest is the one that counts.
  const declare = (binding: Binding, step?: Step) => {
    const mentions: Mention[] = [];
    inScope.set(binding, mentions);
    declared.push({ step, binding, mentions });
  };
  for (const { binding } of parameters) declare(binding);
  eachStep(body, (step) => {
    if (step.is === "for" && Array.isArray(step.start)) for (const { binding } of step.start) inScope.delete(binding);
    eachMention(step, (binding, writes, compared) => inScope.get(binding)?.push({ step, writes, compared }));
    if (step.is === "declaration") declare(step.binding, step);
    if (step.is === "destructuring") for (const { binding } of step.properties) declare(binding, step);
  });
  return declared;
}

function chooseKeyword(declaration: Declaration, mentions: Mention[]): void {
  const { value } = declaration;
  declaration.keyword = mentions.some(({ writes }) => writes) ? "let" : "const";
  if (declaration.keyword === "let" && isViewOfArray(value)) declaration.type ??= declaration.ownType;
  // TypeScript would give the constant the type of its one value, and object to comparing that with another.
  if (declaration.keyword === "const" && value.is === "literal" && mentions.some(({ compared }) => compared))
    declaration.type = builtinType(typeof value.value);
}

function rewritten(steps: Step[], dropped: Set<Step>, unread: Set<Step>): void {
  let after: Step[] = [];
  const kept = steps.flatMap((step) => {
    // A trailing comment stays with its declaration.
    const before = step.is === "comment" && step.trailing ? [] : after.splice(0);
    if (step.is === "declaration" && unread.has(step)) after = [{ at: step.at, is: "unread", binding: step.binding }];
    for (const block of blocksOf(step)) rewritten(block, dropped, unread);
    return dropped.has(step) ? before : [...before, step];
  });
  steps.length = 0;
  for (const step of [...kept, ...after]) steps.push(step);
}

/** Drops the optional declarations that nothing uses, makes `const` what is never set again, and marks what is never read. */
export function simplifyDeclarations(definition: StepOf<"function">): void {
  definition.body = declaredLate(definition.body);
  const [dropped, unread] = [new Set<Step>(), new Set<Step>()];
  const unreadParameters: Step[] = [];
  // Going backwards lets a declaration go once those that used it have gone.
  for (const { step, binding, mentions: all } of mentionsIn(definition).reverse()) {
    const mentions = all.filter((mention) => !dropped.has(mention.step));
    const isRead = mentions.some(({ writes }) => !writes);
    if (!step && !isRead) unreadParameters.unshift({ is: "unread", binding });
    if (step?.is === "destructuring" && !isRead) {
      step.properties = step.properties.filter((property) => property.binding !== binding);
      if (step.properties.length === 0) dropped.add(step);
    }
    if (step?.is !== "declaration") continue;
    if (step.optional && mentions.length === 0) dropped.add(step);
    else if (!isRead) unread.add(step);
    chooseKeyword(step, mentions);
  }
  rewritten(definition.body, dropped, unread);
  definition.body = [...unreadParameters, ...definition.body];
}
