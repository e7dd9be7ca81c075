import { describe, expect, it } from "vitest";
import {
  type View,
  allocate,
  allocateBytes,
  allocateComplex,
  allocateRecords,
  allocateText,
  checkedIndex,
  isNull,
  nullView,
  pointee,
  rebase,
  sameStart,
  tentatively,
  viewOf,
} from "fishpak/fortran";

const at = (view: View<Float64Array>, i: number, j = 0) => view.data[view.origin + view.stride1 * i + view.stride2 * j];
const counting = (length: number) => Float64Array.from({ length }, (_, k) => k);

describe("a view", () => {
  it("reaches a section that runs backwards", () => {
    const section = viewOf(counting(12), 11, { extent: 2, stride: -2 }, { lower: 0, extent: 3, stride: -4 });
    expect([at(section, 1, 0), at(section, 2, 0), at(section, 2, 2)]).toEqual([11, 9, 1]);
  });

  it("keeps its elements under other lower bounds", () => {
    expect(at(rebase(viewOf(counting(9), 2, { extent: 3, stride: 3 }), -1), 0)).toBe(5);
    expect(isNull(rebase(nullView, 0))).toBe(true);
  });

  it("shares a contiguous part of its storage", () => {
    const part = viewOf(counting(9), 2, { extent: 3 });
    expect([...part.elements()]).toEqual([2, 3, 4]);
    expect(sameStart(part, viewOf(part.storage(), 0))).toBe(true);
    expect(sameStart(part, viewOf(counting(9), 2))).toBe(false);
  });

  it("names a subscript that is out of bounds", () => {
    const u = allocateComplex("U", Float64Array, 2, [0, 3]);
    expect(checkedIndex("U", u, 2, 1)).toBe(6);
    expect(() => checkedIndex("U", u, 3, 1)).toThrow("U: Subscript 1 of (3, 1) is outside the bounds (1:2, 0:3)");
  });

  it("can be passed on if it is null, but not touched", () => {
    const view: View<Float64Array> = nullView;
    const passed = view.storage();
    expect(view.extent1).toBe(0);
    for (const touch of [() => passed[0], () => (view.data[0] = 1), () => view.elements(), () => pointee(null)])
      expect(touch).toThrow("is not allocated");
  });
});

describe("allocation", () => {
  it("gives Fortran's bounds, in any rank", () => {
    const u = allocate("U", Int32Array, [-1, 1], 2, 2, 2, [0, 1]);
    expect([u.data.length, u.lower1, u.stride2, u.lower(5), u.stride(5)]).toEqual([48, -1, 3, 0, 24]);
    expect(allocate("U", Int32Array, -3, -2).data.length).toBe(0);
  });

  it("starts with zeros, and with a separate object for each record", () => {
    expect(allocateText("S", 2, 2).data).toEqual(["\0\0", "\0\0"]);
    expect(allocateBytes("S", 3, 2).data.length).toBe(6);
    expect(new Set(allocateRecords("R", () => ({ x: 0 }), 3).data).size).toBe(3);
  });

  it("fails by name if it is too large, or gives the null view if it is tentative", () => {
    expect(() => allocate("U", Float64Array, 1e6, 1e6)).toThrow("not enough memory to allocate U");
    expect(isNull(tentatively(() => allocateRecords("R", () => ({}), 1e9)))).toBe(true);
  });
});
