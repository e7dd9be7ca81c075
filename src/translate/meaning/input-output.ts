// Resolves READ, WRITE and the file statements: their units, formats and lists, and the jumps for END=, EOR= and ERR=.

import { Refusal } from "../diagnostics";
import type { Action, Actual, ListItem, ExpressionSyntax } from "../syntax/tree";
import { withoutDecKeywords } from "./dec-open";
import { doControlOf } from "./do-control";
import { designator, designatorOf, scalar, expressionSyntaxOf, valueOrArray } from "./expressions";
import type { Labels } from "./labels";
import type { Designator, Editing, Expression, InputOutput, Item, Statement } from "./model";
import { binary, converted } from "./operations";
import { isAssumedSize } from "./ranks";
import { outputSpecifier, specifierOf, type Verb } from "./specifiers";
import type { Symbols } from "./symbols";
import { INTEGER, integerConstant, typeName } from "./types";

const [END_OF_FILE, END_OF_RECORD] = [-1, -2];

/** Refuses a whole array whose size is not known. */
function sized(e: Expression): Expression {
  if (e.is !== "designator" || !isAssumedSize(e)) return e;
  throw new Refusal(
    "unknown-size",
    `The size of ${e.variable.name.toUpperCase()} is not known here. Use an implied DO, or declare its last bound.`,
  );
}

function itemsOf(items: ListItem[], verb: Verb, symbols: Symbols): Item[] {
  return items.map((item) => {
    if (item.is !== "implied-do") return sized((verb === "read" ? designatorOf : valueOrArray)(item, symbols));
    return { is: "implied-do", ...doControlOf(item, symbols), items: itemsOf(item.items, verb, symbols) };
  });
}

function unitOf(actual: Actual, verb: Verb, symbols: Symbols): Expression | undefined {
  const transfers = verb === "read" || verb === "write";
  if (transfers && actual.value.is === "star") return undefined;
  const e = valueOrArray(expressionSyntaxOf(actual), symbols);
  if (e.type.base === "integer") return converted(scalar(e), INTEGER);
  if (!transfers || e.type.base !== "character")
    throw new Refusal("type-mismatch", `A unit must be INTEGER, not ${typeName(e.type)}.`);
  if (verb === "write" && e.is !== "designator")
    throw new Refusal("variable-required", "An internal file must be a variable.");
  return sized(e);
}

function editingOf(format: Actual | undefined, labels: Labels, symbols: Symbols): Editing {
  if (!format) return { is: "unformatted" };
  if (format.value.is === "star" && format.keyword === "fmt") return { is: "list" };
  const node = expressionSyntaxOf(format);
  const group = node.is === "name" ? symbols.lookup(node.name) : undefined;
  if (group?.is === "namelist") return { is: "namelist", group };
  if (format.keyword === "nml") throw new Refusal("invalid-io-control", "NML= needs the name of a NAMELIST group.");
  if (node.is === "integer") {
    const found = symbols.formats.get(Number(node.digits));
    if (!found) throw new Refusal("undefined-label", `No FORMAT in this unit has the label ${Number(node.digits)}.`);
    return { is: "labelled", format: found };
  }
  const value = valueOrArray(node, symbols);
  if (value.type.base === "character" || value.rank > 0) return { is: "text", value: sized(value) };
  if (value.is === "designator" && node.is === "name") {
    const formats = labels.assignedTo(node.name).flatMap((label) => symbols.formats.get(label) ?? []);
    if (formats.length > 0) return { is: "assigned", variable: value.variable, formats };
  }
  throw new Refusal(
    "invalid-format",
    "A format must be a label, *, CHARACTER data, an array, or a variable that is ASSIGNed a FORMAT.",
  );
}

function labelOf(actual: Actual): number {
  const node: ExpressionSyntax = expressionSyntaxOf(actual);
  if (node.is !== "integer")
    throw new Refusal("invalid-io-control", `${actual.keyword?.toUpperCase()}= needs a label.`);
  return Number(node.digits);
}

/** The temporary that receives the status where there is no IOSTAT=. It is tested at once, so a unit needs only one. */
const statuses = new WeakMap<Symbols, Designator>();

function temporaryStatus(symbols: Symbols): Designator {
  const status = statuses.get(symbols) ?? designator(symbols.temporary("status", INTEGER));
  statuses.set(symbols, status);
  return { ...status };
}

function lengthInquiryOf(target: Actual, list: ListItem[], symbols: Symbols): Statement {
  const size = outputSpecifier("iolength", expressionSyntaxOf(target), "integer", symbols);
  return {
    at: symbols.at,
    is: "write",
    editing: { is: "iolength" },
    items: itemsOf(list, "write", symbols),
    handles: { end: false, error: false },
    specifiers: { size },
  };
}

export function inputOutputOf(
  s: Extract<Action, { controls: Actual[] }>,
  labels: Labels,
  symbols: Symbols,
): Statement[] {
  const { at } = symbols;
  const verb = s.is === "file" ? s.verb : s.is;
  if (s.is === "write" && s.controls.length === 1 && s.controls[0].keyword === "iolength")
    return [lengthInquiryOf(s.controls[0], s.items, symbols)];
  const controls = new Map<string, Actual>();
  for (const control of verb === "open" ? withoutDecKeywords(s.controls) : s.controls) {
    const keyword = control.keyword ?? "unit";
    if (controls.has(keyword)) throw new Refusal("invalid-io-control", `${keyword.toUpperCase()}= is given twice.`);
    controls.set(keyword, control);
  }
  const take = (keyword: string, allowed = true) => {
    const control = allowed ? controls.get(keyword) : undefined;
    if (control) controls.delete(keyword);
    return control;
  };
  const [unit, iostat, err, end] = [take("unit"), take("iostat"), take("err"), take("end", verb === "read")];
  const eor = take("eor", verb === "read");
  if (verb === "read" && (eor || controls.has("size")) && !controls.has("advance"))
    throw new Refusal("invalid-io-control", `${eor ? "EOR" : "SIZE"}= needs ADVANCE='NO'.`);
  const format = take("fmt", s.is !== "file") ?? take("nml", s.is !== "file");
  const alternative = verb === "inquire" ? "file" : verb === "open" ? "newunit" : undefined;
  if (Boolean(unit) === controls.has(alternative ?? "")) {
    throw new Refusal(
      "invalid-io-control",
      `${verb.toUpperCase()} needs ${alternative ? `either a unit or ${alternative.toUpperCase()}=` : "a unit"}.`,
    );
  }
  const status = iostat
    ? outputSpecifier("iostat", expressionSyntaxOf(iostat), "integer", symbols)
    : err || end || eor
      ? temporaryStatus(symbols)
      : undefined;
  const common: InputOutput = {
    unit: unit && unitOf(unit, verb, symbols),
    status,
    handles: { end: Boolean(iostat ?? end), error: Boolean(iostat ?? err) },
    specifiers: Object.fromEntries(
      [...controls].map(([keyword, control]) => [
        keyword,
        specifierOf(verb, keyword, expressionSyntaxOf(control), symbols),
      ]),
    ),
  };
  if (controls.has("advance")) common.handles.endOfRecord = Boolean(iostat ?? eor);
  const resolved: Statement[] = [];
  if (s.is === "file") resolved.push({ at, is: "file", verb: s.verb, ...common });
  else {
    const editing = editingOf(format, labels, symbols);
    if (editing.is === "namelist" && s.items.length > 0)
      throw new Refusal("invalid-io-control", "A NAMELIST transfer takes no list.");
    if (editing.is === "unformatted" && common.unit?.type.base !== "integer")
      throw new Refusal("invalid-io-control", "This unit needs a format.");
    resolved.push({ at, is: s.is, editing, items: itemsOf(s.items, verb, symbols), ...common });
  }
  const jump = (control: Actual | undefined, operator: "==" | ">", code: number) => {
    if (!control || !status) return;
    const condition = binary(operator, { ...status }, integerConstant(code));
    resolved.push({ at, is: "if", branches: [{ at, condition, body: [labels.jump(labelOf(control))] }] });
  };
  jump(end, "==", END_OF_FILE);
  jump(eor, "==", END_OF_RECORD);
  jump(err, ">", 0);
  return resolved;
}
