// Array assignments whose two sides overlap in every way: shifted, reversed and strided sections, vector subscripts, pointers
// and components, under WHERE and FORALL, through the transformational intrinsics, and as arguments.
import { shown, times } from "./tools.mjs";

const [SIZE, SIDE] = [12, 5];

export function arrays({ integer, pick, chance }, id) {
  const type = pick(["INTEGER", "INTEGER", "REAL"]);
  /** A triplet of `count` subscripts, among the `size` that start at `lower`. */
  const triplet = (count, size, lower = 1) => {
    const step = pick([1, 1, 1, -1, 2, -2, 3].filter((one) => Math.abs(one) * (count - 1) < size));
    const span = Math.abs(step) * (count - 1);
    const first = lower + integer(0, size - 1 - span) + (step < 0 ? span : 0);
    if (step === 1 && count === size) return ":";
    return `${first}${chance(0.3) ? "+N0" : ""}:${first + step * (count - 1)}${step === 1 ? "" : `:${step}`}`;
  };
  const any = () => integer(1, SIDE);
  const vectorPlace = (n) =>
    pick([
      ...times(3, () => () => `A(${triplet(n, SIZE)})`),
      () => `H(${triplet(n, SIZE, -2)})`,
      () => `P(${triplet(n, 6)})`,
      () => `A(IX(${triplet(n, SIZE)}))`,
      () => `G(${any()},${triplet(n, SIDE)})`,
      () => `G(${triplet(n, SIDE)},${any()})`,
      () => `R(${triplet(n, SIDE)})%V(${integer(1, 2)})`,
    ])();
  const place = ([n, m]) => (m ? `${pick(["G", "G", "Q"])}(${triplet(n, SIDE)},${triplet(m, SIDE)})` : vectorPlace(n));
  const scalar = (depth) =>
    pick([
      () => `${integer(1, 9)}`,
      () => `A(${integer(1, SIZE)})`,
      () => `G(${any()},${any()})`,
      () => `${pick(["SUM", "MAXVAL", "MINVAL"])}(${value([any()], depth - 1)})`,
      () => `COUNT(${mask([any(), any()], depth - 1)})`,
      () => `SUM(${pick(["MAXLOC", "MINLOC"])}(${value([any(), any()], depth - 1)}))`,
    ])();
  const mask = (shape, depth) => `${value(shape, depth)} ${pick([">", "<="])} ${value(shape, depth)}`;
  function value(shape, depth = integer(0, 2)) {
    if (depth <= 0) return place(shape);
    const [[n, m], k] = [shape, any()];
    const inner = (other = shape) => value(other, depth - 1);
    const dim = integer(1, shape.length);
    return pick([
      ...times(3, () => () => `(${inner()} ${pick(["+", "-"])} ${inner()})`),
      () => `(${inner()} - ${scalar(depth)})`,
      () => `MERGE(${inner()}, ${inner()}, ${mask(shape, 0)})`,
      () => `${pick(["CSHIFT", "EOSHIFT"])}(${inner()}, ${integer(-6, 6)}, DIM=${dim})`,
      () => `HALF${id}(${inner()})`,
      ...(m
        ? [
            () => `TRANSPOSE(${inner([m, n])})`,
            () => `SPREAD(${inner([shape[2 - dim]])}, ${dim}, ${shape[dim - 1]})`,
            () => `RESHAPE(${inner([m, n])}, [${n}, ${m}]${pick(["", ", ORDER=[2, 1]"])})`,
            () => `MATMUL(${place([n, k])}, ${place([k, m])})`,
          ]
        : [
            () => `${pick(["SUM", "MAXVAL"])}(${inner([k, n])}, 1)`,
            () => `SUM(${inner([n, k])}, 2, ${mask([n, k], 0)})`,
            () => `PACK(${inner()}, ${mask(shape, 0)}, ${place(shape)})`,
            () => `UNPACK(${inner()}, ${mask(shape, 0)}, ${inner()})`,
            () => `[(A(${SIZE + 1}-I), I = 1, ${n})]`,
            () => `BACK${id}(${inner()})`,
          ]),
    ])();
  }
  /** The values stay small whole numbers, so that every sum is exact in any order. */
  const bounded = (text) => `MOD(${text}, ${type === "REAL" ? "61.0" : "61"})`;
  const assignment = (shape) => `${place(shape)} = ${chance(0.3) ? place(shape) : bounded(value(shape))}`;
  const statement = () => {
    const shape = chance(0.6) ? [any()] : [any(), any()];
    return pick([
      ...times(4, () => () => [assignment(shape)]),
      () => [`WHERE (${mask(shape, 0)}) ${assignment(shape)}`],
      () => [
        `WHERE (${mask(shape, 1)})`,
        assignment(shape),
        `ELSEWHERE (${mask(shape, 0)})`,
        assignment(shape),
        "ELSEWHERE",
        assignment(shape),
        "END WHERE",
      ],
      () => [
        `FORALL (I = 2:10${pick(["", ":2", ", A(I-1) > 20"])}) A(I+${integer(0, 2)}) = A(${pick(["I-1", "I", "12-I"])}) - H(I-2)`,
      ],
      () => [`FORALL (I = 1:${SIDE}, J = 1:${SIDE}, G(J,I) > 9) G(I,J) = G(J,I) - I`],
      () => [
        `CALL ${pick(["SHAPED", "SIZED"])}${id}(${vectorPlace(shape[0]).replace(/IX\((.*)\)\)/, "$1)")}, ${shape[0]})`,
      ],
      () => [`W = [W(${pick(["2:", ":", "::2"])}), ${bounded(value([shape[0]]))}]`],
    ])();
  };
  const format = type === "REAL" ? "F6.0" : "I6";
  return [
    ...[`SUBROUTINE T${id}`, "TYPE CELL", `${type} V(2)`, "END TYPE", `TYPE(CELL) R(${SIDE})`],
    ...[`${type}, TARGET :: A(${SIZE}), G(${SIDE},${SIDE})`, `${type}, POINTER :: P(:), Q(:,:)`],
    ...[`${type}, ALLOCATABLE :: H(:), W(:)`, `INTEGER IX(${SIZE})`, "N0 = 0", `ALLOCATE (H(-2:${SIZE - 3}))`],
    ...[`A = [(MOD(${integer(3, 99)}*I, 41), I = 1, ${SIZE})]`, `H = A(${SIZE}:1:-1) + 1`, "W = A(:3)"],
    `G = RESHAPE([(MOD(${integer(3, 99)}*I, 37), I = 1, ${SIDE * SIDE})], SHAPE(G))`,
    ...[`IX = [(1 + MOD(5*I, ${SIZE}), I = 1, ${SIZE})]`, `R%V(1) = A(:${SIDE})`, "R%V(2) = G(2,:)"],
    ...[`P => A(${triplet(6, SIZE)})`, `Q => G(${triplet(SIDE, SIDE)},${triplet(SIDE, SIDE)})`],
    ...times(integer(2, 5), statement).flat(),
    shown(id, `999${format}`, "A, G, H, R, W"),
    "CONTAINS",
    ...[`ELEMENTAL ${type} FUNCTION HALF${id}(X)`, `${type}, INTENT(IN) :: X`, `HALF${id} = INT(X)/2`, "END FUNCTION"],
    ...[
      `PURE FUNCTION BACK${id}(X) RESULT(Y)`,
      `${type}, INTENT(IN) :: X(:)`,
      `${type} Y(SIZE(X))`,
      "Y = X(SIZE(X):1:-1)",
      "END FUNCTION",
    ],
    ...[
      `SUBROUTINE SHAPED${id}(X, N)`,
      `${type} X(0:)`,
      "X(1:) = X(:N-2) + 1",
      `CALL SIZED${id}(X, N)`,
      "END SUBROUTINE",
    ],
    ...[`SUBROUTINE SIZED${id}(X, N)`, `${type} X(N)`, "X = X(N:1:-1) - 2", "END SUBROUTINE", "END"],
  ];
}
