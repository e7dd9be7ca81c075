// Asks the TypeScript compiler for the exports of each entry point, with their types and their hover text.

import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import ts from "typescript";
import { TypePrinter, isOwn, resolved } from "./reference-types.ts";

/** Markdown, and the targets of its `{@link}` tags. */
export type Text = (string | { link: string })[];

export interface Comment {
  description: Text;
  returns?: Text;
  throws: Text[];
  examples: string[];
}

/** A parameter, or a property that is not a method. */
export interface Field {
  name: string;
  type: string;
  optional: boolean;
  rest?: boolean;
  readonly?: boolean;
  description: Text;
}

export interface Signature extends Comment {
  generics: string;
  parameters: Field[];
  /** What tags such as `@param options.encoding` say. */
  settings: [name: string, description: Text][];
  result: string;
}

export interface Declared extends Comment {
  name: string;
  kind: "function" | "class" | "interface" | "type" | "constant";
  /** From the package's root. With the name, it tells one declaration from another. */
  file: string;
  /** All of a type or a constant, and the first line of a class or an interface. */
  declaration?: string;
  /** A function's overloads, or a class's constructors. */
  signatures: Signature[];
  properties: Field[];
  methods: { name: string; optional: boolean; signatures: Signature[] }[];
}

export interface Export extends Declared {
  /** The exported types that it names, directly or through the others. */
  uses: { name: string; file: string }[];
  /** The types that it names and no entry point exports. */
  unexported: Declared[];
}

export interface Module {
  specifier: string;
  exports: Export[];
}

const textOf = (parts: ts.SymbolDisplayPart[] = []): Text =>
  parts.flatMap(({ kind, text }): Text => (kind === "link" ? [] : [kind === "linkName" ? { link: text } : text]));

class Reader {
  readonly printer: TypePrinter;

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly root: string,
  ) {
    this.printer = new TypePrinter(checker);
  }

  fileOf = (symbol: ts.Symbol) =>
    relative(this.root, this.nodeOf(symbol).getSourceFile().fileName).replaceAll(sep, "/");
  private nodeOf = (symbol: ts.Symbol) => (symbol.declarations as ts.Declaration[])[0];

  private comment(owner: ts.Symbol | ts.Signature): Comment {
    const tags = (tag: string) => owner.getJsDocTags(this.checker).filter(({ name }) => name === tag);
    return {
      description: textOf(owner.getDocumentationComment(this.checker)),
      returns: tags("returns").map(({ text }) => textOf(text))[0],
      throws: tags("throws").map(({ text }) => textOf(text)),
      examples: tags("example").map(({ text }) => ts.displayPartsToString(text)),
    };
  }

  private field(symbol: ts.Symbol): Field {
    const node = this.nodeOf(symbol) as ts.ParameterDeclaration;
    return {
      name: symbol.name,
      type: this.printer.type(node.type, this.checker.getTypeOfSymbol(symbol)),
      optional: Boolean(node.questionToken),
      description: this.comment(symbol).description,
    };
  }

  private parameter(symbol: ts.Symbol): Field {
    const node = this.nodeOf(symbol) as ts.ParameterDeclaration;
    // One that is destructured takes the name of the tag in its place, if there is one.
    const name = ts.isIdentifier(node.name) ? node.name : (ts.getJSDocParameterTags(node).at(0) ?? node).name;
    const optional = this.checker.isOptionalParameter(node);
    return { ...this.field(symbol), name: name.getText(), optional, rest: Boolean(node.dotDotDotToken) };
  }

  private property(symbol: ts.Symbol): Field {
    const fixed = ts.getCombinedModifierFlags(this.nodeOf(symbol)) & ts.ModifierFlags.Readonly;
    const onlyGetter = (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
    return { ...this.field(symbol), readonly: Boolean(fixed) || onlyGetter };
  }

  private signature(signature: ts.Signature): Signature {
    const node = signature.getDeclaration();
    const tags = signature.getJsDocTags().filter(({ name }) => name === "param");
    return {
      ...this.comment(signature),
      generics: this.printer.generics(node),
      parameters: signature.parameters.map((parameter) => this.parameter(parameter)),
      // A tag's parts are its name, a space and its text.
      settings: tags.flatMap(({ text = [] }) =>
        text[0].text.includes(".") ? [[text[0].text, textOf(text.slice(2))]] : [],
      ),
      result: ts.isConstructorDeclaration(node) ? "" : this.printer.type(node.type, signature.getReturnType()),
    };
  }

  private signatures(all: readonly ts.Signature[]): Signature[] {
    return all.filter(({ declaration }) => declaration).map((signature) => this.signature(signature));
  }

  /** Those that a caller can name: inherited ones too, but not JavaScript's own, nor any keyed by a symbol. */
  private members(type: ts.Type): Pick<Declared, "properties" | "methods"> {
    const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
    const members = type.getProperties().filter((member) => {
      if (!isOwn(member) || member.name.startsWith("__@")) return false;
      return !(ts.getCombinedModifierFlags(this.nodeOf(member)) & hidden);
    });
    const isMethod = (member: ts.Symbol) =>
      member.flags & ts.SymbolFlags.Method || ts.isShorthandPropertyAssignment(this.nodeOf(member));
    return {
      properties: members.filter((member) => !isMethod(member)).map((member) => this.property(member)),
      methods: members.filter(isMethod).map((member) => ({
        name: member.name,
        optional: Boolean(member.flags & ts.SymbolFlags.Optional),
        signatures: this.signatures(this.checker.getTypeOfSymbol(member).getNonNullableType().getCallSignatures()),
      })),
    };
  }

  /** A class of which only the type is given out cannot be constructed, so to a caller it is an interface. */
  declared(symbol: ts.Symbol, typeOnly = false): Declared {
    const { checker, printer } = this;
    const [node, name] = [this.nodeOf(symbol), symbol.name];
    const base = {
      name,
      file: this.fileOf(symbol),
      ...this.comment(symbol),
      signatures: [],
      properties: [],
      methods: [],
    };
    const [value, type] = [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)];
    if (ts.isTypeAliasDeclaration(node)) {
      const declaration = `type ${name}${printer.generics(node)} = ${printer.type(node.type, type)}`;
      return { ...base, kind: "type", declaration };
    }
    if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
      const kind = ts.isClassDeclaration(node) && !typeOnly ? "class" : "interface";
      const heritage = (node.heritageClauses ?? []).map((clause) => printer.source(clause));
      const declaration = [kind, name + printer.generics(node), ...heritage].join(" ");
      const signatures = kind === "class" ? this.signatures(value.getConstructSignatures()) : [];
      return { ...base, kind, declaration, signatures, ...this.members(type) };
    }
    const signatures = this.signatures(value.getCallSignatures());
    if (signatures.length === 0)
      return { ...base, kind: "constant", declaration: `const ${name}: ${printer.type(undefined, value)}` };
    // Unless it has overloads, a function's comment is that of its name.
    if (signatures.length === 1) Object.assign(signatures[0], this.comment(symbol));
    return { ...base, kind: "function", description: signatures[0].description, signatures, ...this.members(value) };
  }
}

function exportOf(alias: ts.Symbol, exported: Set<ts.Symbol>, checker: ts.TypeChecker, root: string): Export {
  const [symbol, reader] = [resolved(checker, alias), new Reader(checker, root)];
  const typeOnly = alias.declarations?.some(ts.isTypeOnlyExportDeclaration);
  const found: Export = { ...reader.declared(symbol, typeOnly), uses: [], unexported: [] };
  // Reading a type adds those that it names to the set, and so to this loop.
  for (const type of reader.printer.named) {
    if (!exported.has(type)) found.unexported.push(reader.declared(type, true));
    else if (type !== symbol) found.uses.push({ name: type.name, file: reader.fileOf(type) });
  }
  return found;
}

/** The entry points are those of package.json, and tsconfig.json says where their sources are. */
export function readModules(root: string): Module[] {
  const configuration = join(root, "tsconfig.json");
  const { config } = ts.readConfigFile(configuration, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const { name, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const specifiers = Object.keys(exports).flatMap((path) => (path.endsWith(".json") ? [] : name + path.slice(1)));
  const files = specifiers.map((specifier) => {
    const { resolvedModule } = ts.resolveModuleName(specifier, configuration, options, ts.sys);
    if (!resolvedModule) throw new Error(`tsconfig.json gives no source for ${specifier}`);
    return resolvedModule.resolvedFileName;
  });
  const program = ts.createProgram(files, { ...options, types: [] });
  const checker = program.getTypeChecker();
  const symbols = files.map((file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    return checker.getExportsOfModule(module);
  });
  const exported = new Set(symbols.flat().map((symbol) => resolved(checker, symbol)));
  return specifiers.map((specifier, k) => ({
    specifier,
    exports: symbols[k].map((symbol) => exportOf(symbol, exported, checker, root)),
  }));
}
