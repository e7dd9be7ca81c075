// Has gfortran and `format` print the same seeded cases, and compares them. Needs gfortran and a build.
import assert from "node:assert/strict";
import { format, integer, real4 } from "fishpak/fortran";
import { runFortran } from "./gfortran.mjs";

let state = 1;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
const between = (least, most) => least + Math.floor(random() * (most - least + 1));
const pick = (choices) => choices[between(0, choices.length - 1)];

const EDGES = [
  0,
  0.5,
  1,
  2.5,
  0.125,
  0.1,
  0.05,
  0.095,
  0.95,
  9.5,
  99.5,
  9.9995,
  0.99999995,
  999.5,
  999999.5,
  1e-30,
  1e16,
  1e17,
  Infinity,
  NaN,
];
const value = () =>
  pick([1, -1]) *
  pick([() => pick(EDGES), () => random() * 10 ** between(-5, 8), () => random() * 10 ** between(-320, 308)])();

function realEdit() {
  const [code, digits] = [pick(["F", "F", "E", "D", "G", "G", "ES", "EN"]), between(0, 12)];
  const scale = pick([0, 0, 1, between(1 - digits, digits + 1)]) || +(digits === 0);
  const width = code === "F" && random() < 0.1 ? 0 : Math.max(1, digits + between(-2, 12));
  const exponent = /[EG]/.test(code) && random() < 0.2 ? `E${between(1, 4)}` : "";
  return `(${pick(["", "", "SP,"])}${scale}P,${code}${width}.${code === "G" ? digits || 1 : digits}${exponent})`;
}

const bitsOf = (x) => new BigInt64Array(Float64Array.of(x).buffer)[0];

// Each case is a type (8, 4 or 0 for INTEGER), a value and a format.
const cases = Array.from({ length: 30000 }, () => {
  const kind = pick([8, 8, 8, 4, 0]);
  if (kind > 0) return [kind, value(), random() < 0.05 ? "*" : realEdit()];
  const edit = `(${pick(["", "SP,"])}${pick("IIIBOZ")}${between(0, 12)}${pick(["", ".0", ".1"])})`;
  return [0, pick([0, between(-99, 99), between(-2e9, 2e9)]), pick([edit, edit, edit, "*", "(G9.3)"])];
});

const PROGRAM = `
program cases
  integer(8) :: bits
  integer :: kind
  character(40) :: edit
  real(8) :: x
  do
    read (*, *, end=9) kind, bits, edit
    x = transfer(bits, x)
    if (edit == '*') then
      if (kind == 8) print *, x
      if (kind == 4) print *, real(x)
      if (kind == 0) print *, int(x)
    else
      if (kind == 8) print edit, x
      if (kind == 4) print edit, real(x)
      if (kind == 0) print edit, int(x)
    end if
  end do
9 print *, 'A', 'B', 1, 'C', .true., .false., 2d0, 'D', 3_8
end program
`;

const printed = runFortran(
  { "cases.f90": PROGRAM },
  cases.map(([kind, x, edit]) => `${kind} ${bitsOf(x)} '${edit}'\n`).join(""),
).split("\n");
const wrong = cases
  .map(([kind, x, edit], k) => ({
    kind,
    x,
    edit,
    gfortran: printed[k],
    ours: format(edit, kind === 8 ? x : kind === 4 ? real4(x) : integer(x)),
  }))
  .filter(({ gfortran, ours }) => gfortran !== ours);
for (const example of wrong.slice(0, 40)) console.error(JSON.stringify({ ...example, x: String(example.x) }));
assert.equal(wrong.length, 0, "cases that differ from gfortran");
assert.equal(format("*", "A", "B", integer(1), "C", true, false, 2, "D", 3n), printed[cases.length]);
console.log(`format prints ${cases.length} random cases as gfortran does`);
