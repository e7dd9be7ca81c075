// Records, views and the heap in the WebAssembly back end, and what the analyses find out about them.
import * as fortran from "fishpak/fortran";
import { compile } from "fishpak/translate";
import { describe, expect, test } from "vitest";
import { OPCODES } from "../../src/translate/backend/wasm/code/opcodes";
import { Heap } from "../../src/translate/backend/wasm/host/heap";
import { Memory } from "../../src/translate/backend/wasm/host/memory";
import { STACK_POINTER } from "../../src/translate/backend/wasm/layout";
import { writeBinary } from "../../src/translate/backend/wasm/program";
import { throughStages } from "../../src/translate/stages";
import { runs, source } from "../support/fortran";

function failureOf(text, options = {}) {
  try {
    compile(source(text), { columns: 200, backend: "wasm", ...options }).run(fortran.memoryHost());
  } catch ({ reason, trace }) {
    return `${trace[0].line}: ${reason}`;
  }
  throw new Error("The program did not fail");
}

describe("a fault names its line", () => {
  const start = "REAL, ALLOCATABLE :: U(:) | REAL, POINTER :: P(:), Q(:), X | NULLIFY (P, Q, X)";

  test.each([
    ["U(1) = 2", "4: U is not allocated, or is a null pointer"],
    ["PRINT *, X", "4: X is not allocated, or is a null pointer"],
    ["CALL S(X)", "4: X is not allocated, or is a null pointer"],
    ["ALLOCATE (U(3)) | U(4) = 2", "5: A subscript of U is outside the array's storage. --checked shows its value"],
    ["ALLOCATE (P(3)) | Q => P | DEALLOCATE (P) | DEALLOCATE (Q)", "7: Q cannot be deallocated"],
    ["ALLOCATE (P(3)) | Q => P(2:) | DEALLOCATE (Q)", "6: Q cannot be deallocated"],
    ["ALLOCATE (U(2000000000))", "4: There is no memory for the 8000000000 bytes of U"],
  ])("%s", (statements, fault) => {
    expect(failureOf(`${start} | ${statements} | END | SUBROUTINE S(Y) | Y = 1 | END`)).toContain(fault);
  });

  test("--checked tests a subscript against the bounds of the view", () => {
    const text = "REAL, TARGET :: A(9) | REAL, POINTER :: P(:) | P => A(2:6:2) | I = 4 | P(I) = 1 | END";
    expect(failureOf(text, { checked: true })).toBe("5: P: Subscript 1 of (4) is outside the bounds (1:3)");
  });
});

test("records keep their initial values, nested and in arrays", () => {
  const text = `TYPE A | CHARACTER(3) :: C = 'abc' | REAL(8) :: X(2) = 2 | END TYPE
    TYPE B | INTEGER(1) :: K = 7 | TYPE(A) :: IN(2) | END TYPE
    TYPE(B) :: R(2) | R(2)%IN(1)%X(2) = 5 | PRINT *, R(2)%K, R(2)%IN(2)%C, NINT(R(2)%IN(1)%X), NINT(R(1)%IN(1)%X) | END`;
  expect(runs(text)).toBe("7 abc 2 5 2 2");
});

test("a loop sees a store through a pointer to the array that it reads", () => {
  const text = `INTEGER, TARGET :: A(20) | INTEGER, POINTER :: P(:) | A = 1 | P => A(2:)
    DO I = 1, 19 | P(I) = A(I) + A(2) | END DO | PRINT *, A(20) | END`;
  expect(runs(text)).toBe("38");
});

test("a scalar parameter sees a store into the field that it stands for", () => {
  const text = `MODULE M | TYPE T | INTEGER K | END TYPE | TYPE(T) R | END MODULE
    USE M | R%K = 1 | CALL S(R%K) | END | SUBROUTINE S(N) | USE M | R%K = 2 | PRINT *, N | END`;
  expect(runs(text)).toBe("2");
});

test("one routine takes contiguous, strided and reversed sections", () => {
  const text = `INTEGER A(8) | A = 0 | CALL S(A(1:4)) | CALL S(A(2::2)) | CALL S(A(8:5:-1)) | PRINT *, A
    CONTAINS | SUBROUTINE S(V) | INTEGER V(:) | DO I = 1, SIZE(V) | V(I) = V(I) + I | END DO | END SUBROUTINE | END`;
  expect(runs(text)).toBe("1 3 3 6 4 6 2 5");
});

test("a loop over assumed-shape arrays that are always contiguous runs in SIMD", () => {
  const text = `REAL, ALLOCATABLE :: U(:, :), V(:, :) | READ *, N | ALLOCATE (U(N, N), V(N, N)) | CALL S(U, V(2:, :))
    CONTAINS | SUBROUTINE S(A, B) | REAL A(:, :), B(:, :) | B = A(2:, :) * B | END SUBROUTINE | END`;
  const { output } = throughStages(source(text), { columns: 200 }, (program, facts) =>
    writeBinary(program, facts, undefined),
  );
  expect(Buffer.from(output.bytes).includes(Buffer.from(OPCODES["f32x4.mul"]))).toBe(true);
});

test("a module's variable that counts a loop has its last value afterwards", () => {
  const text = `MODULE M | INTEGER I, J | END MODULE | USE M | INTEGER A(3, 9) | DO J = 1, 9 | DO I = 1, 3
    A(I, J) = I * J | END DO | IF (J == 7) EXIT | END DO | CALL S(A(3, 7)) | END | SUBROUTINE S(K) | USE M | PRINT *, I, J, K | END`;
  expect(runs(text)).toBe("4 7 21");
});

describe("the heap", () => {
  const [STATIC, ALL] = [1 << 16, 1 << 22];
  function fresh() {
    const memory = new Memory(new ArrayBuffer(ALL));
    memory.view.setUint32(STACK_POINTER, STATIC, true);
    return { memory, heap: new Heap(memory, STATIC) };
  }

  test("gives freed storage out again, as zeros", () => {
    const { memory, heap } = fresh();
    const address = heap.allocate(1000);
    memory.bytes.fill(9, address, address + 1000);
    expect([heap.free(address, 999), heap.free(address, 1000), heap.free(address, 1000)]).toEqual([false, true, false]);
    expect(heap.allocate(1000)).toBe(address);
    expect(memory.bytes.subarray(address, address + 1000).some(Boolean)).toBe(false);
  });

  test("joins what was freed when an array keeps growing", () => {
    const { memory, heap } = fresh();
    for (let bytes = 1e5, old = heap.allocate(bytes); bytes < 1e6; bytes += 1e4) {
      const next = heap.allocate(bytes + 1e4);
      expect(next).toBeGreaterThanOrEqual(STATIC);
      expect(memory.bytes.subarray(next, next + bytes + 1e4).includes(9)).toBe(false);
      memory.bytes.fill(9, next, next + bytes + 1e4);
      heap.free(old, bytes);
      old = next;
    }
  });

  test("shares its room with the stack, and clears what that has used", () => {
    const { memory, heap } = fresh();
    expect(heap.growStack(3e6)).toBe(true);
    memory.bytes.fill(9, STATIC, STATIC + 3e6);
    const address = heap.allocate(3e6);
    expect(memory.bytes.subarray(address, address + 3e6).includes(9)).toBe(false);
    expect([heap.growStack(3e6), heap.allocate(3e6)]).toEqual([false, 0]);
    heap.free(address, 3e6);
    expect(heap.growStack(3e6)).toBe(true);
  });
});

test("bytes are cleared sparingly up to their very ends, and no further", () => {
  const memory = new Memory(new ArrayBuffer(1 << 16));
  for (const at of [4, 5, 9000, 20002, 20003]) memory.bytes[at] = 1;
  memory.clearSparingly(5, 20003);
  expect([...memory.bytes.keys()].filter((at) => memory.bytes[at])).toEqual([4, 20003]);
});
