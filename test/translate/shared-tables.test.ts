// Routines that share a table come all from fishpak or all from the sources.
import { memoryHost } from "fishpak/fortran";
import { compile, translate } from "fishpak/translate";
import { expect, test } from "vitest";

const source = (lines) => [{ name: "test.f90", content: lines.join("\n") }];
const calls = (...list) =>
  `real a(99),w(99),t(99); integer k(99); ${list.map((call) => `call ${call}`).join(";")}; end`;
/** A routine whose arguments from a to z are arrays, apart from l and n. */
function routine(heading, ...callees) {
  const arrays = heading.match(/\b[awtk]\b/g).map((name) => `${name}(*)`);
  return `subroutine ${heading}; dimension ${arrays}; ${callees.map((call) => `call ${call};`).join("")} end`;
}

function outcome(lines, library?) {
  const { files, diagnostics } = translate(source(lines), { library });
  const text = files.map((file) => file.text).join("");
  return {
    own: [...text.matchAll(/export function (\w+)/g)].map(([, name]) => name).filter((name) => !/^main/.test(name)),
    said: diagnostics.filter(({ code }) => code === "shared-table").map(({ severity }) => severity),
  };
}

const LOT = "(a,w,t,k,l1,l2,n,l3,l4)";
const PAIRS = [
  ["fftfax(n,k,t)", `fft991${LOT}`],
  ["set99(t,k,n)", `fft99${LOT}`],
  ["cftfax(n,k,t)", `cfft99${LOT}`],
  ["rffti1(n,t,k)", "rfftf1(n,a,w,t,k)"],
  ["ezffti(n,t)", "ezfftb(n,a,z,w,k,t)"],
  ...[
    "rffti rfftf",
    "dffti dfftb",
    "drffti drfftf",
    "cffti cfftb",
    "zffti zfftf",
    "dcffti dcfftf",
    "sinti sint",
    "dcosti dcost",
    "cosqi sinqf",
  ]
    .map((names) => names.split(" "))
    .map(([setUp, transform]) => [`${setUp}(n,t)`, `${transform}(n,a,t)`]),
];
const nameOf = (call) => call.split("(")[0];

test.each(PAIRS)("%s and %s go together", (...pair) => {
  const [main, units] = [calls(...pair), pair.map((one) => routine(one))];
  expect(outcome([main, ...units])).toEqual({ own: pair.map(nameOf), said: [] });
  expect(outcome([main, ...units], "all")).toEqual({ own: [], said: [] });
  for (const k of [0, 1]) {
    expect(outcome([main, ...units], [nameOf(pair[k])])).toEqual({ own: [], said: ["warning"] });
    expect(outcome([main, units[k]])).toEqual({ own: [], said: ["warning"] });
  }
});

const [FFTFAX, FFT991] = PAIRS[0];

test.each(["vpassm", "mypass"])("a direct call of the inner routine %s keeps the sources' own", (name) => {
  const pass = `${name}(a,t)`;
  const lines = [calls(FFTFAX, FFT991, pass), routine(FFTFAX), routine(FFT991, pass), routine(pass)];
  for (const library of ["all", ["fftfax"], ["fft991"]])
    expect(outcome(lines, library)).toEqual({ own: ["fftfax", "fft991", name], said: ["warning"] });
});

test("an inner routine that could only be given fishpak's table is refused", () => {
  expect(outcome([calls(FFTFAX, "vpassm(a,t)"), routine("vpassm(a,t)")]).said).toEqual(["error"]);
});

test("an inner routine that serves another family too does not tie the two", () => {
  const [cftfax, cfft99] = PAIRS[2];
  const units = [FFTFAX, cftfax, "vpassm(a,t)"].map((one) => routine(one));
  const transforms = [FFT991, cfft99].map((one) => routine(one, "vpassm(a,t)"));
  const { own } = outcome([calls(FFTFAX, FFT991, cftfax, cfft99), ...units, ...transforms], ["fft991"]);
  expect(own).toEqual(["cftfax", "vpassm", "cfft99"]);
});

test("the sources' EZFFTF keeps the RFFTF that reads its table, if it is called", () => {
  const [real, easy] = [
    ["rffti(n,t)", "rfftf(n,a,t)"],
    ["ezffti(n,t)", "ezfftf(n,a,z,w,k,t)"],
  ];
  const units = [...[...real, easy[0]].map((one) => routine(one)), routine(easy[1], real[1])];
  expect(outcome([calls(...real, ...easy), ...units], ["rfftf"]).own).toEqual(["rffti", "rfftf", "ezffti", "ezfftf"]);
  expect(outcome([calls(...real), ...units], ["rfftf"]).own).toEqual(["ezffti", "ezfftf"]);
});

test("a routine that only has a transform's name is left alone", () => {
  expect(outcome([calls("cost(n,a,t)"), routine("cost(n,a,t)")])).toEqual({ own: ["cost"], said: [] });
});

test.each([[[]], [[routine("rfftf1(n,a,w,t,k)")]]])("RFFTF1 transforms with the parts of RFFTI's table", (units) => {
  const main =
    "real a(4),w(23); data a/1,2,3,4/; call rffti(4,w); call rfftf1(4,a,w,w(5),w(9)); print '(4f4.0)',a; end";
  const host = memoryHost();
  compile(source([main, ...units])).run(host);
  expect(host.output).toBe(" 10. -2.  2. -2.\n");
});
