// The primitives that treat an integer as its bits.

import { ibits, ishftc } from "../../../fortran/bits";
import { ibits8, ishftc8 } from "../../../fortran/integer8";
import type { Primitive } from "../../ir/index";
import { type Type, kindOf } from "../../values/types";
import { compare, converted, negated, wrapped } from "./arithmetic";
import { constant, i32, op, select } from "./code/build";
import type { Node } from "./code/tree";
import type { Context } from "./context";
import { byHost } from "./runtime-calls";

/** A shift to the left, or with zeros to the right if the count is negative. WebAssembly takes a count modulo the width. */
function shifted(i: Node, count: Node, bits: number): Node {
  const unsigned = bits < 32 ? op("and", i, (1 << bits) - 1) : i;
  const moved = select(compare(">=", count, 0), op("shl", i, count), op("shr_u", unsigned, negated(count)));
  return select(op("and", compare("<", count, bits), compare(">", count, -bits)), moved, constant(i.type, 0));
}

export function bitPrimitive(name: Primitive, [i, ...rest]: Node[], type: Type, context: Context): Node {
  const bits = 8 * kindOf(type);
  if (name === "not") return op("xor", i, -1);
  if (name === "ibits" || name === "ishftc") {
    const counts = rest.map((count) => converted([count], { base: "integer", kind: 4 }, context)[0]);
    const compute = bits === 64 ? { ibits: ibits8, ishftc: ishftc8 }[name] : { ibits, ishftc }[name];
    return wrapped(byHost(compute, [i, counts[0], counts[1] ?? i32(bits)], i.type, context), type);
  }
  const [n] = converted([rest[0]], { base: "integer", kind: bits === 64 ? 8 : 4 }, context);
  const bit = op("shl", constant(i.type, 1), n);
  switch (name) {
    case "iand":
      return op("and", i, n);
    case "ior":
      return op("or", i, n);
    case "ieor":
      return op("xor", i, n);
    case "btest":
      return op("ne", op("and", i, bit), 0);
    case "ibset":
      return wrapped(op("or", i, bit), type);
    case "ibclr":
      return wrapped(op("and", i, op("xor", bit, -1)), type);
    case "shifta": {
      const most = Math.max(bits, 32) - 1;
      return op("shr_s", i, select(compare("<", n, most), n, constant(n.type, most)));
    }
    default:
      return wrapped(shifted(i, name === "shiftr" ? negated(n) : n, bits), type);
  }
}
