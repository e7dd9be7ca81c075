// Loops made to catch a wrong vectorisation or a wrong hoist: dependences at short distances, arguments that overlap,
// scalars that are elements of the arrays being stored, conditions, temporaries that outlive the loop, and early exits. Some
// go by tables of subscripts, some by every second element, and some keep a sum or a maximum.
import { shown, times } from "./tools.mjs";

const SIZE = 160;

export function loops({ integer, pick, chance }, id) {
  const type = pick(["REAL", "REAL", "DOUBLE PRECISION", "INTEGER", "COMPLEX"]);
  const isComplex = type === "COMPLEX";
  const others = type === "INTEGER" ? ["INTEGER*8"] : ["REAL", "DOUBLE PRECISION"];
  const other = chance(0.2) && !isComplex ? pick(others) : type;
  const isInteger = type === "INTEGER";
  const declarations = [
    `IMPLICIT ${type} (A-C, S-Z), ${other} (D)`,
    `COMMON /L${id}/ D(${SIZE}), A(${SIZE}), SC, B(${SIZE}), NC, IX(${SIZE})`,
    `COMMON /E${id}/ E(${SIZE})`,
  ];
  const near = () => pick(["", "", "", `+${integer(1, 5)}`, `-${integer(1, 5)}`, "+M"]);
  const odd = () => pick(["2*I", "40-I", "K", "K+1", "IX(I)", "I+IX(9)", "NC", `${integer(8, 20)}`, "M*I+30"]);
  const [usual, gathers] = [pick(["I", "I", "I", "2*I", "3*I", "45-I"]), pick([0, 0, 0.3])];
  const table = () => pick(["IX(I)", "IX(I+1)+I", "IX(I)+70", "1+INT(E(I))"]);
  const subscript = (isRead) => (isRead && chance(gathers) ? table() : chance(0.9) ? `${usual}${near()}` : odd());
  const element = (isRead = true) => `${pick(["A", "B", "D", "X", "Y", "X", "Y"])}(${subscript(isRead)})`;
  const real = (text) => (isComplex ? `REAL(${text})` : text);
  const number = () => (isInteger ? `${integer(1, 9)}` : `0.${integer(1, 99)}`);
  const set = new Set();
  const leaf = () =>
    chance(0.7) ? element() : pick(["S", "SC", "I", number(), ...set, ...set, ...(chance(0.2) ? ["T"] : [])]);
  const operator = () => pick(isInteger ? ["+", "-"] : ["+", "-", "*0.25*", "+"]);
  const value = (depth = integer(0, 2)) =>
    depth === 0
      ? leaf()
      : pick([
          ...times(4, () => (a, b) => `(${a}${operator()}${b})`),
          (a) => `${isComplex ? "CONJG((0,1)*" : "ABS("}${a})`,
        ])(value(depth - 1), value(depth - 1));
  const condition = () =>
    pick([
      `${real(element())} .GT. ${real(element())}`,
      `${real(element())} .LT. ${real(leaf())} .AND. I .NE. 11`,
      "M .GT. 0",
    ]);
  const assignment = () => {
    const [right, target] = [value(), chance(0.7) ? element(false) : pick(["T", "U", "T", "U", "S", "SC"])];
    if (target === "T" || target === "U") set.add(target);
    return `${target} = ${right}${isInteger ? "" : "*0.5"}`;
  };
  const statement = () => {
    if (chance(0.7)) return [assignment()];
    if (chance(0.3))
      return [
        pick([`U = U + ${value()}`, `S = S - ${value()}`, `IF (${real(element())} .GT. ${real("U")}) U = ${value()}`]),
      ];
    if (chance(0.3)) return [pick(["K = K + 1", "K = K - M", `IF (${condition()}) GOTO ${pick([1, 2])}`])];
    return [`IF (${condition()}) THEN`, assignment(), ...(chance(0.5) ? ["ELSE", assignment()] : []), "END IF"];
  };
  const control = pick([...times(5, () => "7, N"), "7, NC", "N, 7, -1", "7, N, 2"]);
  const body = times(integer(1, 4), statement).flat();
  const start = integer(6, 10);
  const array = () => `${pick(["A", "A", "B", "W"])}(${start + integer(-5, 5)})`;
  const scalar = () => pick(["SL", "SL", "SC", `A(${integer(10, 30)})`]);
  const format = [type, other].some((one) => /DOUBLE|8/.test(one)) ? "Z17" : "Z9";
  return [
    ...[`SUBROUTINE T${id}`, ...declarations, `DIMENSION W(${SIZE})`, `DO 1 I = 1, ${SIZE}`],
    ...["A", "B", "D", "W"].map((name) => `${name}(I) = MOD(${integer(3, 99)}*I, 23)${isInteger ? "" : "/16.0"}`),
    ...["E(I) = MOD(5*I, 31)*0.7", "1 IX(I) = 1 + MOD(7*I, 19)", "SC = 1", "SL = 2", `NC = ${integer(6, 24)}`],
    ...times(3, () => `CALL U${id}(${array()}, ${array()}, ${scalar()}, ${integer(6, 25)}, ${integer(-1, 3)})`),
    shown(id, `9999${format}`, "A, B, D, W, SC, SL"),
    ...["END", `SUBROUTINE U${id}(X, Y, S, N, M)`, ...declarations, "DIMENSION X(*), Y(*)", "T = 1", "U = 2", "K = 60"],
    ...[
      `DO 1 I = ${control}`,
      ...body,
      "1 CONTINUE",
      `2 ${shown(id, `6${format}`, `I, K${pick(["", ", T", ", T, U"])}`)}`,
      "END",
    ],
  ];
}
