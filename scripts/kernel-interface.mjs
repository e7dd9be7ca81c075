// Writes the TypeScript view of the kernels from their AssemblyScript source: their functions, constants and records.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const SIZES = { v128: 16, f64: 8, i32: 4, u32: 4 };

/** The byte at which each field starts, and `bytes` for the whole. Each field is aligned to its size. */
function offsetsOf({ members }) {
  const offsets = {};
  let at = 0;
  for (const { name, type } of members.filter(ts.isPropertyDeclaration)) {
    const size = SIZES[type.getText()];
    offsets[name.text] = at = size * Math.ceil(at / size);
    at += size;
  }
  return { ...offsets, bytes: at };
}

/** `exported` names the functions of the compiled module. */
export function kernelInterface(folder, exported) {
  const statementsOf = (file) =>
    ts.createSourceFile(file, readFileSync(join(folder, file), "utf8"), ts.ScriptTarget.Latest, true).statements;
  const layouts = statementsOf("layouts.ts");
  const records = layouts.filter(ts.isClassDeclaration);
  const addresses = ["Bytes", ...records.map(({ name }) => name.text)];
  const typeOf = (type) =>
    type.getText() === "void" ? "void" : addresses.includes(type.getText()) ? "Bytes" : "number";
  const functions = readdirSync(folder)
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => statementsOf(file).filter(ts.isFunctionDeclaration))
    .filter(({ name, modifiers }) => modifiers && exported.includes(name.text));
  return [
    'import type { Bytes } from "./memory";',
    "export interface Kernels {",
    "  memory: WebAssembly.Memory;",
    ...functions.map(({ name, parameters, type }) => {
      const list = parameters.map((parameter) => `${parameter.name.text}: ${typeOf(parameter.type)}`);
      return `  ${name.text}(${list.join(", ")}): ${typeOf(type)};`;
    }),
    "}",
    ...layouts
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .map(({ name, initializer }) => `export const ${name.text} = ${initializer.getText()};`),
    ...records.map((record) => `export const ${record.name.text}Layout = ${JSON.stringify(offsetsOf(record))};`),
    "",
  ].join("\n");
}
