// GO TO graphs, most of them irreducible, among DO loops and block IFs. A jump goes only to a label of its own block or of
// one round it. Every labelled statement adds to a hash of the path and burns fuel, so each case ends.
import { shown, times } from "./tools.mjs";

export function jumps({ integer, pick, chance }, id) {
  let lastLabel = 0;
  const test = () => `MOD(IH,${integer(2, 5)}) ${pick([".EQ.", ".NE."])} ${integer(0, 1)}`;

  function block(outer, depth) {
    const own = times(integer(1, depth ? 3 : 9), () => ++lastLabel);
    const reachable = [...outer, ...own];
    const target = () => pick(chance(0.6) ? own : reachable);
    const inner = () => block(reachable, depth + 1);
    const counter = `J${depth}`;
    const range = () => pick([`1, MOD(IH,4)`, `MOD(IH,5), 1, -2`, `1, 3`, `2, MOD(IH,7), MOD(IH,2)+1`]);
    const flat = [
      () => [],
      () => [`IF (${test()}) GO TO ${target()}`],
      () => [`IF (${test()}) GO TO ${target()}`, `GO TO ${target()}`],
      () => [`IF (MOD(IH,3)-1) ${times(3, target)}`],
      () => [`GO TO (${times(integer(1, 4), target)}), MOD(IH,6)`],
      () => [`ASSIGN ${target()} TO JUMP`, `IF (${test()}) ASSIGN ${target()} TO JUMP`, "GO TO JUMP"],
      () => [`CALL A${id}(IH, *${target()}, *${target()})`],
    ];
    const nested = [
      () => [`IF (${test()}) THEN`, ...inner(), "END IF"],
      () => [`IF (${test()}) THEN`, ...inner(), `ELSE IF (${test()}) THEN`, ...inner(), "ELSE", ...inner(), "END IF"],
      () => [`DO WHILE (${test()})`, ...inner(), "END DO"],
      () => [
        `DO ${counter} = ${range()}`,
        `IF (${test()}) ${pick(["CYCLE", "EXIT"])}`,
        ...inner(),
        "END DO",
        `IH = IH+${counter}`,
      ],
      () => ["SELECT CASE (MOD(IH,5))", "CASE (0,3)", ...inner(), "CASE (1:2)", ...inner(), "END SELECT"],
      () => {
        const end = ++lastLabel;
        return [
          `DO ${end} ${counter} = ${range()}`,
          ...block([...reachable, end], depth + 1),
          `${end} IH = IH+${counter}`,
        ];
      },
    ];
    return own.flatMap((label) => [
      `${label} IH = MOD(IH*31+${label},1000003)`,
      "IFUEL = IFUEL-1",
      `IF (IFUEL .LT. 0) ${pick(["RETURN", "GO TO 9999"])}`,
      ...pick(depth < 2 && chance(0.35) ? nested : flat)(),
    ]);
  }

  return [
    `SUBROUTINE T${id}`,
    "DO I = 1, 8",
    `IH = I*${integer(1, 9999)}`,
    "IFUEL = 200",
    `CALL G${id}(IH, IFUEL)`,
    shown(id, "2Z9", "IH, IFUEL"),
    "END DO",
    "END",
    `SUBROUTINE G${id}(IH, IFUEL)`,
    ...block([9999], 0),
    "9999 IH = IH+1",
    "END",
    `SUBROUTINE A${id}(IH, *, *)`,
    "IF (MOD(IH,3) .NE. 0) RETURN MOD(IH,3)",
    "END",
  ];
}
