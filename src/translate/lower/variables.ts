// The variables and parameters of one routine, including those that it takes from a module or a host.

import { addVariable, constant, scalarVariable } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { elementsOf } from "../meaning/ranks";
import { valueOf } from "../meaning/fold";
import { LOGICAL, sizeOf } from "../values/types";
import type { Environment } from "./context";
import type { Named } from "./ownership";
import { deliveryOf, typeOf } from "./representation";

/** Gives some variables of a routine their places in an area, which is a view of the block if there is one. */
export function addArea(
  routine: ir.Routine,
  members: [variable: ir.Variable, offset: number][],
  bytes: number,
  block?: ir.Block,
): void {
  const area: ir.Area = { block, members: members.map(([variable]) => variable), bytes };
  for (const [variable, offset] of members) variable.shared = { area, offset };
  routine.areas.push(area);
  if (!block) return;
  block.areas.push(area);
  block.bytes = Math.max(block.bytes, bytes);
}

/** Whether the presence of an OPTIONAL dummy is passed beside it. One of assumed shape is the null view if it is absent. */
export const hasFlag = (dummy: Named): boolean =>
  Boolean(dummy.optional) && !(dummy.is === "variable" && dummy.assumedShape);

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

export class Variables {
  private readonly variables = new Map<model.Variable, ir.Variable>();
  private readonly procedures = new Map<model.External, ir.ProcedureParameter>();
  private readonly flags = new Map<Named, ir.Variable>();
  /** The parameters that differ from their variables, which are set from them on entry. */
  readonly given = new Map<model.Variable, ir.Variable>();

  constructor(
    private readonly unit: model.Unit,
    private readonly routine: ir.Routine,
    private readonly environment: Environment,
  ) {
    for (const source of unit.variables) {
      const variable = environment.representation.declared(source);
      if (source.role === "result" && deliveryOf(source) === "argument") variable.role = "parameter";
      this.variables.set(source, variable);
      routine.variables.push(variable);
    }
  }

  of(source: model.Variable): ir.Variable {
    const known = this.variables.get(source);
    if (known) return known;
    const { ownership, representation } = this.environment;
    if (ownership.isGlobal(source)) {
      const sources = source.shared?.area.members ?? [source];
      for (const member of sources) this.add(member, { initial: [], saved: false, storageClass: "static" });
      this.share(source);
    } else if (source.role === "formal") this.variables.set(source, representation.declared(source));
    else {
      // What is left is a temporary that `lower` has made up. Storage is static, so that a call need not allocate it.
      const isStorage = !representation.isView(source) && (source.bounds.length > 0 || source.type.base === "derived");
      this.add(source, {
        storageClass: isStorage && (!this.routine.recursive || source.constant) ? "static" : "automatic",
      });
    }
    return this.variables.get(source) as ir.Variable;
  }

  private add(source: model.Variable, changes: Partial<ir.Variable>): ir.Variable {
    const variable = addVariable(this.routine, { ...this.environment.representation.declared(source), ...changes });
    this.variables.set(source, variable);
    return variable;
  }

  /** Makes this routine's view of the storage that a variable is all or part of. */
  share(source: model.Variable, block?: ir.Block): void {
    const { linker, ownership } = this.environment;
    const area = source.shared?.area;
    const members = (area?.members ?? [source]).map((one): [ir.Variable, number] => [
      this.of(one),
      one.shared?.offset ?? 0,
    ]);
    const bytes = area?.bytes ?? sizeOf(members[0][0].type) * (elementsOf(source) ?? 0);
    const definitive = area && linker.commonMembers.get(area);
    if (definitive) block = linker.ownedBlock(definitive, definitive.name, ownership.ownerOf(definitive) as model.Unit);
    else if (area?.common !== undefined) block = linker.block(area.common);
    else if (ownership.isGlobal(source))
      block = linker.ownedBlock(
        area ?? source,
        (area?.members[0] ?? source).name,
        ownership.ownerOf(source) as model.Unit,
      );
    addArea(this.routine, members, bytes, block);
  }

  procedure(dummy: model.External): ir.ProcedureParameter {
    const { name, type } = dummy;
    const result = dummy.interface?.().result;
    const parameter = this.procedures.get(dummy) ?? {
      is: "procedure-parameter",
      name,
      returns: result ? this.environment.representation.returnedFor(result) : type && typeOf(type),
    };
    this.procedures.set(dummy, parameter);
    return parameter;
  }

  /** The parameter that tells whether a dummy is present. */
  flag(dummy: Named): ir.Variable {
    const flag =
      this.flags.get(dummy) ??
      addVariable(this.routine, scalarVariable(`has${capitalised(dummy.name)}`, this.unit.at, LOGICAL, "parameter"));
    this.flags.set(dummy, flag);
    return flag;
  }

  parameter(dummy: Named): ir.Variable | ir.ProcedureParameter {
    if (dummy.is === "external") return this.procedure(dummy);
    const variable = this.of(dummy);
    const isView = variable.type.base === "view";
    const isAsPassed = dummy.assumedShape
      ? dummy.bounds.every(({ lower }) => valueOf(lower) === 1)
      : !isView || dummy.allocatable || dummy.pointer;
    if (isAsPassed && !dummy.value) return variable;
    const known = this.given.get(dummy);
    if (known) return known;
    const storage = isView && !dummy.assumedShape ? { type: typeOf(dummy.type), bounds: [{ lower: constant(1) }] } : {};
    const given = addVariable(this.routine, { ...variable, ...storage, name: `given${capitalised(dummy.name)}` });
    Object.assign(variable, { role: "temporary", intent: undefined });
    this.given.set(dummy, given);
    return given;
  }

  /** The parameters of an entry: its dummies, whether each optional one is present, its result, and what its host lends it. */
  parametersOf({ dummies, result }: model.Entry): ir.Routine["parameters"] {
    const lifted = this.environment.ownership.liftedInto(this.unit);
    const lent = lifted.map((one) =>
      one.is === "external" ? this.procedure(one) : this.add(one, { role: "parameter", intent: undefined }),
    );
    return [
      ...dummies.map((dummy) => this.parameter(dummy)),
      ...dummies.filter(hasFlag).map((dummy) => this.flag(dummy)),
      ...(result && deliveryOf(result) === "argument" ? [this.of(result)] : []),
      ...lent,
      ...lifted.filter(hasFlag).map((dummy) => this.flag(dummy)),
    ];
  }
}
