// A function for each routine.

import { isCode } from "../../flow/jumps";
import type { MissingRoutine, Routine } from "../../ir/index";
import { Context } from "./context";
import { translate } from "./expressions";
import { Locals, checkedArrays } from "./locals";
import type { File, Port } from "./port";
import { BodyWriter } from "./statements";
import { BLANK_LINE, comment, construct, literal } from "./tree/build";
import { simplifyDeclarations } from "./tree/declarations";
import { undoNarrowing } from "./tree/narrowing";
import { nameNarrowedPointees } from "./tree/null-pointers";
import type { StepOf } from "./tree/nodes";
import {
  listOf,
  needsResultLength,
  parameterListOf,
  parametersFor,
  resultLengthParameter,
  resultTypeOf,
} from "./types";

function addFunction(definition: StepOf<"function">, file: File): void {
  simplifyDeclarations(definition);
  undoNarrowing(definition.body);
  nameNarrowedPointees(definition.body);
  file.steps.push(definition, BLANK_LINE);
}

/** A function that returns nothing needs no `return` at its end. */
function withoutLastReturn({ body, returns }: Routine): Routine["body"] {
  const last = body.findLastIndex(isCode);
  return !returns && body[last]?.is === "return" ? body.toSpliced(last, 1) : body;
}

export function writeRoutine(routine: Routine, file: File, port: Port): void {
  const context = new Context(port, file, routine, translate);
  const signature = port.representation.signatureOf(routine);
  const checked = checkedArrays(context);
  const received = new Map(
    routine.parameters.map((parameter, k) => {
      // The object that checks an array takes the array's name, so the storage that is passed has another.
      const own = context.binding(parameter);
      const binding = parameter.is === "variable" && checked.has(parameter) ? { name: `${own.name}Data` } : own;
      return [parameter, parametersFor(signature.parameters[k], binding, port)];
    }),
  );
  const resultLength = needsResultLength(signature) ? [resultLengthParameter()] : [];
  const body = context.block(() => {
    for (const text of port.unwritten(routine.heading)) context.add(comment(text));
    new Locals(context, received, checked, resultLength.at(0)?.binding).declare();
    new BodyWriter(context).write(withoutLastReturn(routine));
  });
  file.steps.push(BLANK_LINE);
  for (const text of routine.preamble) file.steps.push(comment(text));
  const { at, exported } = routine;
  const parameters = [...[...received.values()].flatMap(listOf), ...resultLength];
  const [binding, returns] = [port.procedure(routine), resultTypeOf(signature, port)];
  addFunction({ at, is: "function", binding, parameters, returns, body, exported }, file);
}

/** Writes a function for the porter to fill in. It has no source line, because the place to report is its call. */
export function writeMissing(routine: MissingRoutine, port: Port): void {
  const signature = port.representation.signatureOf(routine);
  const message = `${routine.name.toUpperCase()} is called, but is neither in the sources nor in fishpak`;
  const definition: StepOf<"function"> = {
    is: "function",
    binding: port.procedure(routine),
    parameters: parameterListOf(signature, port),
    returns: resultTypeOf(signature, port),
    body: [{ is: "throw", value: construct("Error", literal(message)) }],
    exported: true,
  };
  addFunction(definition, port.missing);
}
