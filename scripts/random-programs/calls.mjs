// What old programs do across calls: aliased arguments, functions with side effects, subscripts that run on through a
// COMMON block, and calls that do not match their routines.
import { shown, times } from "./tools.mjs";

/** Arguments that overlap one another and COMMON, handed down two levels before anything is stored. */
export function aliases({ integer, pick, chance }, id) {
  const common = `COMMON /A${id}/ IC(6), JC`;
  const array = () => pick(["IC", "IC", "IL", "IL", `IC(${integer(1, 3)})`, `IL(${integer(1, 3)})`]);
  const element = () => pick([`IX(${integer(1, 3)})`, `IY(${integer(1, 3)})`, "IX(I)", "IY(I)", "K", "JC", "IC(I)"]);
  const scalar = () => pick(["I", "J", "K", "L", ...(chance(0.3) ? ["JC", "IC(1)"] : [])]);
  return [
    ...[
      `SUBROUTINE T${id}`,
      common,
      "DIMENSION IL(6)",
      "DO 1 I = 1, 6",
      "IC(I) = I",
      "1 IL(I) = 10*I",
      "JC = 7",
      "JL = 3",
    ],
    ...times(2, () => `CALL U${id}(${array()}, ${array()}, ${pick(["JC", "JL", "IL(2)", "IC(1)"])})`),
    ...[shown(id, "14I8", "IC, IL, JC, JL"), "END"],
    ...[`SUBROUTINE U${id}(IX, IY, K)`, common, "DIMENSION IX(*), IY(*)", "DO 1 I = 1, 3"],
    ...[`1 CALL V${id}(${times(4, element)})`, "END"],
    ...[`SUBROUTINE V${id}(I, J, K, L)`, common],
    ...times(integer(2, 4), () => `${scalar()} = MOD(3*${scalar()} + ${scalar()} + ${integer(1, 9)}, 1009)`),
    "END",
  ];
}

/** A function that counts its calls, wherever a call could be skipped or repeated. No statement has two that could swap. */
export function sideEffects({ integer, pick }, id) {
  const next = `N${id}()`;
  const test = () => `MOD(I,${integer(2, 3)}) .EQ. 0`;
  const forms = [
    () => [`IF (${test()} ${pick([".AND.", ".OR."])} ${next} .GT. 1) K = K + 1`],
    () => [`L = .NOT. (${test()} .OR. (${test()} .AND. ${next} .EQ. 2))`],
    () => [`IF (${test()}) THEN`, "K = K + 2", `ELSE IF (S(${next})(1:1) .EQ. 'A') THEN`, "K = K + 5", "END IF"],
    () => [`S(${next})(${integer(1, 2)}:3) = 'XYZ'`],
    () => [`S(1)(${next}:) = 'Q'`],
    () => [`K = K + ICHAR(S(2)(${next}:3))`],
    () => [`READ (CARD, *) M(${next})`],
    () => [`WRITE (S(${next}), '(I4)') I`],
    () => [`M(${next}) = K`],
    () => [`K = K + ${next}**2`],
    () => [`DO J = ${pick([next, "1"])}, 7, ${pick(["2", "1", "I"])}`, "K = K + J", "END DO"],
    () => [`DO J = 1, 7, ${next}`, "K = K + J", "END DO"],
    () => [`DO WHILE (S(3)(${next}:3) .EQ. 'CC')`, "K = K + 1", "END DO"],
  ];
  return [
    ...[`SUBROUTINE T${id}`, `COMMON /S${id}/ NCALL`, "CHARACTER*4 S(3), CARD", "LOGICAL L", "DIMENSION M(3)"],
    ...["DATA S /'AAAA', 'BBBB', 'CCCC'/, CARD /'42'/", "DO I = 1, 4"],
    ...times(4, () => pick(forms)()).flat(),
    ...[shown(id, "5I8,L2,3A5", "NCALL, K, M, L, S"), "END DO", "END"],
    ...[`FUNCTION N${id}()`, `COMMON /S${id}/ NCALL`, "NCALL = NCALL + 1", `N${id} = 1 + MOD(NCALL, 3)`, "END"],
  ];
}

/** A block of one-word members that is filled and read through one of its arrays, with a count known only at run time. */
export function overruns({ integer, pick }, id) {
  const sizes = [integer(2, 5), ...times(integer(2, 4), () => pick([0, 0, 2, 3]))];
  const names = sizes.map((_, k) => (k ? pick(["I", "R"]) : "I") + k);
  const words = sizes.reduce((sum, size) => sum + (size || 1), 0);
  const common = `COMMON /O${id}/ ${names.map((name, k) => (sizes[k] ? `${name}(${sizes[k]})` : name))}`;
  const count = `${integer(sizes[0], words)} + IARGC()`;
  const reals = names.flatMap((name, k) => (name[0] === "R" ? [sizes[k] ? `${name}(1)` : name] : []));
  return [
    ...[`SUBROUTINE T${id}`, common, `N = ${count}`],
    ...pick([[`CALL F${id}(I0, N)`], ["DO 1 I = 1, N", "1 I0(I) = 1000*I"], ["I0(N) = 77"]]),
    ...reals.map((real) => `${real} = ${real} + 1.5`),
    ...[shown(id, "30Z9", names), shown(id, "30Z9", "(I0(I), I = 1, N)"), "END"],
    ...[`SUBROUTINE F${id}(IA, N)`, `DIMENSION IA(${pick(["N", "*", "1"])})`, "DO 1 I = 1, N", "1 IA(I) = 17*I", "END"],
  ];
}

/** Too many and too few arguments, placeholders for callbacks, and calls that would fail but never run. */
export function mismatches({ integer, pick }, id) {
  const args = (count) => times(count, () => pick(["K", "M(2)", "7", "K + 1"]));
  const call = () => {
    const used = integer(0, 3);
    const actuals = [used, ...args(integer(used, 5))];
    return pick([
      `CALL S${id}(${actuals})`,
      `CALL D${id}(S${id}, ${Math.min(used, 1)}, K)`,
      `CALL D${id}(${pick(["K", "0", "M"])}, -1, K)`,
      `IF (K .LT. 0) CALL S${id}(${pick(["1.5D0", "'TEXT'", `S${id}`, "3"])})`,
      `IF (K .LT. 0) CALL S${id}X(1, 2)`,
      `K = K + L${id}(${actuals})`,
    ]);
  };
  const uses = ["IF (N .GT. 0) NSUM = NSUM + I", "IF (N .GT. 1) NSUM = NSUM + 2*J", "IF (N .GT. 2) NSUM = NSUM + 3*K"];
  return [
    ...[`SUBROUTINE T${id}`, `EXTERNAL S${id}`, `COMMON /M${id}/ NSUM`, "DIMENSION M(3)", "DATA M /4, 5, 6/, K /2/"],
    ...times(5, () => [call(), shown(id, "2I8", "K, NSUM")]).flat(),
    ...["END", `SUBROUTINE S${id}(N, I, J, K)`, `COMMON /M${id}/ NSUM`, ...uses, "END"],
    ...[`FUNCTION L${id}(N, I, J, K)`, `COMMON /M${id}/ NSUM`, ...uses, `L${id} = N`, "END"],
    ...[`SUBROUTINE S${id}X`, "END"],
    ...[`SUBROUTINE D${id}(F, N, K)`, "IF (N .EQ. 0) CALL F(0)", "IF (N .EQ. 1) CALL F(1, K)", "END"],
  ];
}
