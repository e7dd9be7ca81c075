// The TypeScript back end's printer and the passes over its tree, checked against JavaScript's own parser.
import { describe, expect, test } from "vitest";
import { printFile } from "../../src/translate/backend/typescript/print/file";
import * as ts from "../../src/translate/backend/typescript/tree/build";
import { simplifyDeclarations } from "../../src/translate/backend/typescript/tree/declarations";
import { undoNarrowing } from "../../src/translate/backend/typescript/tree/narrowing";
import { seeded } from "../support/random";

const { assign, binary, builtin, builtinType, call, literal, name, unary } = ts;
const [a, b, c] = ["a", "b", "c"].map((text) => name({ name: text }));
const NUMBER = builtinType("number");
const printed = (steps, language = "typescript") => printFile("t.ts", steps, language).text;
const evaluate = (value) => ({ is: "expression", value });

describe("expressions", () => {
  test.each([
    [binary(binary(a, "-", b), "-", c), "a - b - c"],
    [binary(a, "-", binary(b, "-", c)), "a - (b - c)"],
    [binary(a, "*", binary(b, "+", c)), "a * (b + c)"],
    [binary(binary(a, "+", b), "|", literal(0)), "(a + b) | 0"],
    [binary(binary(a, "&&", b), "||", c), "(a && b) || c"],
    [unary("-", literal(-1)), "-(-1)"],
    [ts.member(binary(a, "+", b), "length"), "(a + b).length"],
    [ts.array([literal(-0), literal(2n), literal("</script>\u2028")]), '[-0, 2n, "\\x3c/script>\\u2028"]'],
    [
      call(
        a,
        ts.object([
          ["b", b],
          ["d", c],
        ]),
      ),
      "a({ b, d: c })",
    ],
  ])("%#", (node, text) => expect(printed([evaluate(node)])).toBe(`${text};\n`));

  test("a random tree means what it prints, on one line or broken over several", () => {
    const random = seeded(7);
    const pick = (list) => list[random.integer(0, list.length - 1)];
    const OPERATORS = ["+", "-", "*", "/", "%", "|", "&", "^", "<<", ">>", "<", ">=", "===", "&&", "||"];
    /** Gives a tree, and its text with every operation in parentheses. */
    const grow = (depth) => {
      const value = pick([-3, -1, 2, 5, 7.5]);
      if (depth === 0) return [literal(value), `(${value})`];
      const [[x, xText], [y, yText]] = [grow(depth - 1), grow(pick([0, depth - 1]))];
      const operator = pick([...OPERATORS, "negate", "?", "max"]);
      if (operator === "negate") return [unary("-", x), `(-${xText})`];
      if (operator === "max") return [ts.math("max", x, y), `Math.max(${xText}, ${yText})`];
      if (operator === "?") return [ts.conditional(x, y, literal(value)), `(${xText} ? ${yText} : ${value})`];
      return [binary(x, operator, y), `(${xText} ${operator} ${yText})`];
    };
    let longest = 0;
    for (let trial = 0; trial < 300; trial++) {
      const [tree, text] = grow(7);
      const code = printed([evaluate(assign(a, tree))]);
      longest = Math.max(longest, code.split("\n").length);
      expect(new Function(`let a; ${code} return a;`)()).toBe(new Function(`return ${text};`)());
      // A line is never broken at a bitwise operator.
      const breakable = code.split("\n").filter((line) => !/ (\||&|\^|<<|>>) /.test(line));
      expect(breakable.filter((line) => line.length > 120)).toEqual([]);
    }
    expect(longest).toBeGreaterThan(4);
  });
});

describe("statements", () => {
  test("a long call opens its brackets, and a long string is split after its commas", () => {
    const text = "1X,F10.4,".repeat(20);
    const code = printed([evaluate(call(builtin("write"), literal(6), literal(text)))]);
    expect(code).toMatch(/^write\(\n {2}6,\n {2}"1X,[^\n]*," \+\n {2}"[^\n]*",\n\);\n$/);
    expect(new Function("write", `return ${code}`)((_, format) => format)).toBe(text);
  });

  test("a short IF takes one line, unless that would lose a comment", () => {
    const conditional = (...body) => [{ is: "if", branches: [{ condition: a, body }] }];
    const remark = { is: "comment", text: "why", trailing: true };
    expect(printed(conditional(evaluate(b), remark))).toBe("if (a) b; // why\n");
    expect(printed(conditional(remark, evaluate(b)))).toBe("if (a) { // why\n  b;\n}\n");
  });

  test("a comment cannot end its line or instruct a tool", () => {
    expect(printed([ts.comment("@ts-nocheck\u2028x = 1")])).toBe("// - @ts-nocheck x = 1\n");
  });

  test("JavaScript is the same code without its types", () => {
    const parameters = [{ binding: a.binding, type: NUMBER }];
    const body = [{ is: "return", value: ts.cast(a, NUMBER) }];
    const steps = [{ is: "function", binding: { name: "f" }, parameters, returns: NUMBER, body, exported: true }];
    expect(printed(steps)).toBe("export function f(a: number): number {\n  return a as number;\n}\n");
    expect(printed(steps, "javascript")).toBe("function f(a) {\n  return a;\n}\n");
  });
});

describe("passes", () => {
  const optional = (node, value) => ({
    is: "declaration",
    keyword: "let",
    binding: node.binding,
    value,
    optional: true,
  });

  test("declarations move down, become const, or go if nothing uses them", () => {
    const d = name({ name: "d" });
    const body = [
      optional(a, literal(0)),
      optional(b, literal(0)),
      optional(c, b),
      evaluate(assign(a, literal(2))),
      evaluate(call(builtin("f"), a)),
    ];
    const definition = {
      is: "function",
      binding: { name: "g" },
      parameters: [{ binding: d.binding, type: NUMBER }],
      returns: NUMBER,
      body,
    };
    simplifyDeclarations(definition);
    expect(printed(definition.body)).toBe("void d; // Never read.\nconst a = 2;\nf(a);\n");
  });

  test("a cast is added only where an earlier test still narrows the operand", () => {
    const equals = (value) => ({ ...binary(a, "===", literal(value)), operandType: NUMBER });
    const when = (value, body) => ({ is: "if", branches: [{ condition: equals(value), body }] });
    const steps = [when(1, [when(2, [evaluate(b)])]), when(3, [evaluate(c)])];
    undoNarrowing(steps);
    expect(printed(steps)).toBe("if (a === 1) if ((a as number) === 2) b;\nif (a === 3) c;\n");
  });
});
