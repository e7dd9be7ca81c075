// The package's exported functions, with the hover text that the TypeScript compiler finds for them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("../..", import.meta.url));
const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
export const { options: compilerOptions } = ts.parseJsonConfigFileContent(config, ts.sys, root);

/** The source file of each entry point in package.json, by the name that imports it. */
function entryPoints() {
  const { name, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const subpaths = Object.keys(exports).filter((subpath) => !subpath.endsWith(".json"));
  return subpaths.map((subpath) => {
    const specifier = name + subpath.slice(1);
    const { resolvedModule } = ts.resolveModuleName(specifier, join(root, "src/index.ts"), compilerOptions, ts.sys);
    if (!resolvedModule) throw new Error(`tsconfig.json gives no source for ${specifier}`);
    return { specifier, file: resolvedModule.resolvedFileName };
  });
}

function hoverOf(checker: ts.TypeChecker, name: string, signature: ts.Signature) {
  const declaration = signature.getDeclaration();
  const tags = signature.getJsDocTags();
  // A tag for a field, such as `options.encoding`, belongs to the parameter before the dot.
  const tagged = tags.filter((tag) => tag.name === "param").map((tag) => tag.text?.[0].text.split(".")[0]);
  return {
    name,
    parameters: declaration.parameters.map((node, k) => ({
      // A destructured parameter has no name but that of the tag in its place.
      name: ts.isIdentifier(node.name) ? node.name.text : ts.getJSDocParameterTags(node)[0]?.name.getText(),
      text: ts.displayPartsToString(signature.parameters[k].getDocumentationComment(checker)),
    })),
    tagged,
    examples: tags.filter((tag) => tag.name === "example").map((tag) => ts.displayPartsToString(tag.text)),
  };
}

/** Each signature of a module's functions and constructors, and of their own members such as `dimension.over`. */
export function functionsOf(program: ts.Program, file: string) {
  const checker = program.getTypeChecker();
  const signaturesOf = (name: string, type: ts.Type) =>
    [...type.getCallSignatures(), ...type.getConstructSignatures()]
      .filter(({ declaration }) => declaration && !declaration.getSourceFile().isDeclarationFile)
      .map((signature) => hoverOf(checker, name, signature));
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap((symbol) => {
    const type = checker.getTypeOfSymbol(symbol);
    const own = signaturesOf(symbol.name, type);
    // A member keyed by a symbol, such as Symbol.hasInstance, is called by the language and never by name.
    const members = own.length > 0 ? type.getProperties().filter(({ name }) => !name.startsWith("__@")) : [];
    return own.concat(
      members.flatMap((member) => signaturesOf(`${symbol.name}.${member.name}`, checker.getTypeOfSymbol(member))),
    );
  });
}

export function exportedFunctions() {
  const entries = entryPoints();
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    compilerOptions,
  );
  return entries.flatMap(({ specifier, file }) =>
    functionsOf(program, file).map((hover) => ({ ...hover, name: `${specifier}: ${hover.name}` })),
  );
}
