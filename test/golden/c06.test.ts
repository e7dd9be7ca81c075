// The example results that NAG publishes for chapter C06, or for the routines that replaced these. Rows are sequences.
import * as nag from "fishpak";
import { expect, test } from "vitest";
import { agrees } from "../../examples/published/figure.js";
import { NAG_DATA, interleave, tableFigures } from "../../examples/published/tables.js";

const rows = (table) => table.split("/");
const array = (table) => interleave(rows(table));
const trig = () => new Float64Array(14);

/** One C06HAF result is exactly 0.08585, which rounding error may send either way. */
const agreesOrTies = (figure) =>
  [-1e-15, 1e-15].some((noise) => agrees({ ...figure, computed: figure.computed + noise }));
const expectTable = (x, table) =>
  expect(tableFigures("", x, rows(table)).filter((figure) => !agreesOrTies(figure))).toEqual([]);

// prettier-ignore
test.each([
  ["c06fpf", [], NAG_DATA,
    "1.0737 -.1041 .1126 -.1467 -.3738 -.0044 / 1.3961 -.0365 .0780 -.1521 -.0607 .4666 / 1.1237 .0914 .3936 .1530 .3458 -.0508"],
  ["c06haf", [], NAG_DATA.map((row) => `${row.slice(7)} NaN`),
    "1.0014 .0062 .0834 .5286 .2514 / 1.2477 -.6599 .2570 .0858 .2658 / .8521 .0719 -.0561 -.4890 .2056"],
  ["c06hbf", [], NAG_DATA.map((row, p) => `${row} ${[0.9562, 0.4936, 0.2057][p]}`),
    "1.6833 -.0482 .0176 .1368 .3240 -.5830 -.0427 / 1.9605 -.4884 -.0655 .4444 .0964 .0856 -.2289 / 1.3838 .1588 -.0761 -.1184 .3512 .5759 .0110"],
  ["c06hdf", ["F"], NAG_DATA,
    ".7257 -.2216 .1011 .2355 -.1406 -.2282 / .7479 -.6172 .4112 .0791 .1331 -.0906 / .6713 -.1363 -.0064 -.0285 .4758 .1475"],
])("%s", (name, before, data, published) => {
  const x = interleave(data);
  nag[name](...before, 3, 6, x, "Initial", trig(), null, 0);
  expectTable(x, published);
});

test("c06frf", () => {
  const [x, y] = NAG_DATA.map(array);
  nag.c06frf(1, 6, x, y, "Initial", trig(), null, 0);
  expectTable(x, "1.0737 -.5706 .1733 -.1467 .0518 .3625");
  expectTable(y, "1.3961 -.0409 -.2958 -.1521 .4517 -.0321");
});

test.each([
  ["c06e", []],
  ["c06f", [null]],
])("%saf, bf, cf and kf", (prefix, work) => {
  const X = ".34907 .54890 .74776 .94459 1.13850 1.32850 1.51370";
  const [real, hermitian, x, y] = [X, X, X, "-.37168 -.35669 -.31175 -.23702 -.13274 .00074 .16298"].map(array);
  nag[`${prefix}af`](real, 7, ...work, 0);
  expectTable(real, "2.48361 -.26599 -.25768 -.25636 .05806 .20298 .53090");
  nag.c06gbf(real, 7, 0);
  expectTable(real, "2.48361 -.26599 -.25768 -.25636 -.05806 -.20298 -.53090");
  nag[`${prefix}bf`](hermitian, 7, ...work, 0);
  expectTable(hermitian, "1.82616 1.86862 -.01750 .50200 -.59873 -.03144 -2.62557");
  nag[`${prefix}cf`](x, y, 7, ...work, 0);
  expectTable(x, "2.48361 -.55180 -.36711 -.28767 -.22506 -.14825 .01983");
  expectTable(y, "-.47100 .49684 .09756 -.05865 -.17477 -.30840 -.56496");

  [".50000 1.0 1.5 2.0 2.0 1.5 1.0 .50000 .00000", "2.0 1.5 1.0 .50000 .00000 .50000 1.0 1.5 2.0"].forEach(
    (published, k) => {
      const z = array("1 1 1 1 1 0 0 0 0");
      nag[`${prefix}kf`](k + 1, z, array(".5 .5 .5 .5 0 0 0 0 0"), 9, ...work, 0);
      expectTable(z, published);
    },
  );
});

const grid = () => [
  array("1 .999 .987 .936 .802 / .994 .989 .963 .891 .731 / .903 .885 .823 .694 .467"),
  array("0 -.040 -.159 -.352 -.597 / -.111 -.151 -.268 -.454 -.682 / -.430 -.466 -.568 -.720 -.884"),
];

test.each([
  ["c06fjf", (x, y) => nag.c06fjf(2, [3, 5], 15, x, y, null, 15, 0)],
  ["c06fuf", (x, y) => nag.c06fuf(3, 5, x, y, "Initial", trig(), trig(), null, 0)],
])("%s", (_, transform) => {
  const [x, y] = grid();
  transform(x, y);
  expectTable(x, "3.373 .481 .251 .054 -.419 / .457 .055 .009 -.022 -.076 / -.170 -.037 -.042 -.038 -.002");
  expectTable(y, "-1.519 -.091 .178 .319 .415 / .137 .032 .039 .036 .004 / .493 .058 .008 -.025 -.083");
});

const every = (step, start) => (_, at) => at % step === start;

test("c06fff", () => {
  const [x, y] = grid();
  nag.c06fff(2, 2, [3, 5], 15, x, y, null, 15, 0);
  expectTable(x.filter(every(3, 0)), "2.113 .288 .126 -.003 -.287");
  expectTable(y.filter(every(3, 0)), "-.513 .000 .130 .190 .194");
});

test("c06fxf", () => {
  const [re, im] = grid().map((part) => [...part.slice(0, 12)]);
  const x = Float64Array.from(re.flatMap((value) => [value, value - 0.5]));
  const y = Float64Array.from(im.flatMap((value, at) => [value, at === 0 ? 0.5 : -value]));
  nag.c06fxf(2, 3, 4, x, y, "Initial", trig(), trig(), trig(), null, 0);
  expectTable(x.filter(every(6, 0)), "3.292 .051 .113 .051");
  expectTable(y.filter(every(6, 0)), ".102 -.042 .102 .246");
  expectTable(x.filter(every(6, 1)), "1.225 .355 .000 -.355");
  expectTable(y.filter(every(6, 1)), "-1.620 .083 .162 .083");
});
