// A JavaScript expression as text, with how tightly it binds, so that only the parentheses that are needed are written.

export interface Code {
  text: string;
  level: number;
}

export const LEVEL = {
  conditional: 1,
  or: 2,
  and: 3,
  bitOr: 4,
  bitXor: 5,
  bitAnd: 6,
  equality: 7,
  relation: 8,
  shift: 9,
  sum: 10,
  product: 11,
  unary: 12,
  primary: 13,
} as const;

export const atom = (text: string): Code => ({ text, level: LEVEL.primary });

export const numeral = (value: number): Code => ({
  text: String(value),
  level: value < 0 ? LEVEL.unary : LEVEL.primary,
});

/** The text, in parentheses if it binds less tightly than `level`. */
export const operand = (code: Code, level: number): string => (code.level < level ? `(${code.text})` : code.text);

/** An operator that groups from the left. */
export const infix = (left: Code, operator: string, right: Code, level: number): Code => ({
  text: `${operand(left, level)} ${operator} ${operand(right, level + 1)}`,
  level,
});

export const called = (name: string, ...args: (Code | string)[]): Code =>
  atom(`${name}(${args.map((arg) => (typeof arg === "string" ? arg : arg.text)).join(", ")})`);

/** A string literal that stays text whatever it holds, even inside a page's script. */
export const quoted = (text: string): Code =>
  atom(
    JSON.stringify(text)
      .replace(
        /[\u007f-\u009f\u2028\u2029]/g,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
      )
      .replace(/<(?=\/script|!--)/gi, "\\x3c"),
  );
