// Has gfortran and the library print, read and store the same seeded cases, and compares them. Needs gfortran and a build.
import assert from "node:assert/strict";
import { format, integer, reader, real4, unformattedWriter } from "fishpak/fortran";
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

/** By type: its declaration, an item of that type, and the Fortran that makes one from X or from BITS. */
const TYPES = {
  real: ["real(8)", (x) => Float64Array.of(x), "x"],
  real4: ["real(4)", real4, "real(x)"],
  "integer*1": ["integer(1)", (n) => Int8Array.of(n), "int(x, 1)"],
  "integer*2": ["integer(2)", (n) => Int16Array.of(n), "int(x, 2)"],
  integer: ["integer(4)", integer, "int(x)"],
  "integer*8": ["integer(8)", BigInt, "int(x, 8)"],
  logical: ["logical", (n) => n > 0, "x > 0"],
  character: ["character(3)", () => "abc", "'abc'"],
};
const names = Object.keys(TYPES);
const LARGEST = { "integer*1": 127, "integer*2": 32767, integer: 2e9, "integer*8": 9e18 };

const wholeEdit = (codes, least = ["", ".0", ".1"]) =>
  `(${pick(["", "SP,"])}${pick(codes)}${pick([0, between(1, 24), 70])}${pick(least)})`;
const leastEdit = () => `(${pick(["", "SP,", "1P,", "2P,"])}G0${pick(["", "", `.${between(2, 18)}`])})`;

function outputCase() {
  const type = pick([...names, "real", "real", "real", "real4"]);
  if (type === "logical") return [type, pick([0, 1]), pick(["(L)", "(L0)", "(L3)", "(G4.1)", "*", leastEdit()])];
  if (type === "character") return [type, 0, pick(["(A)", "(A2)", "(G2.1)", "(G5.1)", "*", leastEdit()])];
  if (type in LARGEST) {
    const n = pick([0, between(-99, 99), between(-LARGEST[type], LARGEST[type])]);
    return [type, n, pick([wholeEdit("IIBOZ"), wholeEdit("IIBOZ"), leastEdit(), "*", "(G9.3)"])];
  }
  const x = value();
  // JavaScript does not fix the bits of a NaN.
  // Under Zw.0, gfortran 12 blanks a REAL*8 whose low 32 bits are zero.
  const bits = Number.isNaN(x) ? "*" : wholeEdit("BOZ", ["", ".1", ".20"]).replace(/(\D\d|\D1\d)\.20/, "$1");
  return [type, x, pick([realEdit(), realEdit(), realEdit(), realEdit(), leastEdit(), bits, "*"])];
}

/** A type, a format and a field that it can read. */
function inputCase() {
  const type = pick(names.slice(0, 6));
  const x = type in LARGEST ? between(-LARGEST[type], LARGEST[type]) : (random() - 0.5) * 10 ** between(-6, 6);
  const item = TYPES[type][1](x);
  if (random() < 0.5) {
    const edit = `(${pick("BOZ")}64)`;
    return [type, edit, format(edit, item)];
  }
  const written = format(type in LARGEST ? "(I24)" : pick(["(F24.6)", "(E24.7)", "(1P,D24.5)", "(G20.6)"]), item);
  const edit = `(${pick(["", "2P,", "-1P,"])}${type in LARGEST ? pick(["I24", "G24.3"]) : pick(["F24.3", "E24.0", "G24.2"])})`;
  return [type, edit, written];
}

const each = (line) =>
  Object.values(TYPES)
    .map((type, k) => line(k, ...type))
    .join("\n");
const run = (body, lines) =>
  runFortran(
    {
      "cases.f90": `
integer(8) :: bits
integer :: which
character(40) :: edit
character(80) :: field
real(8) :: x
${each((k, declared) => `${declared} :: v${k}`)}
${body}
end
`,
    },
    lines.map((line) => `${line}\n`).join(""),
  ).split("\n");

function compare(what, cases, printed, ours) {
  const wrong = cases
    .map((given, k) => ({ given: given.map(String), gfortran: printed[k], ours: ours(...given) }))
    .filter(({ gfortran, ours }) => gfortran !== ours);
  for (const example of wrong.slice(0, 40)) console.error(JSON.stringify(example));
  assert.equal(wrong.length, 0, `cases of ${what} that differ from gfortran`);
  console.log(`${cases.length} cases of ${what} agree with gfortran`);
}

const outputs = Array.from({ length: 60000 }, outputCase);
const printed = run(
  `do
  read (*, *, end=9) which, bits, edit
  x = transfer(bits, x)
  ${each((k, _, __, made) => `if (which == ${k} .and. edit == '*') print *, ${made}`)}
  ${each((k, _, __, made) => `if (which == ${k} .and. edit /= '*') print edit, ${made}`)}
end do
9 print *, 'A', 'B', 1, 'C', .true., .false., 2d0, 'D', 3_8`,
  outputs.map(([type, x, edit]) => `${names.indexOf(type)} ${bitsOf(x)} '${edit}'`),
);
compare("output", outputs, printed, (type, x, edit) => format(edit, TYPES[type][1](x)));
assert.equal(format("*", "A", "B", integer(1), "C", true, false, 2, "D", 3n), printed[outputs.length]);

const inputs = Array.from({ length: 10000 }, inputCase);
const read = run(
  `do
  read (*, *, end=9) which, edit, field
  ${each((k) => `if (which == ${k}) read (field, edit) v${k}\nif (which == ${k}) print *, v${k}`)}
end do
9 continue`,
  inputs.map(([type, edit, field]) => `${names.indexOf(type)} '${edit}' '${field}'`),
);
compare("input", inputs, read, (type, edit, field) =>
  format("*", TYPES[type][1](reader(field).format(edit, [type])[0])),
);

const stored = outputs.filter(([, x]) => !Number.isNaN(x)).slice(0, 2000);
const records = run(
  `do
  read (*, *, end=9) which, bits
  x = transfer(bits, x)
  open (7, file='record', form='unformatted', status='replace')
  ${each((k, _, __, made) => `if (which == ${k}) write (7) ${made}`)}
  close (7)
  open (7, file='record', access='stream')
  inquire (7, size=n)
  read (7) field(:n)
  close (7)
  print '(*(Z2.2))', (ichar(field(i:i)), i = 1, n)
end do
9 continue`,
  stored.map(([type, x]) => `${names.indexOf(type)} ${bitsOf(x)}`),
);
compare("unformatted output", stored, records, (type, x) => {
  const unit = unformattedWriter();
  unit.write(TYPES[type][1](x));
  return format("(*(Z2.2))", unit.bytes());
});
