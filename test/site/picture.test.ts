// The pictures' geometry, ticks and contours, against formulas worked out by hand.
import { describe, expect, test } from "vitest";
import { shapeOf } from "../../site/src/pictures/geometry";
import { survey } from "../../site/src/pictures/palette";
import { contours, interpolate } from "../../site/src/pictures/raster";
import { boxAround, fit, placeOf, spotAt } from "../../site/src/pictures/shape";
import { slices } from "../../site/src/pictures/slices";
import { angleTicks, brief, decimalTicks } from "../../site/src/pictures/ticks";

const { PI, sin, cos } = Math;
const axis = (from, to, ...sides) => ({ label: "a", from, to, sides: sides.length > 0 ? sides : undefined });
const field = (geometry, first, second, [m, n] = [9, 13], more = {}) =>
  shapeOf({ values: Array.from({ length: m * n }, (_, k) => k), columns: m, axes: [first, second], geometry, ...more });
const FRAME = { x: 300, y: 200, unit: 150 };
const near = (values) => values.map((value) => expect.closeTo(value, 8));
const at = ({ from, to }, k, count) => from + ((to - from) * k) / (count - 1);
const pairs = (m, n) => Array.from({ length: m * n }, (_, k) => [k % m, Math.floor(k / m)]);

describe("each point is drawn where it is, and is found there again", () => {
  // The last column gives a point's place to the right of the origin and above it, in units.
  test.each([
    ["a rectangle", "rectangle", axis(1, 7), axis(-1, 2), (x, y) => [(x - 1) / 3, (y + 1) / 3]],
    ["a sector", "polar", axis(0, 2), axis(0, PI / 2), (r, a) => [(r * cos(a)) / 2, (r * sin(a)) / 2]],
    ["an arc across π", "polar", axis(1, 4), axis(2, 7), (r, a) => [(r * cos(a)) / 4, (r * sin(a)) / 4]],
    ["reversed axes", "polar", axis(4, 1), axis(1, -3), (r, a) => [(r * cos(a)) / 4, (r * sin(a)) / 4]],
    ["a shell", "meridian", axis(0, PI), axis(1, 2), (a, r) => [(r * sin(a)) / 2, (r * cos(a)) / 2]],
    // From above the equator at longitude 0, east is to the right and north is up.
    ["a globe", "sphere", axis(0.3, 2.5), axis(-1.2, 1.2), (a, b) => [sin(a) * sin(b), cos(a)]],
  ])("%s", (_, geometry, first, second, expected) => {
    const shape = field(geometry, first, second);
    const drawing = shape.draw(FRAME, 12, [0, 0]);
    for (const [i, j] of pairs(9, 13)) {
      const [x, y] = expected(at(first, i, 9), at(second, j, 13));
      const pixel = [300 + 150 * x, 200 - 150 * y];
      expect(placeOf(shape, drawing, { sheet: 0, i, j })).toEqual(near(pixel));
      if (i % 8 && j % 12) expect(spotAt(shape, drawing, [pixel[0] + 1, pixel[1] - 1])).toEqual({ sheet: 0, i, j });
    }
  });

  test("nothing is found in an annulus's hole, beside a sector, or on the bare part of a globe", () => {
    const found = (shape, pixel) => spotAt(shape, shape.draw(FRAME, 12, [0, 0]), pixel);
    const [ring, cap] = [
      field("polar", axis(1, 2), axis(0, 2 * PI)),
      field("sphere", axis(0, PI / 2), axis(0, 2 * PI)),
    ];
    expect([found(ring, [310, 190]), found(ring, [300, 88])]).toEqual([undefined, { sheet: 0, i: 4, j: 3 }]);
    expect(found(field("polar", axis(0, 1), axis(0, PI / 2)), [290, 150])).toBeUndefined();
    expect([found(cap, [300, 250]), found(cap, [301, 94])]).toEqual([undefined, { sheet: 0, i: 4, j: 0 }]);
  });

  test("a turned globe shows in its middle the point that it is turned to", () => {
    const shape = field("sphere", axis(0, PI), axis(0, 2 * PI));
    const turn = [(7 * PI) / 6, -PI / 4];
    expect(spotAt(shape, shape.draw(FRAME, 12, turn), [300, 200])).toEqual({ sheet: 0, i: 6, j: 7 });
    expect(shape.reveal({ sheet: 0, i: 6, j: 7 }, turn)).toBeUndefined();
    expect(shape.reveal({ sheet: 0, i: 4, j: 1 }, turn)).toEqual(near([PI / 6, 0]));
  });

  test("a periodic angle that stops a step short is drawn round to its first point", () => {
    const shape = field("polar", axis(0, 1), axis(0, (3 * PI) / 2, "periodic", "periodic"), [2, 4]);
    expect(spotAt(shape, shape.draw(FRAME, 12, [0, 0]), [420, 220])).toEqual({ sheet: 0, i: 1, j: 0 });
    expect(interpolate(shape.sheets[0], 1, 7 / 8)).toBeCloseTo((7 + 1) / 2, 12);
  });
});

test.each([[[-1, 0.45]], [[2, -0.6]], [[3.7, 1.1]]])(
  "in a box seen from %j, a pixel shows the first slice that a ray meets",
  ([azimuth, elevation]) => {
    const [counts, shared, sizes] = [
      [5, 9, 7],
      [1, 5, 4],
      [0.5, 1, 0.75],
    ];
    const values = Array.from({ length: 5 * 9 * 7 }, (_, k) => k);
    const shape = slices({ values, counts, at: shared, axes: sizes.map((size) => axis(0, 4 * size)) });
    const drawing = shape.draw(FRAME, 12, [azimuth, elevation]);
    const eye = [cos(elevation) * cos(azimuth), cos(elevation) * sin(azimuth), sin(elevation)];
    const right = [-sin(azimuth), cos(azimuth), 0];
    const up = [0, 1, 2].map((k) => eye[(k + 1) % 3] * right[(k + 2) % 3] - eye[(k + 2) % 3] * right[(k + 1) % 3]);
    const seen = new Set();
    for (const [a, b] of pairs(20, 20).map((pair) => pair.map((k) => (k - 9.37) / 15))) {
      // In steps of the grid, which are an eighth of a unit.
      const start = sizes.map((size, k) => 8 * (size / 2 + a * right[k] + b * up[k]));
      const hit = [0, 1, 2]
        .map((k) => (shared[k] - start[k]) / eye[k])
        .sort((p, q) => q - p)
        .map((distance) => start.map((value, k) => value + distance * eye[k]))
        .find((point) => point.every((value, k) => value >= 0 && value <= counts[k] - 1))
        ?.map(Math.round);
      const spot = spotAt(shape, drawing, [300 + 150 * a, 200 - 150 * b]);
      const sheet = spot && shape.sheets[spot.sheet];
      expect(sheet?.values[spot.i + sheet.scales[0].count * spot.j]).toBe(hit && hit[0] + 5 * hit[1] + 45 * hit[2]);
      expect(sheet?.describe(spot.i, spot.j)[1]).toEqual(hit);
      seen.add(spot?.sheet);
    }
    expect(seen.size).toBe(4);
  },
);

test("each side's line and label are on that side", () => {
  const shape = field("rectangle", axis(0, 2, "value", "derivative"), axis(0, 1, "pole", "periodic"));
  const { lines, labels } = shape.draw(FRAME, 12, [0, 0]);
  const line = (style) => Object.values(boxAround(lines.find((one) => one.style === style).points));
  expect(["value", "derivative", "pole", "periodic"].map(line)).toEqual([
    [300, 50, 300, 200],
    [600, 50, 600, 200],
    [300, 200, 600, 200],
    [300, 50, 600, 50],
  ]);
  const label = (text) => labels.find((one) => one.text === text).at;
  const outside = [
    300 - label("u given")[0],
    label("∂u/∂n given")[0] - 600,
    label("axis")[1] - 200,
    50 - label("periodic")[1],
  ];
  expect(Math.min(...outside)).toBeGreaterThan(5);
});

test.each([
  ["a rectangle", field("rectangle", axis(0, 3), axis(0, 2)), 1.5],
  ["a half disc", field("meridian", axis(0, PI), axis(0, 1, "pole", "value")), 0.5],
  ["a thread", field("rectangle", axis(0, 1e9), axis(0, 1)), 16],
  ["one row of cells", field("rectangle", axis(0, 7), axis(1, 1), [8, 1], { cells: true }), 8],
  ["one value", field("polar", axis(1, 1), axis(0, 0), [1, 1]), 1],
  ["two turns, which no disc can hold", field("polar", axis(0, PI), axis(0, 4 * PI)), 0.25],
  ["axes that are not numbers", field("rectangle", axis(NaN, 1), axis(2, 2)), 8 / 12],
])("%s fits its room, in proportion", (_, shape, aspect) => {
  const [frame, height] = fit(shape, [0, 0], 12, 340, 300);
  const { pieces, labels } = shape.draw(frame, 12, [0, 0]);
  const { left, top, right, bottom } = boxAround(pieces[0].outline);
  expect((right - left) / (bottom - top)).toBeCloseTo(aspect, 6);
  expect(Math.max((right - left) / 340, (bottom - top) / 300)).toBeGreaterThan(0.7);
  const all = boxAround([...pieces[0].outline, ...labels.map((label) => label.at)]);
  expect(Math.min(all.left, all.top, 340 - all.right, height - all.bottom, 300 - height)).toBeGreaterThanOrEqual(0);
  expect(shape.stretched ?? false).toBe(aspect === 16);
});

test("ticks and numbers", () => {
  const texts = (ticks) => ticks.map(([, text]) => text).join(" ");
  expect(texts(angleTicks(-PI / 2, PI, 6))).toBe("−π/2 −π/4 0 π/4 π/2 3π/4 π");
  expect(texts(angleTicks(0.01, 0.05, 4))).toBe("0.01 0.02 0.03 0.04 0.05");
  expect(texts(decimalTicks(1000, 1000.3, 3))).toBe("1000 1000.1 1000.2 1000.3");
  expect([-0, 1234.5, -5.35989e-4, 1e10, 2e-300, NaN, -Infinity].map((value) => brief(value)).join(" ")).toBe(
    "0 1230 −5.36E-04 1E+10 2E-300 NaN −∞",
  );
});

test("a survey sets odd values aside, and gives a constant no contours", () => {
  expect(survey([3, NaN, -4, Infinity, NaN])).toMatchObject({ least: -4, most: 3, extent: 4, odd: [Infinity, NaN] });
  expect([[0, 0], [2, 2 + 1e-15], [NaN]].map((values) => survey(values).interval)).toEqual([0, 0, 0]);
  expect(survey([-1.7e308, 1.7e308]).interval).toBeLessThan(1e308);
});

test("interpolation is exact for a bilinear field, and invents nothing beside a NaN", () => {
  const values = pairs(4, 3).map(([i, j]) => 1 + 2 * i - j + i * j);
  const [sheet] = shapeOf({ values, columns: 4, axes: [axis(0, 3), axis(0, 2)] }).sheets;
  expect([interpolate(sheet, 0.5, 0.125), interpolate(sheet, 1, 1)]).toEqual(near([1 + 3 - 0.25 + 0.375, 11]));
  values[0] = NaN;
  expect([interpolate(sheet, 0.3, 0.4), interpolate(sheet, 0.5, 0.5)]).toEqual([NaN, 4.5]);
});

describe("contours", () => {
  const lattice = { left: -100, top: -100, step: 2, across: 101, down: 101 };
  const sampled = (f) => Float64Array.from(pairs(101, 101), ([a, b]) => f(2 * a - 100, 2 * b - 100));

  test("those of a cone are whole circles", () => {
    const levels = contours(
      sampled((x, y) => Math.hypot(x, y) - 50),
      lattice,
      20,
      45,
    );
    expect([...levels.keys()].sort((a, b) => a - b)).toEqual([-2, -1, 0, 1, 2]);
    for (const [k, ends] of levels) {
      let length = 0;
      for (let at = 0; at < ends.length; at += 4) {
        expect(Math.abs(Math.hypot(ends[at], ends[at + 1]) - (50 + 20 * k))).toBeLessThan(0.06);
        length += Math.hypot(ends[at + 2] - ends[at], ends[at + 3] - ends[at + 1]);
      }
      expect(length / (2 * PI * (50 + 20 * k))).toBeCloseTo(1, 1);
    }
  });

  test("a region of zeros has none, even with rounding errors in it, and nor has noise", () => {
    const noise = (x, y) => sin(1e3 * x * y + x);
    expect([
      ...contours(
        sampled((x, y) => Math.max(0, x) + 1e-14 * noise(x, y)),
        lattice,
        60,
        100,
      ).keys(),
    ]).toEqual([1]);
    expect(contours(sampled(noise), lattice, 0.2, 1).size).toBe(0);
  });
});
