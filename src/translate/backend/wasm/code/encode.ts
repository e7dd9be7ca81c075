// Writes a module in the binary format. It imports its memory as `host.memory`, and exports its table as `table`.

import type { Location } from "../../../diagnostics";
import { signature } from "./build";
import { Bytes } from "./bytes";
import { FunctionEncoder, type Indices, TYPE_CODES } from "./encode-function";
import type { Callee, Definition, Import, Node, Signature } from "./tree";
import { eachInstruction, eachNode, eachNodeOf } from "./walk";

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTIONS = { type: 1, import: 2, function: 3, table: 4, export: 7, element: 9, code: 10 };
const KINDS = { function: 0, table: 1, memory: 2 };
const FUNCTION_TYPE = 0x60;
const FUNCTION_REFERENCE = 0x70;
const AT_ZERO = [0x41, 0, 0x0b];

/** The bytes that the WebAssembly JavaScript Interface allows a function. */
const LARGEST_FUNCTION = 7_654_321;

export interface Encoded {
  bytes: Uint8Array<ArrayBuffer>;
  imports: Import[];
  /** The statement of each call, by the call's offset in the module, which is what a stack trace shows. */
  traces: Map<number, Location[]>;
}

export function signatureOf(callee: Callee): Signature {
  if (callee.is === "import") return callee.signature;
  const typesOf = (nodes: Node[]) => nodes.map(({ type }) => type);
  return signature(typesOf(callee.parameters), typesOf(callee.results));
}

export const keyOf = ({ parameters, results }: Signature): string => `${parameters.join()}>${results.join()}`;

function reachableFrom(table: Callee[]): Callee[] {
  const found = new Set(table);
  const note = (node: Node) => void (node.is === "application" && found.add(node.callee));
  for (const callee of found) {
    if (callee.is === "import") continue;
    for (const node of callee.results) eachNode(node, note);
    eachInstruction(callee.body, (one) => {
      if (one.is === "call" && one.callee.is !== "signature") found.add(one.callee);
      eachNodeOf(one, note);
    });
  }
  return [...found];
}

/** The module has the functions of the table, and all that they call. */
export function encode(table: Definition[]): Encoded {
  const callees = reachableFrom(table);
  const imports = callees.filter((callee) => callee.is === "import");
  const definitions = callees.filter((callee) => callee.is === "definition");
  const numbers = new Map([...imports, ...definitions].map((callee, k) => [callee, k]));
  const types = new Map<string, { number: number; type: Signature }>();
  const indices: Indices = {
    ofFunction: (callee) => numbers.get(callee) as number,
    ofType(type) {
      const known = types.get(keyOf(type)) ?? { number: types.size, type };
      types.set(keyOf(type), known);
      return known.number;
    },
  };
  const typeOf = (callee: Callee) => indices.ofType(signatureOf(callee));
  callees.forEach(typeOf);

  const code = new Bytes();
  const calls: [offset: number, trace: Location[]][] = [];
  code.list(definitions, (definition) => {
    const { bytes, traces } = new FunctionEncoder(definition, indices);
    if (bytes.length > LARGEST_FUNCTION) throw new RangeError("A function is too long");
    const start = code.sized(bytes).length - bytes.length;
    for (const [offset, trace] of traces) calls.push([start + offset, trace]);
  });

  const module = new Bytes().append(HEADER);
  const section = (name: keyof typeof SECTIONS, write: (out: Bytes) => Bytes) =>
    module.byte(SECTIONS[name]).sized(write(new Bytes()));
  section("type", (out) =>
    out.list([...types.values()], ({ type: { parameters, results } }) => {
      out.byte(FUNCTION_TYPE);
      for (const list of [parameters, results]) out.list(list, (type) => out.byte(TYPE_CODES[type]));
    }),
  );
  section("import", (out) => {
    out.unsigned(imports.length + 1);
    for (const one of imports) out.name(one.module).name(one.name).byte(KINDS.function).unsigned(typeOf(one));
    return out.name("host").name("memory").append([KINDS.memory, 0, 1]);
  });
  section("function", (out) => out.list(definitions, (one) => out.unsigned(typeOf(one))));
  section("table", (out) => out.append([1, FUNCTION_REFERENCE, 0]).unsigned(table.length));
  section("export", (out) => out.byte(1).name("table").append([KINDS.table, 0]));
  section("element", (out) =>
    out.append([1, 0, ...AT_ZERO]).list(table, (one) => out.unsigned(indices.ofFunction(one))),
  );
  const start = section("code", () => code).length - code.length;
  return { bytes: module.contents, imports, traces: new Map(calls.map(([offset, trace]) => [start + offset, trace])) };
}
