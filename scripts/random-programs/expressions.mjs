// Expressions of mixed types. Each term carries a bound on its size, so that nothing overflows, and a divisor is kept from zero.
// Only operations that IEEE 754 or gfortran's own code defines to the bit are used.
import { TYPES, shown, times } from "./tools.mjs";

const LARGEST = { K: 3e4, I: 2e9, N: 1e18, R: 1e15, D: 1e15, C: 1e15, Z: 1e15 };
const LEAF = { K: 100, I: 1e3, N: 1e5, R: 100, D: 100, C: 200, Z: 200 };
const ORDER = "KINRDCZ";
const promoted = (a, b) => ([a, b].sort().join("") === "CD" ? "Z" : ORDER.indexOf(a) > ORDER.indexOf(b) ? a : b);
const isInteger = ({ type }) => "KIN".includes(type);
const CONVERSIONS = {
  I: ["INT(#)", "NINT(DBLE(#))"],
  N: ["INT(#,8)"],
  R: ["REAL(#,4)"],
  D: ["DBLE(#)"],
  C: ["CMPLX(#)"],
  Z: ["DCMPLX(#)"],
};

export function expressions({ integer, pick, constant, chance }, id) {
  const variable = (type) => ({
    type,
    size: LEAF[type],
    text: chance(0.7) ? type + integer(1, 3) : `${type}A(${integer(1, 3)})`,
  });
  const literal = (type) => ({ type, size: LEAF[type], text: constant(type).replace(/^-.*/, "($&)") });
  /** Parentheses are left out where precedence allows. */
  const operand = (term, level) => ((term.level ?? 9) < level || chance(0.1) ? `(${term.text})` : term.text);
  const binary = (a, sign, b, level, size) => ({
    type: promoted(a.type, b.type),
    size,
    level,
    text: operand(a, level) + sign + operand(b, level + 1),
  });
  const call = (name, type, size, ...terms) => ({ type, size, text: `${name}(${terms.map(({ text }) => text)})` });

  /** Every term has a variable in it: the compiler folds constants with other rounding and refuses some. */
  function term(types, depth) {
    if (depth === 0) return variable(pick(types));
    const a = term(types, depth - 1);
    const other = (among) =>
      chance(0.3) && among !== "K" ? literal(pick(among.replace("K", ""))) : term(among, integer(0, depth - 1));
    const [b, like] = [other(types), other(a.type)];
    const divisor = variable(pick(types));
    const power = integer(0, 2);
    const to = pick(types.replace("K", "") || "K");
    const complex = "CZ".includes(a.type);
    const choices = [
      binary(a, pick("+-"), b, 1, a.size + b.size),
      binary(b, pick("+-"), a, 1, a.size + b.size),
      binary(a, "*", b, 2, a.size * b.size),
      binary(a, "/", divisor, 2, a.size * 200),
      { ...a, level: 1, text: `-${operand(a, 2)}` },
    ];
    if (to !== "K" && a.size < LARGEST[to])
      choices.push({ type: to, size: a.size + 1, text: pick(CONVERSIONS[to]).replace("#", a.text) });
    if (complex) choices.push(call("CONJG", a.type, a.size, a));
    else if (a.type !== "K") {
      const size = a.size + like.size;
      choices.push(call(pick(["MAX", "MIN", "DIM"]), a.type, size, a, like), call("ABS", a.type, a.size, a));
      choices.push(call(pick(["MOD", "SIGN"]), a.type, a.size, a, variable(a.type)));
      choices.push({ type: a.type, size: Math.max(a.size ** power, 1), level: 3, text: `${operand(a, 4)}**${power}` });
      if (isInteger(a)) choices.push(call(pick(["IAND", "IOR", "IEOR"]), a.type, 2 * size, a, like));
      else
        choices.push(
          call(pick(["AINT", "ANINT"]), a.type, a.size + 1, a),
          call("SQRT", a.type, a.size + 1, call("ABS", a.type, a.size, a)),
        );
    }
    const chosen = pick(choices);
    return chosen.size < LARGEST[chosen.type] && types.includes(chosen.type) ? chosen : a;
  }

  function condition(depth) {
    if (depth === 0)
      return term("KINRD", 1).text + pick([".LT.", ".LE.", ".EQ.", ".NE.", ">", ">="]) + term("KINRD", 1).text;
    const [a, b] = times(2, () => pick(["#", "#", "(#)", ".NOT.(#)"]).replace("#", condition(depth - 1)));
    return a + pick([".AND.", ".OR.", ".EQV.", ".NEQV."]) + b;
  }

  /** Adding a zero that the compiler cannot see hides the sign of a zero, which the standard leaves open. */
  function assignment() {
    if (chance(0.1)) return [`L = ${condition(integer(0, 2))}`, shown(id, "L2", "L")];
    const { text, type, size } = term(pick([ORDER, ORDER, "KIN", "IR", "R", "RD", "IRC", "KINRD"]), integer(1, 4));
    const to = chance(0.6) ? type : pick([...ORDER].filter((wide) => size < LARGEST[wide]));
    const target = pick([`${to}0`, `${to}A(4)`]);
    return [`${target} = ${text}`, shown(id, "2Z17", "KIN".includes(to) ? target : `${target}+${to}ZERO`)];
  }

  const starts = [...ORDER].flatMap((type) =>
    [1, 2, 3].flatMap((k) => [`${type}${k} = ${constant(type)}`, `${type}A(${k}) = ${constant(type)}`]),
  );
  const arrays = `DIMENSION ${[...ORDER].map((type) => `${type}A(4)`)}`;
  const zeros = "DATA RZERO, DZERO, CZERO, ZZERO /0.0, 0D0, (0.0,0.0), (0D0,0D0)/";
  return [`SUBROUTINE T${id}`, TYPES, arrays, zeros, ...starts, ...times(40, assignment).flat(), "END"];
}
