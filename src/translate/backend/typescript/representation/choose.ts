// Chooses a representation in TypeScript for every variable, block and argument, from the facts that analysis found.

import type { Facts } from "../../../analysis/analyse";
import type { Program } from "../../../ir/index";
import { findUnbounded, needsBuffer } from "./blocks";
import { Forms } from "./forms";
import { Signatures } from "./signatures";
import { findSteady } from "./steady";
import type { Representation } from "./types";

export function chooseRepresentation(program: Program, facts: Facts): Representation {
  const unbounded = findUnbounded(facts);
  const buffers = new Set(program.blocks.filter((block) => needsBuffer(block, facts, unbounded)));
  const forms = new Forms(program, facts, buffers);
  const signatures = new Signatures(facts.graph, forms);
  return {
    layoutOf: (variable) => forms.ofVariable(variable),
    formInViews: (type) => forms.inViews(type),
    signatureOf: (procedure) => signatures.of(procedure),
    buffers,
    unbounded,
    steady: findSteady(facts.graph),
  };
}
