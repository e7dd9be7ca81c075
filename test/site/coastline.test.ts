// The coastline lesson's numbers: the textbook's steps against the library's solver, and what the story says of them.
import { expect, test } from "vitest";
import { extentOf } from "../../site/src/colour";
import { COAST, LIMITS, alongCoast, chargeAt, heldAtZero, responseTo } from "../../site/src/lessons/coastline/charges";
import { BAY, NX, decode, encode, streamFunction } from "../../site/src/lessons/coastline/sea";
import { maxDifference, range } from "../support/arrays.js";

const points = range(1, COAST.length);

test("with every charge in place, the rectangle's solution is maskSolver's", () => {
  expect(maxDifference(heldAtZero(COAST.length), streamFunction(BAY).u)).toBeLessThan(1e-11);
});

test("each step holds its points at zero, with charges there and nowhere else", () => {
  for (const count of points) {
    const u = heldAtZero(count);
    expect(extentOf(alongCoast(u).slice(0, count))).toBeLessThan(1e-11);
    expect(extentOf(COAST.slice(count).map((point) => chargeAt(u, point)))).toBeLessThan(1e-11);
  }
});

test("the newest charge usually shrinks when it gets a neighbour", () => {
  const size = (count, point) => Math.abs(chargeAt(heldAtZero(count), COAST[point - 1]));
  const shrunk = points.slice(0, -1).filter((point) => size(point + 1, point) < size(point, point));
  expect(shrunk.length).toBeGreaterThan(0.9 * COAST.length);
});

test("the scales hold every step, and no entry of the matrix is zero", () => {
  const fields = [0, ...points].map(heldAtZero);
  const entries = points.flatMap((point) => alongCoast(responseTo(point)));
  expect(extentOf(fields.map(extentOf))).toBeLessThan(LIMITS.field);
  expect(extentOf(fields.flatMap(alongCoast))).toBeLessThan(LIMITS.coast);
  expect(entries.every((entry) => entry < 0 && entry > -LIMITS.dip)).toBe(true);
});

test("an address holds runs of land and water, in base 36", () => {
  const sea = decode("1p.3.1l.2");
  expect(sea.flatMap((wet, at) => (wet ? at : []))).toEqual([NX + 1, NX + 2, NX + 3, 2 * NX + 1, 2 * NX + 2]);
  expect([encode(sea), decode(encode(BAY))]).toEqual(["1p.3.1l.2", BAY]);
  for (const text of ["zzzz", "zz.zz", "1..2", "-1"]) expect(() => decode(text)).toThrow(/damaged/);
});
