// The format of a READ or a WRITE, as the text that the run-time takes.

import { parseFormat } from "../../fortran/io/parse";
import { primitive, pureCall, text } from "../ir/build";
import type * as ir from "../ir/index";
import { isWholeArray } from "../ir/walk";
import type * as model from "../meaning/model";
import { bare } from "../meaning/walk";
import type { Type } from "../values/types";
import type { Context } from "./context";
import { valueOrWhole } from "./whole-arrays";

const TEXT: Type = { base: "character" };

/** What a format means, or undefined if it is bad. */
function meaningOf(edits: string): string | undefined {
  try {
    return JSON.stringify(parseFormat(edits));
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Drops each run of blanks that means nothing, such as those at the ends of continued lines. */
function withoutPadding(edits: string): string {
  const runs = [...edits.matchAll(/ {2,}/g)];
  const meaning = runs.length > 0 && meaningOf(edits);
  if (!meaning) return edits;
  return runs.reduceRight((kept, { 0: blanks, index }) => {
    const shorter = kept.slice(0, index) + kept.slice(index + blanks.length);
    return meaningOf(shorter) === meaning ? shorter : kept;
  }, edits);
}

function labelled(format: model.Format, context: Context): ir.Expression {
  return context.namedConstant(format, () => {
    const definition = text(withoutPadding(format.edits));
    const { type, value } = definition;
    return {
      is: "named-constant",
      name: `FORMAT_${format.label}`,
      at: format.at,
      type,
      value,
      definition,
      isFormat: true,
    };
  });
}

export function lowerFormat(editing: model.Editing, context: Context): ir.Expression {
  switch (editing.is) {
    case "list":
      return text("*");
    case "unformatted":
    case "iolength":
      return text(editing.is);
    case "namelist":
      return text(`&${editing.group.name.toUpperCase()}`);
    case "labelled":
      return labelled(editing.format, context);
    case "assigned": {
      const args = [context.place(bare(editing.variable))];
      const options = Object.fromEntries(editing.formats.map((format) => [format.label, labelled(format, context)]));
      return { is: "runtime", type: TEXT, call: { name: "assignedFormat", args, options, sideEffects: false } };
    }
    case "text": {
      const value = valueOrWhole(editing.value, false, context);
      if (value.type.base !== "character") return pureCall("formatIn", [value], TEXT);
      return isWholeArray(value) ? primitive("join", [value], TEXT) : value;
    }
  }
}
