// The structuring of jumps, checked by running the IR before and after it with a small interpreter of each form.
import { expect, test } from "vitest";
import { structure } from "../../src/translate/flow/structure";
import { printBody } from "../../src/translate/ir/print";
import { verify } from "../../src/translate/ir/verify";
import { lowered } from "../support/lowered";
import { seeded } from "../support/random";

function structured(source) {
  const { program } = lowered(`${source}; end`);
  structure(program.main);
  verify(program, "flow");
  return program.main.body;
}

// prettier-ignore
test.each([
  ["a forward jump is an IF", "if (k > 0) go to 1; j = 1; 1 j = 2", "if not((k > 0)); j = 1; j = 2; return"],
  ["two are an IF and an ELSE", "if (k > 0) go to 1; j = 1; go to 2; 1 j = 2; 2 j = 3", "if not((k > 0)); j = 1; else; j = 2; j = 3; return"],
  ["a backward jump is a loop", "1 k = k - 1; if (k > 0) go to 1", "from1: repeat; k = (k - 1); while (k > 0); return"],
  ["a test at the top is a while", "1 if (k > 0) go to 2; k = k + 1; go to 1; 2 j = 1", "from1: while not((k > 0)); k = (k + 1); j = 1; return"],
  ["a jump out of a DO is a break", "do i = 1, 3; if (k > i) go to 1; end do; 1 j = 1", "overI1: do i = 1, 3, 1; if (k > i); break overI1; j = 1; return"],
  ["a jump to the end is a return", "if (k > 0) go to 1; do i = 1, 2; go to 1; end do; 1 continue", "if (k > 0); return; overI2: do i = 1, 2, 1; return; return"],
])("%s", (_, source, expected) => {
  expect(printBody(structured(source)).map((line) => line.trim()).join("; ")).toBe(expected);
});

test("only a loop with two ways in needs a dispatch", () => {
  const body = structured("j = 0; if (k > 0) go to 2; 1 j = j + 1; 2 j = j + 2; if (j < 9) go to 1; k = 0");
  expect(body.map(({ is }) => is)).toEqual(["assignment", "dispatch", "assignment", "return"]);
});

/** Runs structured statements. It gives the jump that leaves them, if any does. */
function execute(body, visit, holds) {
  for (const s of body) {
    let jump;
    if (s.is === "assignment") visit(s.value.value);
    else if (["break", "continue", "enter", "return"].includes(s.is)) return s;
    else if (s.is === "if")
      jump = execute(s.branches.find(({ condition }) => !condition || holds(condition))?.body ?? [], visit, holds);
    else if (s.is === "block") jump = execute(s.body, visit, holds);
    else if (s.is === "dispatch") {
      jump = { is: "enter", label: s.label, name: s.start ?? s.cases[0].name };
      while (jump?.is === "enter" && jump.label === s.label) {
        const rest = s.cases.slice(s.cases.findIndex(({ name }) => name === jump.name));
        jump = execute(
          rest.flatMap((one) => one.body),
          visit,
          holds,
        );
      }
    } else
      for (let first = true; (s.is === "repeat" && first) || !s.condition || holds(s.condition); first = false) {
        jump = execute(s.body, visit, holds);
        if (jump && !(jump.is === "continue" && jump.label === s.label)) break;
        jump = undefined;
      }
    if (jump && !(jump.is === "break" && jump.label === s.label)) return jump;
  }
}

test("random jumps visit the same statements in the same order once they are structured", () => {
  const random = seeded(22);
  const below = (n) => random.integer(0, n - 1);
  for (let trial = 0; trial < 300; trial++) {
    const count = 2 + below(10);
    // Each line jumps while the number of lines visited has a certain remainder, and never after the first hundred.
    const lines = Array.from({ length: count }, () => ({ target: below(count), divisor: 2 + below(3) }));
    const expected = [];
    const jumps = (divisor, visited) => visited.length < 100 && visited.length % divisor === 0;
    for (let k = 0; k < count; k = jumps(lines[k].divisor, expected) ? lines[k].target : k + 1) expected.push(k);

    const source = lines.map(({ target, divisor }, k) => `${k + 1} j = ${k}; if (n == ${divisor}) go to ${target + 1}`);
    const visited = [];
    const holds = (e) => {
      if (e.is === "not") return !holds(e.operand);
      return e.operator === "and" ? holds(e.left) && holds(e.right) : jumps(e.right.value, visited);
    };
    execute(structured(source.join("; ")), (k) => visited.push(k), holds);
    expect(visited).toEqual(expected);
  }
});
