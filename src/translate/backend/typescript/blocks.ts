// Declares each COMMON block as an object, or as a buffer where its views disagree, and gives it its initial values.

import type { Block, Comment, Routine, Variable } from "../../ir/index";
import { isArray, routinesOf } from "../../ir/walk";
import { allocationOf, bufferOf, declaredAccess, entryCount, initialise, viewOf } from "./allocation";
import { Context } from "./context";
import { translate } from "./expressions";
import type { Port } from "./port";
import { offsetOf } from "./representation/blocks";
import { rawForm } from "./representation/forms";
import { BLANK_LINE, builtin, comment, member, name, object } from "./tree/build";
import type { Binding, Node, StepOf } from "./tree/nodes";
import { arrayClassOf } from "./types";

/** Groups the members, so that neighbouring arrays of one numeric type are together. */
function runsOf(members: Variable[]): Variable[][] {
  const classOf = (one: Variable) => isArray(one) && one.type.base !== "character" && arrayClassOf(one.type);
  const runs: Variable[][] = [];
  members.forEach((one, k) => {
    if (k > 0 && classOf(one) && classOf(one) === classOf(members[k - 1])) runs[runs.length - 1].push(one);
    else runs.push([one]);
  });
  return runs;
}

/** The comments of the INCLUDE file that declares these members, down to the last of them. */
function includedComments(members: Variable[], routines: Routine[]): Comment[] {
  const routine = routines.find(({ areas }) => areas.some((area) => area.members === members));
  const last = members.at(-1)?.at;
  if (!routine || !last || last.file === routine.at.file) return [];
  return routine.heading.filter(({ at }) => at.file === last.file && at.line <= last.line);
}

function declareObject(
  binding: Binding,
  members: Variable[],
  initialised: Variable[],
  context: Context,
): Map<number, string> {
  const { names, representation } = context.port;
  const keys = new Map(members.map((one) => [offsetOf(one), names.plain(one.name)]));
  const initial = new Map(initialised.map((one) => [offsetOf(one), one.initial]));
  const formOf = (one: Variable) =>
    representation.layoutOf(one).form === "bytes" ? "bytes" : isArray(one) ? "array" : "value";
  const accessOf = (one: Variable) => declaredAccess(one, formOf(one), name(binding));
  const properties = runsOf(members).map((run): StepOf<"record">["properties"][number] => {
    const [first] = run;
    if (run.length === 1) {
      const value = allocationOf({ ...first, initial: initial.get(offsetOf(first)) ?? [] }, accessOf(first), context);
      return { at: first.at, key: names.plain(first.name), value };
    }
    const lengths = run.map((one): [string, Node] => [names.plain(one.name), entryCount(one, accessOf(one), context)]);
    return { at: first.at, spread: context.runtime("adjoining", builtin(arrayClassOf(first.type)), object(lengths)) };
  });
  context.add({ is: "record", binding, properties, exported: true });
  for (const one of initialised.filter((variable) => formOf(variable) !== "value"))
    initialise(one, formOf(one), member(name(binding), keys.get(offsetOf(one)) as string), context);
  return keys;
}

export function declareBlock(block: Block, port: Port): void {
  const routines = routinesOf(port.program);
  const context = new Context(port, port.common, routines[0], translate);
  const binding = port.common.exporting(port.names.topLevel(block.name || "blank", "block"));
  const initialised = block.areas.flatMap(({ members }) => members.filter(({ initial }) => initial.length > 0));
  const { members } = block.areas.reduce((longest, area) => (area.bytes > longest.bytes ? area : longest));
  const steps = context.block(() => {
    for (const text of port.unwritten(includedComments(members, routines))) context.add(comment(text));
    context.add(comment(`COMMON /${block.name.toUpperCase()}/`));
    if (!port.representation.buffers.has(block))
      return void port.blocks.set(block, {
        binding,
        properties: declareObject(binding, members, initialised, context),
      });
    port.blocks.set(block, { binding });
    context.add({ is: "declaration", keyword: "const", binding, value: bufferOf(block.bytes), exported: true });
    for (const one of initialised)
      port.diagnostics.attempt((context.at = one.at), () =>
        initialise(one, rawForm(one.type), viewOf(one, name(binding)), context),
      );
  });
  for (const step of [...steps, BLANK_LINE]) port.common.steps.push(step);
}
