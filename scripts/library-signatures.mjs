// Reads the routines' signatures from their declarations, for the translator to bind Fortran calls to them.
import ts from "typescript";

/** Where two entry points have one name, the later is bound. */
const MODULES = {
  fishpak: "src/index.ts",
  "fishpak/fftpack": "src/fftpack/index.ts",
  "fishpak/v4": "src/fishpak/v4/index.ts",
};
/** Exports that Fortran never had. */
const HELPERS = ["ref", "releaseMemory", "redirectMessages", "helm3dRegion"];
const KINDS = {
  number: "number",
  string: "string",
  Output: "output",
  Ref: "output",
  RealArray: "reals",
  ComplexArray: "complexes",
  IntegerArray: "integers",
  RealArrayOrDummy: "optional",
  WorkArray: "optional",
  unknown: "anything",
};

function declarationOf(symbol, checker) {
  return (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations[0];
}

function kindOf(type, checker) {
  if (Object.hasOwn(KINDS, type.getText())) return KINDS[type.getText()];
  const named = ts.isTypeReferenceNode(type) && declarationOf(checker.getSymbolAtLocation(type.typeName), checker);
  const callback = named ? named.type : type;
  if (callback && ts.isFunctionTypeNode(callback)) return signatureOf(callback, checker);
  throw new Error(`${type.getSourceFile().fileName}: Fortran cannot pass a ${type.getText()}. See ${import.meta.url}`);
}

/** A subroutine with an output returns its error code too, which does not make it a function. */
function signatureOf(declaration, checker) {
  const parameters = declaration.parameters.map(({ name, type }) => [
    name.getText().replace(/^_/, ""),
    kindOf(type, checker),
  ]);
  const isFunction = declaration.type.getText() === "number" && !parameters.some(([, kind]) => kind === "output");
  return { parameters, isFunction };
}

/** The text of a TypeScript module that lists them. */
export function librarySignatures() {
  const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram(Object.values(MODULES), options);
  const checker = program.getTypeChecker();
  const routines = new Map();
  for (const [module, path] of Object.entries(MODULES)) {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))) {
      const declaration = declarationOf(symbol, checker);
      if (!ts.isFunctionDeclaration(declaration) || HELPERS.includes(symbol.name)) continue;
      routines.set(symbol.name, { module, ...signatureOf(declaration, checker) });
    }
  }
  return [
    'import type { Routine } from "./signatures";',
    "export const ROUTINES: Record<string, Routine> = {",
    ...[...routines].map(([name, routine]) => `  ${name}: ${JSON.stringify(routine)},`),
    "};\n",
  ].join("\n");
}
