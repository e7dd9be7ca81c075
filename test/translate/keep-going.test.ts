// `checked` with `keepGoing`, and checked arrays of high rank.
import { checked, memoryHost } from "fishpak/fortran";
import { compile, translate } from "fishpak/translate";
import { expect, test, vi } from "vitest";

const source = (text) => [{ name: "test.f90", content: text.replaceAll("|", "\n") }];
const KEEP_GOING = { checked: true, keepGoing: true };

function ran(text, options: object = KEEP_GOING) {
  const { diagnostics, run } = compile(source(text), options);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const host = memoryHost();
  let ending;
  try {
    ending = run(host);
  } catch (error) {
    ending = error.message;
  }
  return { output: host.output, errors: host.errors, ending };
}

test("each place is reported once, and counted in the summary", () => {
  const text = "dimension a(2,3),k(2,2)|do i=1,4|a(i,1)=i|k(i,1)=a(i,1)|end do|print*,a,k|end";
  expect(ran(text)).toEqual({
    output: ran(text, {}).output,
    ending: 0,
    errors: `test.f90:3: A: Subscript 1 of (3, 1) is outside the bounds (1:2, 1:3)
test.f90:4: A: Subscript 1 of (3, 1) is outside the bounds (1:2, 1:3)
test.f90:4: K: Subscript 1 of (3, 1) is outside the bounds (1:2, 1:2)
6 bad subscripts in 3 places:
  test.f90:3: A: 2 times
  test.f90:4: A: 2 times
  test.f90:4: K: 2 times
`,
  });
});

test.each([
  ["complex", "(1,2)"],
  ["logical", ".true."],
  ["character*3", "'abc'"],
  ["integer*8", "7"],
])("an array of %s goes on as it would unchecked", (type, value) => {
  const text = `${type} a(2,2)|i=0|a(i,2)=${value}|print*,a(2,1)|end`;
  const { output, errors } = ran(text);
  expect(output).toBe(ran(text, {}).output);
  expect(errors).toContain("1 bad subscript in 1 place:\n  test.f90:3: A: 1 time\n");
});

test("the summary follows STOP, and the status is the program's", () => {
  const { errors, ending } = ran("dimension a(2,2)|i=3|a(i,1)=1|stop 4|end");
  expect(errors).toMatch(/STOP 4\n1 bad subscript/);
  expect(ending).toBe(4);
});

test.each([0, 3])("element %i, which is outside the storage, stops the program after the summary", (i) => {
  const { output, errors, ending } = ran(`dimension a(2)|i=${i}|print*,a(i)|end`);
  expect(ending).toContain(`test.f90:3: A: Element (${i}) is outside the array's storage`);
  expect(errors).toContain("1 bad subscript in 1 place");
  expect(output.trim()).toBe("");
});

test("an empty array argument may start at the end of the storage", () => {
  const { errors, ending } = ran(
    "dimension a(2)|i=3|call s(a(i),0)|end|subroutine s(b,n)|dimension b(n)|do j=1,n|b(j)=0|end do|end",
  );
  expect([ending, errors.split("\n")[0]]).toEqual([0, "test.f90:3: A: Subscript 1 of (3) is outside the bounds (1:2)"]);
});

test("a correct program reports nothing", () => {
  expect(ran("dimension a(2)|a(2)=1|end").errors).toBe("");
});

test("a port names the line, and reports even where no program is running", () => {
  const [{ text }] = translate(source("dimension a(2)|a(2)=1|end"), KEEP_GOING).files;
  expect(text).toContain('a.at("test.f90:2").set(2, 1)');
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  const a = checked("A", Float32Array.of(1, 2, 3, 4), [2, 2]);
  expect([a.at("s.f:9").get(3, 1), a.at("s.f:9").get(4, 1)]).toEqual([3, 4]);
  expect(error.mock.calls).toEqual([["s.f:9: A: Subscript 1 of (3, 1) is outside the bounds (1:2, 1:2)"]]);
  error.mockRestore();
});

test.each([8, 15])("an array of %i dimensions is checked", (rank) => {
  const twos = "2,".repeat(rank - 1);
  const text = `integer a(${twos}2)|do i=2,3|a(${twos}i)=7|print*,a(${twos}2)|end do|end`;
  const { output, ending } = ran(text, { checked: true });
  expect(output.trim()).toBe("7");
  expect(ending).toContain(`test.f90:3: A: Subscript ${rank} of`);
});
