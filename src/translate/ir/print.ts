// Prints the IR as text, for `fishpak port --dump ir` and for tests. Nothing reads this text back.

import { type Type, type Value, kindOf } from "../values/types";
import type {
  Argument,
  Call,
  Expression,
  InitialRun,
  Place,
  Program,
  Routine,
  RuntimeCall,
  Statement,
  Variable,
} from "./index";

function typeText(type: Type): string {
  if (type.base === "record") return `record ${type.name}`;
  if (type.base === "view") return `view${type.rank}<${typeText(type.of)}>`;
  return type.base === "character" ? `character(${type.length ?? "*"})` : `${type.base}${type.kind}`;
}

/** A number has its kind after it, unless it is a default integer. */
function valueText(value: Value, type: Type): string {
  if (typeof value === "string" || typeof value === "boolean") return JSON.stringify(value);
  const number = (x: number | bigint) => (Object.is(x, -0) ? "-0" : String(x));
  if (typeof value === "object") return `(${number(value.re)}, ${number(value.im)})c${kindOf(type)}`;
  return type.base === "integer" && type.kind === 4 ? number(value) : `${number(value)}${type.base[0]}${kindOf(type)}`;
}

const list = (values: Expression[]): string => values.map(printExpression).join(", ");
const optional = (e: Expression | undefined): string => (e ? printExpression(e) : "");

/** A field follows its record after a dot, and what a view refers to is the view with a caret after it. */
function placeText({ variable, subscripts, substring, within }: Place): string {
  const name = !within ? variable.name : optional(within) + (variable.role === "field" ? `.${variable.name}` : "^");
  const element = subscripts.length > 0 ? `[${list(subscripts)}]` : "";
  return name + element + (substring ? `(${optional(substring.first)}:${optional(substring.last)})` : "");
}

const optionTexts = (options: Record<string, Expression> = {}): string[] =>
  Object.entries(options).map(([key, value]) => `${key}: ${printExpression(value)}`);

const runtimeText = ({ name, args, options }: RuntimeCall): string =>
  `runtime.${name}(${[...args.map(printExpression), ...optionTexts(options)].join(", ")})`;

function argumentText(argument: Argument): string {
  if (argument.by === "absent") return "absent";
  if (argument.by === "procedure") return `procedure ${argument.procedure.name}`;
  return `${argument.by} ${printExpression(argument.value)}${argument.as ? ` as ${typeText(argument.as)}` : ""}`;
}

const callText = ({ callee, args }: Call): string =>
  `${callee.is === "library" || callee.is === "missing" ? `${callee.is}.` : ""}${callee.name}(${args.map(argumentText).join(", ")})`;

export function printExpression(e: Expression): string {
  switch (e.is) {
    case "constant":
      return valueText(e.value, e.type);
    case "place":
      return placeText(e);
    case "named":
      return e.constant.name;
    case "binary":
      return `(${printExpression(e.left)} ${e.operator} ${printExpression(e.right)})`;
    case "negate":
    case "not":
      return `${e.is}(${printExpression(e.operand)})`;
    case "convert":
      return `${typeText(e.type)}(${printExpression(e.operand)})`;
    case "primitive":
      return `${e.name}(${list(e.args)})`;
    case "runtime":
      return runtimeText(e.call);
    case "outcome":
      return `outcome.${e.field}`;
    case "inline-call":
      return `${e.callee.name}(${list(e.args)})`;
    case "call":
      return callText(e.call);
    case "null":
      return "null";
    case "view": {
      const dimensions = e.dimensions.map(({ lower, extent, stride }) => `(${list([lower, extent, stride])})`);
      return `view(${[placeText(e.origin), ...dimensions, ...(e.depth ? [`depth ${e.depth}`] : [])].join(", ")})`;
    }
    case "allocate": {
      const dimensions = e.dimensions.map(({ lower, extent }) => `(${list([lower, extent])})`);
      const parts = [typeText(e.type.of), ...dimensions, ...(e.length ? [`length ${optional(e.length)}`] : [])];
      return `${e.tentative ? "try " : ""}allocate(${parts.join(", ")})`;
    }
  }
}

const nested = (head: string, body: Statement[]): string[] => [head, ...printBody(body).map((line) => `  ${line}`)];

function statementLines(s: Statement): string[] {
  const label = "label" in s && s.label ? `${s.label}: ` : "";
  switch (s.is) {
    case "assignment":
      return [`${placeText(s.target)} = ${printExpression(s.value)}`];
    case "call":
      return [`call ${callText(s.call)}`];
    case "runtime":
      return nested(runtimeText(s.call), s.results);
    case "transfer": {
      const controls = [printExpression(s.unit), printExpression(s.format), ...optionTexts(s.options)];
      return [
        ...nested(`${s.direction} ${controls.join(", ")}`, s.body),
        ...(s.results.length > 0 ? nested("then", s.results) : []),
      ];
    }
    case "item":
      return [`item ${s.member ? `${s.member} = ` : ""}${printExpression(s.value)}`];
    case "return":
      return [`return ${optional(s.value)}`.trimEnd()];
    case "free":
      return [`free ${printExpression(s.value)}`];
    case "trap":
      return [`trap ${JSON.stringify(s.message)}`];
    case "comment":
      return [`! ${JSON.stringify(s.text.trim()).slice(1, -1)}`.trimEnd()];
    case "if":
      return s.branches.flatMap(({ condition, body }, k) =>
        nested(condition ? `${k ? "else " : ""}if ${printExpression(condition)}` : "else", body),
      );
    case "select": {
      const cases = s.cases.flatMap(({ values, isDefault, body }) =>
        nested(isDefault ? "default" : `case ${list(values)}`, body),
      );
      return [`select ${printExpression(s.value)}`, ...cases];
    }
    case "do":
      return nested(
        `${label}do ${s.counter.name} = ${optional(s.first)}, ${optional(s.last)}, ${optional(s.step)}${s.fixedTrips ? ", fixed trips" : ""}`,
        s.body,
      );
    case "while":
      return nested(`${label}${s.condition ? `while ${printExpression(s.condition)}` : "loop"}`, s.body);
    case "repeat":
      return [...nested(`${label}repeat`, s.body), `while ${printExpression(s.condition)}`];
    case "block":
      return nested(`${label}block`, s.body);
    case "dispatch":
      return [
        `${label}dispatch from ${s.start ?? s.cases[0].name}`,
        ...s.cases.flatMap(({ name, body }) => nested(`case ${name}`, body)),
      ];
    case "enter":
      return [`enter ${s.name} of ${s.label}`];
    case "label":
      return [`${s.label}:`];
    default:
      return [`${s.is} ${s.label}`];
  }
}

/** A line for each statement. What a statement holds is indented under it. */
export const printBody = (body: Statement[]): string[] => body.flatMap(statementLines);

function runsText(runs: InitialRun[]): string {
  const texts = runs.map(({ start, count, value }) => {
    const text = value.is === "record" ? `(${value.fields.map(runsText).join(", ")})` : printExpression(value);
    return `${start}: ${count} * ${text}`;
  });
  return `{ ${texts.join(", ")} }`;
}

function variableText({ name, type, bounds, role, storageClass, intent, shared, initial }: Variable): string {
  const shape = bounds.map(({ lower, upper }) => `${printExpression(lower)}:${optional(upper) || "*"}`).join(", ");
  const block = shared?.area.block;
  return [
    `${role === "local" ? storageClass : role} ${name}: ${typeText(type)}${shape && `[${shape}]`}`,
    intent && `intent ${intent}`,
    shared && `at byte ${shared.offset} of ${block ? `/${block.name}/` : `the area of ${shared.area.members[0].name}`}`,
    initial.length > 0 && `initially ${runsText(initial)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function routineLines(routine: Routine): string[] {
  const { kind, name, parameters, returns, at } = routine;
  const namesOf = (symbols: { name: string }[]) => symbols.map((symbol) => symbol.name).join(", ");
  const lines = [
    ...routine.constants.map((one) => `constant ${one.name} = ${printExpression(one.definition)}`),
    ...routine.variables.map(variableText),
    ...routine.inlineFunctions.map(
      (one) => `inline ${one.name}(${namesOf(one.formals)}) = ${printExpression(one.body)}`,
    ),
    ...printBody(routine.body),
  ];
  const heading = `${kind} ${name}(${namesOf(parameters)})${returns ? `: ${typeText(returns)}` : ""} ! ${at.file}:${at.line}`;
  return [heading, ...lines.map((line) => `  ${line}`)];
}

export function printProgram({ blocks, records, files }: Program): string {
  const parts = [
    ...records.map(({ name, fields }) => [`record ${name}`, ...fields.map((field) => `  ${variableText(field)}`)]),
    blocks.map(({ name, bytes, owner }) => `block /${name}/${owner ? ` of ${owner.name}` : ""}, ${bytes} bytes`),
    ...files.flatMap(({ routines }) => routines.map(routineLines)),
  ];
  return parts.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}
