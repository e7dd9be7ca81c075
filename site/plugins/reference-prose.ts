// Turns hover text into HTML: the names in it become links, its powers are raised, and its formulas are displayed.

import { escapeHtml, parseMarkdown, renderMarkdown, renderTokens } from "./markdown.ts";
import { codesIn } from "./reference-codes.ts";
import type { Text } from "./reference-read.ts";

/** Gives the address of a name's page, if the name should lead there. */
export type Linker = (name: string, written: "code" | "capitals") => string | undefined;

/** A `{@link}` is set as code, and is linked as any name in code is. */
export const markdownOf = (text: Text): string =>
  text.map((part) => (typeof part === "string" ? part : `\`${part.link}\``)).join("");

const oneLine = (markdown: string) => markdown.replaceAll("\n", " ");

/** Outside code, an asterisk is Fortran's, as in REAL*8 and X**Y. */
const withoutEmphasis = (markdown: string) =>
  markdown
    .split("`")
    .map((part, k) => (k % 2 ? part : part.replaceAll("*", "\\*")))
    .join("`");

export const plainText = (text: Text): string => oneLine(markdownOf(text)).replaceAll("`", "");

/** 2^k, (−1)^(k−1) and u_xx, but not LEN_TRIM. */
const withScripts = (html: string) =>
  html
    .replace(/\^(?:\(([^()]+)\)|(\w+))/g, "<sup>$1$2</sup>")
    .replace(/(?<=\b[a-z]|[φ)])_([a-zθλ]+)/g, "<sub>$1</sub>");

/** Wide gaps part a formula from its conditions, so those are the places to break it. */
function formula(lines: string): string {
  const clauses = (line: string) => line.split("  ").flatMap((clause) => clause.trim() || []);
  const spans = (line: string) => clauses(line).map((clause) => `<span>${withScripts(escapeHtml(clause))}</span>`);
  const rows = lines.trimEnd().split("\n");
  return `<div class="formula">${rows.map((line) => `<div>${spans(line).join(" ")}</div>`).join("")}</div>`;
}

export class Prose {
  constructor(private readonly linker: Linker = () => undefined) {}

  private linked(html: string, name: string, written: "code" | "capitals"): string {
    const href = this.linker(name, written);
    return href ? `<a href="${href}">${html}</a>` : html;
  }

  phrase(markdown: string): string {
    // The odd parts are the contents of code elements.
    const parts = renderMarkdown(withoutEmphasis(markdown), { inline: true }).split(/<\/?code>/);
    const words = (html: string) =>
      withScripts(html).replace(/\b[A-Z][A-Z\d]+\b/g, (word) => this.linked(word, word.toLowerCase(), "capitals"));
    const code = (html: string) => this.linked(`<code>${html}</code>`, html.replace("()", ""), "code");
    return parts.map((part, k) => (k % 2 ? code(part) : words(part))).join("");
  }

  blocks(text: Text): string {
    const blocks = parseMarkdown(markdownOf(text)).map((token) => {
      if (token.type === "inline") return this.phrase(token.content);
      return token.type === "code_block" ? formula(token.content) : renderTokens([token]).trim();
    });
    return blocks.join("");
  }

  /** The text of a tag, with its codes as a list if it has any. */
  tag(text: Text): string {
    const markdown = oneLine(markdownOf(text));
    const codes = codesIn(markdown);
    if (!codes) return markdown && `<p>${this.phrase(markdown)}</p>`;
    const rows = codes.rows.map(([code, meaning]) => `<dt>${escapeHtml(code)}</dt><dd>${this.phrase(meaning)}</dd>`);
    const after = codes.after && `<p>${this.phrase(codes.after)}</p>`;
    return `<p>${this.phrase(codes.before)}:</p><dl class="codes">${rows.join("")}</dl>${after}`;
  }

  /** The first sentence, less the routine's name if it opens with that. */
  summary(name: string, description: Text): string {
    const first = parseMarkdown(markdownOf(description)).find(({ type }) => type === "inline");
    if (!first) return "";
    // The last point of .EQ. ends no sentence.
    const [sentence] = oneLine(first.content).split(/(?<=\.)(?<!\.[A-Z]+\.) /);
    const label = `${name.toUpperCase()}: `;
    const rest = sentence.startsWith(label) ? sentence.slice(label.length) : sentence;
    // A lone letter or a Greek one is mathematics, and keeps its case.
    return this.phrase(
      rest.replace(/^(?:a |[a-z]{2})/, (start) => start[0].toUpperCase() + start[1]).replace(/:$/, "."),
    );
  }
}
