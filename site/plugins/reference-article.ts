// Writes the body of one export's page.

import { escapeHtml, highlight } from "./markdown.ts";
import { type Prose, plainText } from "./reference-prose.ts";
import type { Comment, Declared, Export, Field, Signature } from "./reference-read.ts";

/** What a page needs to know of the rest of the reference. */
export interface Surroundings {
  specifier: string;
  href: string;
  prose: Prose;
  /** How Fortran calls it, if it is one of the classic routines. */
  fortran?: "subroutine" | "function";
  /** The routine for which it is another name. */
  original?: Export;
  /** The exported types that it uses. The summary is HTML. */
  types: { name: string; href: string; summary: string }[];
  /** Sentences of HTML about its other names, and its namesakes. */
  notes: string[];
}

const block = (html: string) => `<pre class="declaration"><code>${html}</code></pre>`;
const captioned = (caption: string, html: string) => `<figure><figcaption>${caption}</figcaption>${html}</figure>`;
const section = (level: number, title: string, html: string) => html && `<h${level}>${title}</h${level}>${html}`;
const label = ({ name, optional, rest }: Field) => `${rest ? "..." : ""}${name}${optional ? "?" : ""}`;

/** A line breaks between parameters, and within one only if that is too long by itself. */
function signatureOf(head: string, { generics, parameters, result }: Signature): string {
  const end = result ? `): ${result}` : ")";
  const pieces = parameters.map((field, k) => `${label(field)}: ${field.type}${k + 1 < parameters.length ? "," : end}`);
  const spans = pieces.map((piece) => `<span class="piece">${highlight(piece, "ts")}</span>`);
  return block(highlight(`${head}${generics}(${spans.length > 0 ? "" : end}`, "ts") + spans.join(" "));
}

function fortranCall({ name, signatures }: Export, form: "subroutine" | "function"): string {
  const names = signatures[0].parameters.map(({ name }) => (name.startsWith("_") ? name.slice(1) : name));
  const call = escapeHtml(`${name}(${names.join(", ")})`.toUpperCase());
  return block(form === "function" ? `X = ${call}` : `${highlight("CALL", "fortran")} ${call}`);
}

export function articleOf(item: Export, around: Surroundings): string {
  const { prose, fortran, original } = around;
  const links = new Map([
    ...around.types.map(({ name, href }) => [name, href] as const),
    ...item.unexported.map(({ name }) => [name, `${around.href}?type=${name}`] as const),
  ]);
  const type = (text: string) => {
    const words = text.split(/(\w+)/);
    return `<code>${words.map((word) => (links.has(word) ? `<a href="${links.get(word)}">${word}</a>` : escapeHtml(word))).join("")}</code>`;
  };

  function table(heading: string, fields: Field[], capitals = false): string {
    const rows = fields.map((field) => {
      const name = capitals ? field.name.replace("_", "").toUpperCase() : label({ ...field, optional: false });
      const marks = [field.optional && "optional", field.readonly && "read-only"].filter(Boolean).join(", ");
      const cells = `<td>${type(field.type)}${marks && ` <small>${marks}</small>`}</td><td>${prose.tag(field.description)}</td>`;
      return `<tr><th scope="row"><code>${name}</code></th>${cells}</tr>`;
    });
    const head = [heading, "Type", "Meaning"].map((title) => `<th scope="col">${title}</th>`).join("");
    return rows.length > 0
      ? `<table class="fields"><thead><tr>${head}</tr></thead><tbody>${rows.join("")}</tbody></table>`
      : "";
  }

  function argumentsOf({ parameters, settings }: Signature, capitals = false): string {
    const documented = parameters.some(({ description }) => description.length > 0);
    const rows = parameters.flatMap((parameter) => [
      parameter,
      ...settings
        .filter(([name]) => name.startsWith(`${parameter.name}.`))
        .map(([name, description]) => ({ name, description, type: "", optional: false })),
    ]);
    return documented ? table("Argument", rows, capitals) : "";
  }

  /** Under headings of this level or, in a method, under none. */
  function outcomes({ returns, throws, examples }: Comment, level?: number): string {
    const part = (title: string, html: string) =>
      level ? section(level, title, html) : html && captioned(title, html);
    const listings = examples.map((code) => `<pre tabindex="0"><code>${highlight(code, "ts")}</code></pre>`);
    return [
      part("Returns", returns ? prose.tag(returns) : ""),
      part("Throws", throws.map((text) => prose.tag(text)).join("")),
      part("Example", listings.join("")),
    ].join("");
  }

  const member = (head: string, signature: Signature) =>
    `<div class="member">${signatureOf(head, signature)}${prose.blocks(signature.description)}${argumentsOf(signature)}${outcomes(signature)}</div>`;
  const methodsOf = ({ name: owner, kind, methods }: Declared) =>
    methods
      .flatMap(({ name, optional, signatures }) =>
        signatures.map((signature) =>
          member(kind === "function" ? `${owner}.${name}` : name + (optional ? "?" : ""), signature),
        ),
      )
      .join("");
  const declarationOf = ({ declaration, name }: Declared) =>
    declaration && declaration !== `interface ${name}` ? block(highlight(declaration, "ts")) : "";

  /** Overloads are shown in turn, each with its own comment. */
  function calls(): string {
    const { name, kind, signatures } = item;
    const all = (head: string) => signatures.map((signature) => member(head, signature)).join("");
    if (kind !== "function") return section(2, "Constructor", all(`new ${name}`)) + outcomes(item, 2);
    if (signatures.length > 1) return section(2, "Overloads", all(`function ${name}`));
    const inherited = original && { returns: original.returns, throws: original.throws };
    return (
      section(2, "Arguments", argumentsOf(signatures[0], Boolean(fortran))) +
      outcomes({ ...signatures[0], ...inherited }, 2)
    );
  }

  const isType = item.kind === "type" || item.kind === "interface";
  const typescript = [
    block(highlight(`import ${isType ? "type " : ""}{ ${item.name} } from "${around.specifier}";`, "ts")),
    item.kind === "function"
      ? item.signatures.map((signature) => signatureOf(`function ${item.name}`, signature)).join("")
      : declarationOf(item),
  ];
  const exported = around.types.map(({ name, summary }) => `<h3>${type(name)}</h3><p>${summary}</p>`);
  const unexported = item.unexported.map(
    (used) =>
      `<h3 id="type-${used.name}" tabindex="-1"><code>${used.name}</code> <small>not exported</small></h3>` +
      `${prose.blocks(used.description)}${declarationOf(used)}${table("Property", used.properties)}${methodsOf(used)}`,
  );
  const types = section(2, "Types that it uses", [...exported, ...unexported].join(""));
  return [
    `<div class="description">${prose.blocks(item.description)}${original ? prose.blocks(original.description) : ""}</div>`,
    ...around.notes.map((note) => `<p class="note">${note}</p>`),
    captioned("TypeScript", typescript.join("")),
    fortran ? captioned("Fortran", fortranCall(item, fortran)) : "",
    calls(),
    section(2, "Properties", table("Property", item.properties)),
    section(2, "Methods", methodsOf(item)),
    types && `<section class="types">${types}</section>`,
  ].join("");
}

/** For the search, which leaves examples and types out. */
export function wordsOf({ description, signatures, properties, methods }: Export): string {
  const ofField = ({ name, description }: Field) => `${name}: ${plainText(description)}`;
  const ofSignature = ({ parameters, returns, throws }: Signature) => [
    ...parameters.map(ofField),
    ...[returns ?? [], ...throws].map(plainText),
  ];
  const ofMethods = methods.map(({ name, signatures }) => `${name}: ${plainText(signatures[0].description)}`);
  const words = [plainText(description), ...signatures.flatMap(ofSignature), ...properties.map(ofField), ...ofMethods];
  return words.join(" ").split(" ").filter(Boolean).join(" ");
}
