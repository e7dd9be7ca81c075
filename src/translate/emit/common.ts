// COMMON blocks: an object for each, or a buffer where the declarations disagree, and then their DATA.

import type { Block } from "../analysis/program";
import type { Unit, Variable } from "../analysis/model";
import { allocationOf, bufferOf, cellCount, fillings, placeFor, viewOf } from "./allocation";
import type { Scope } from "./scope";
import { arrayClassOf } from "./types";

export interface DeclaredBlock {
  name: string;
  /** For one that is an object: the property at each offset. */
  properties?: Map<number, string>;
}

const offsetOf = ({ shared }: Variable): number => shared?.offset ?? 0;

/** The members, with neighbouring arrays of one numeric type together. */
function runsOf(members: Variable[]): Variable[][] {
  const kindOf = ({ bounds, type }: Variable) => bounds.length > 0 && type.base !== "character" && arrayClassOf(type);
  const runs: Variable[][] = [];
  members.forEach((member, k) => {
    if (k > 0 && kindOf(member) && kindOf(member) === kindOf(members[k - 1])) runs[runs.length - 1].push(member);
    else runs.push([member]);
  });
  return runs;
}

/** The comments of the INCLUDE file that declares these members, down to the last of them. */
function includedComments(members: Variable[], { program }: Scope): Unit["heading"] {
  const unit = program.files.flatMap(({ units }) => units).find(({ variables }) => variables.includes(members[0]));
  const last = members.at(-1)?.at;
  if (!unit || !last || last.file === unit.at.file) return [];
  return unit.heading.filter(({ at }) => at.file === last.file && at.line <= last.line);
}

export function declareBlock({ name: own, areas, layout, bytes }: Block, scope: Scope): DeclaredBlock {
  const { names, port } = scope.module;
  const name = names.topLevel(own || "blank", "block");
  const initialised = areas.flatMap(({ members }) => members.filter(({ initial }) => initial.length > 0));
  const { members } = areas.reduce((longest, area) => (area.bytes > longest.bytes ? area : longest));
  const attempt = (variable: Variable, write: () => void) => port.diagnostics.attempt((scope.at = variable.at), write);
  for (const text of port.unwritten(includedComments(members, scope))) scope.comment(text);
  scope.comment(`COMMON /${own.toUpperCase()}/`);
  if (layout === "buffer") {
    scope.line(`${scope.typed(() => "export ")}const ${name} = ${bufferOf(bytes)};`);
    for (const variable of initialised)
      attempt(variable, () => {
        const form = variable.type.base === "character" ? "bytes" : "array";
        for (const line of fillings(variable, form, viewOf(variable, name), scope)) scope.line(line);
      });
    return { name };
  }
  const properties = new Map(members.map((member) => [offsetOf(member), names.plain(member.name)]));
  const data = new Map(initialised.map((member) => [offsetOf(member), member.initial]));
  const formOf = (member: Variable) =>
    scope.homeOf(member).form === "bytes" ? "bytes" : member.bounds.length ? "array" : "value";
  scope.block(
    `${scope.typed(() => "export ")}const ${name} =`,
    () => {
      for (const run of runsOf(members))
        attempt(run[0], () => {
          const [member] = run;
          const place = (one: Variable) => placeFor(one, formOf(one), "");
          if (run.length > 1) {
            const lengths = run.map((one) => `${names.plain(one.name)}: ${cellCount(one, place(one), scope)}`);
            return scope.line(
              `...${scope.runtime("adjoining")}(${arrayClassOf(member.type)}, { ${lengths.join(", ")} }),`,
            );
          }
          const start = allocationOf({ ...member, initial: data.get(offsetOf(member)) ?? [] }, place(member), scope);
          scope.line(`${names.plain(member.name)}: ${start},`);
        });
    },
    "};",
  );
  for (const member of initialised.filter((one) => formOf(one) !== "value"))
    for (const line of fillings(member, formOf(member), `${name}.${properties.get(offsetOf(member))}`, scope))
      scope.line(line);
  return { name, properties };
}
