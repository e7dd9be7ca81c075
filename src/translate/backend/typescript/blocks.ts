// Declares each COMMON block as an object, or as a buffer where its views disagree, and gives it its initial values.

import type { Block, Comment, Constant, Routine, Variable } from "../../ir/index";
import { isArray, routinesOf } from "../../ir/walk";
import { allocationOf, bufferOf, entryCount, initialise, viewOf } from "./allocation";
import { Context } from "./context";
import { translate } from "./expressions";
import { declaredAccess } from "./parts";
import type { DeclaredBlock, Port } from "./port";
import { membersOf, offsetOf, runsOf } from "./representation/blocks";
import { rawForm } from "./representation/forms";
import { BLANK_LINE, assign, builtin, comment, literal, member, name } from "./tree/build";
import type { Binding, Node } from "./tree/nodes";
import { arrayClassOf } from "./types";
import { camelCase } from "./names";
import { exact } from "./operands";

/** The comments of the INCLUDE file that declares these members, down to the last of them. */
function includedComments(members: Variable[], routines: Routine[]): Comment[] {
  const routine = routines.find(({ areas }) => areas.some((area) => area.members === members));
  const last = members.at(-1)?.at;
  if (!routine || !last || last.file === routine.at.file) return [];
  return routine.heading.filter(({ at }) => at.file === last.file && at.line <= last.line);
}

function declareObject(block: Block, binding: Binding, initialised: Variable[], context: Context): DeclaredBlock {
  const { names, representation, common } = context.port;
  const members = membersOf(block);
  const runs = runsOf(block, representation.unbounded);
  const stored = new Set(runs.flat().map(offsetOf));
  const keys = new Map(members.map((one) => [offsetOf(one), names.plain(one.name)]));
  const initial = new Map(initialised.map((one) => [offsetOf(one), one.initial]));
  const formOf = (one: Variable) =>
    representation.layoutOf(one).form === "bytes" ? "bytes" : isArray(one) ? "array" : "value";
  const valueOf = (one: Variable): Node => {
    const access = declaredAccess(one, formOf(one), name(binding));
    if (!stored.has(offsetOf(one)))
      return allocationOf({ ...one, initial: initial.get(offsetOf(one)) ?? [] }, access, context);
    const shape = isArray(one)
      ? [entryCount(one, access, context)]
      : one.type.base === "logical"
        ? [literal("logical")]
        : [];
    return context.runtime("stored", builtin(arrayClassOf(one.type)), ...shape);
  };
  const properties = members.map((one) => ({ at: one.at, key: names.plain(one.name), value: valueOf(one) }));
  const maker = runs.length > 0 ? name(context.port.runtime("common")) : undefined;
  context.add({ is: "record", binding, properties, maker, exported: true });
  for (const one of initialised) {
    const property = member(name(binding), keys.get(offsetOf(one)) as string);
    if (formOf(one) !== "value") initialise(one, formOf(one), property, context);
    else if (stored.has(offsetOf(one)))
      context.evaluate(assign(property, exact(one.initial[0].value as Constant, context)));
  }
  if (runs.length === 0) return { binding, properties: keys };
  const onward = common.exporting(names.topLevel(camelCase(binding.name, "onward"), "block"));
  const value = context.runtime("onward", name(binding));
  context.add({ is: "declaration", keyword: "const", binding: onward, value, exported: true });
  const offsets = new Set(runs.flatMap((run) => run.slice(0, -1)).map(offsetOf));
  return { binding, properties: keys, onward: { binding: onward, offsets } };
}

export function declareBlock(block: Block, port: Port): void {
  const routines = routinesOf(port.program);
  const context = new Context(port, port.common, routines[0], translate);
  const binding = port.common.exporting(port.names.topLevel(block.name || "blank", "block"));
  const initialised = block.areas.flatMap(({ members }) => members.filter(({ initial }) => initial.length > 0));

  const steps = context.block(() => {
    for (const text of port.unwritten(includedComments(membersOf(block), routines))) context.add(comment(text));
    const { name: blockName, owner } = block;
    const sharers = membersOf(block)
      .map((one) => one.name)
      .join(", ");
    context.add(
      comment((owner ? `Equivalence (${sharers}), of ${owner.unitName}` : `Common /${blockName}/`).toUpperCase()),
    );
    if (!port.representation.buffers.has(block))
      return void port.blocks.set(block, declareObject(block, binding, initialised, context));
    port.blocks.set(block, { binding });
    context.add({ is: "declaration", keyword: "const", binding, value: bufferOf(block.bytes), exported: true });
    for (const one of initialised)
      port.diagnostics.attempt((context.at = one.at), () =>
        initialise(one, rawForm(one.type), viewOf(one, name(binding)), context),
      );
  });
  for (const step of [...steps, BLANK_LINE]) port.common.steps.push(step);
}
