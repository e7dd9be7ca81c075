// Structures with defaults, allocatable components and pointers, which are copied, grown, moved and reset at random. A copy
// that shared its source's storage, or a pointer that did not, would show in what is printed after a later change.
import { shown, times } from "./tools.mjs";

export function structures({ integer, pick }, id) {
  const box = () => pick(["X", "Y", `B(${integer(1, 3)})`, `B(${integer(1, 3)})`]);
  const leaf = (owner = box()) => `${owner}%L(${integer(1, 2)})`;
  const list = () => `[${times(integer(1, 4), () => integer(1, 99))}]`;
  const other = (one, make) => {
    for (;;) {
      const two = make();
      if (two !== one) return two;
    }
  };
  const statement = () => {
    const [to, one] = [box(), leaf()];
    const ifSet = (text) => `IF (ALLOCATED(${one}%V)) ${text}`;
    return pick([
      () => `${to} = ${box()}`,
      () => `${one} = ${leaf()}`,
      () => pick(["B(2:3) = B(1:2)", "B = B(3:1:-1)", "B = X", "B%N = B(3:1:-1)%N + 1", "B(:2)%L(1) = B(2:)%L(2)"]),
      () => `${one}%V = ${list()}`,
      () => `${one} = LEAF(${list()}, '${"abcde".slice(integer(0, 4))}')`,
      () => ifSet(`${one}%V = [${one}%V, ${integer(1, 99)}]`),
      () => ifSet(`${one}%V(UBOUND(${one}%V, 1)) = ${integer(100, 199)}`),
      () => ifSet(`DEALLOCATE (${one}%V)`),
      () => `IF (.NOT. ALLOCATED(${one}%V)) ALLOCATE (${one}%V(${integer(-2, 1)}:2), SOURCE=${integer(1, 9)})`,
      () => `CALL MOVE_ALLOC(${one}%V, ${other(one, leaf)}%V)`,
      () => `${one}%S = ${leaf()}%S(2:) // '${pick(["x", "yz"])}'`,
      () => `${to}%P => T(${integer(1, 3)})`,
      () => `IF (ASSOCIATED(${to}%P)) ${to}%P = ${to}%P + ${to}%N`,
      () => `${to} = GROWN(${other(to, box)})`,
      () => `CALL RESET(${to})`,
    ])();
  };
  return [
    ...[`SUBROUTINE T${id}`, "TYPE LEAF", "INTEGER, ALLOCATABLE :: V(:)", "CHARACTER(4) :: S = 'leaf'", "END TYPE"],
    ...[
      "TYPE BOX",
      `INTEGER :: N = ${integer(1, 9)}`,
      "TYPE(LEAF) L(2)",
      "INTEGER, POINTER :: P => NULL()",
      "END TYPE",
    ],
    ...["TYPE(BOX) X, Y, B(3)", "INTEGER, TARGET :: T(3) = [10, 20, 30]"],
    ...times(integer(8, 20), statement),
    ...["CALL SHOW(X)", "CALL SHOW(Y)", "DO I = 1, 3", "CALL SHOW(B(I))", "END DO", shown(id, "3I6", "T"), "CONTAINS"],
    ...[
      "TYPE(BOX) FUNCTION GROWN(Z)",
      "TYPE(BOX), INTENT(IN) :: Z",
      "GROWN = Z",
      "GROWN%L(2)%V = [Z%N, 7]",
      "END FUNCTION",
    ],
    ...["SUBROUTINE RESET(Z)", "TYPE(BOX), INTENT(OUT) :: Z", "Z%N = Z%N + 1", "END SUBROUTINE"],
    ...[
      "SUBROUTINE SHOW(Z)",
      "TYPE(BOX), INTENT(IN) :: Z",
      shown(id, "I6,L2,2A5", "Z%N, ASSOCIATED(Z%P), Z%L%S"),
      "DO K = 1, 2",
    ],
    ...[
      `IF (ALLOCATED(Z%L(K)%V)) ${shown(id, "99I6", "K, LBOUND(Z%L(K)%V), Z%L(K)%V")}`,
      "END DO",
      "END SUBROUTINE",
      "END",
    ],
  ];
}
