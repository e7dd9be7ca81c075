// Turns Markdown and source code into HTML while the site is built. site/src/manual/prose.css styles the result.

import hljs from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import fortran from "highlight.js/lib/languages/fortran";
import json from "highlight.js/lib/languages/json";
import typescript from "highlight.js/lib/languages/typescript";
import MarkdownIt, { type Token } from "markdown-it";

hljs.registerLanguage("sh", bash);
hljs.registerLanguage("json", json);
hljs.registerLanguage("ts", typescript);
hljs.registerAliases("js", { languageName: "ts" });
hljs.registerLanguage("fortran", (api) => {
  const freeForm = fortran(api);
  // Fixed form's comment lines. A letter may not follow the C, so that a CALL quoted without its margin is code.
  const comment = { scope: "comment", match: /^(\*|C(?![A-Z0-9])).*/ };
  // Statements that highlight.js leaves plain, or takes for functions.
  const statement = { scope: "keyword", match: /\b(READ|WRITE|OPEN|CLOSE|REWIND|BACKSPACE|INQUIRE|GO TO)\b/ };
  return { ...freeForm, aliases: ["f"], contains: [comment, statement, ...freeForm.contains] };
});

/** A table's cell with more characters than this is given a least width. */
const LONG_CELL = 40;

const markdown = new MarkdownIt({ html: false });
export const { escapeHtml } = markdown.utils;

/** What goes inside a `code` element. The languages are fortran, ts, js, sh and json; any other is plain text. */
export const highlight = (code: string, language: string): string =>
  hljs.getLanguage(language) ? hljs.highlight(code, { language, ignoreIllegals: true }).value : escapeHtml(code);

// Whatever may scroll sideways takes the focus, so that the arrow keys can scroll it.
const { rules } = markdown.renderer;
rules.fence = rules.code_block = (tokens, k) =>
  `<pre tabindex="0"><code>${highlight(tokens[k].content, tokens[k].info.trim())}</code></pre>\n`;
rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
rules.table_close = () => "</table></div>\n";
rules.td_open = (tokens, k, options, _env, renderer) => {
  if (textOf(tokens[k + 1]).length > LONG_CELL) tokens[k].attrSet("class", "long");
  return renderer.renderToken(tokens, k, options);
};

const isComment = ({ content }: Token) => content.startsWith("<!--") && content.endsWith("-->");

/** HTML stays text, but a paragraph that is an HTML comment is left out, as on GitHub. */
export function parseMarkdown(text: string): Token[] {
  const tokens = markdown.parse(text, {});
  for (let k = tokens.length - 2; k > 0; k--)
    if (tokens[k - 1].type === "paragraph_open" && isComment(tokens[k])) tokens.splice(--k, 3);
  return tokens;
}

/** The words of an inline token, without their markup. */
export const textOf = ({ children }: Token): string =>
  (children ?? []).map(({ type, content }) => (type.endsWith("break") ? " " : content)).join("");

export interface Options {
  /** Gives the address that a link is to have. */
  link?(href: string): string;
}

/** Rewrites the tokens' addresses in place. */
export function renderTokens(tokens: Token[], { link }: Options = {}): string {
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (link && token.type === "link_open") token.attrSet("href", link(String(token.attrGet("href"))));
  }
  return markdown.renderer.render(tokens, markdown.options, {});
}

/** With `inline`, the text is one phrase, and gets no paragraph around it. */
export const renderMarkdown = (text: string, options: Options & { inline?: boolean } = {}): string =>
  renderTokens(options.inline ? markdown.parseInline(text, {}) : parseMarkdown(text), options);
