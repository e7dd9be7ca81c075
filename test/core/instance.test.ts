import { afterEach, expect, test, vi } from "vitest";
import { fromHex } from "../../src/core/runtime/hex.js";
import { c06eaf, releaseMemory } from "../../src/index.js";

afterEach(() => vi.restoreAllMocks());

test("hexadecimal decodes as Node encodes it, for every byte", () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, i) => 37 * i);
  expect(fromHex(Buffer.from(bytes).toString("hex"))).toEqual(bytes);
});

test("a refusal to create the memory is explained, loses no data, and need not be final", () => {
  releaseMemory();
  const cause = new RangeError("WebAssembly.Instance(): Out of memory");
  vi.spyOn(WebAssembly, "Instance").mockImplementationOnce(function () {
    throw cause;
  });
  const x = Float64Array.of(1, 1, 1, 1);
  const message = expect.stringMatching(/^fishpak could not create its WebAssembly memory/);
  expect(() => c06eaf(x, 4, 0)).toThrow(expect.objectContaining({ name: "RangeError", message, cause }));
  expect([...x]).toEqual([1, 1, 1, 1]);
  vi.restoreAllMocks();
  c06eaf(x, 4, 0);
  expect([...x].map(Math.abs)).toEqual([2, 0, 0, 0]);
});
