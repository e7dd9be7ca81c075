// Parses the parenthesised header of a FORALL or a DO CONCURRENT.

import { Refusal } from "../diagnostics";
import type { Cursor } from "./cursor";
import { expression } from "./expressions";
import type { ConcurrentHeader, DoControlSyntax } from "./tree";

function triplet(cursor: Cursor): DoControlSyntax {
  const variable = cursor.name();
  cursor.expect("=");
  const first = expression(cursor);
  cursor.expect(":");
  const last = expression(cursor);
  return cursor.take(":") ? { variable, first, last, step: expression(cursor) } : { variable, first, last };
}

export function concurrentHeader(cursor: Cursor): ConcurrentHeader {
  return cursor.parenthesised(() => {
    if (cursor.finds("::"))
      throw new Refusal("unsupported-feature", "An index cannot be given its type here. Declare it in the unit.");
    const controls = [triplet(cursor)];
    while (cursor.take(",")) {
      if (!cursor.peek(/[a-z][\w$]*=(?!=)/y)) return { controls, mask: expression(cursor) };
      controls.push(triplet(cursor));
    }
    return { controls };
  });
}
