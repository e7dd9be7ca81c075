import { describe, expect, it } from "vitest";
import { cos, exp, log, log10, pow, sin } from "../../src/fortran";
import { signature } from "../../src/translate/backend/wasm/code/build";
import { encode } from "../../src/translate/backend/wasm/code/encode";
import type { Definition } from "../../src/translate/backend/wasm/code/tree";
import { Mathematics } from "../../src/translate/backend/wasm/math";

type Real = (...args: number[]) => number;
const RUNTIME: Record<string, Real> = { exp, log, log10, pow, sin, cos };

function linked() {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const used = { bytes: 0, calls: 0 };
  const mathematics = new Mathematics({
    table(values) {
      new Float64Array(memory.buffer, used.bytes).set(values);
      return (used.bytes += values.byteLength) - values.byteLength;
    },
    runtime: (name, arity) => ({
      is: "import",
      module: "fortran",
      name,
      signature: signature(new Array<"f64">(arity).fill("f64"), ["f64"]),
    }),
  });
  function compile(name: string, isSingle: boolean): Real {
    const callee = isSingle ? mathematics.single(name) : mathematics.double(name, RUNTIME[name].length);
    const module = new WebAssembly.Module(encode([callee as Definition]).bytes);
    const counting: Real = (...args) => (used.calls++, RUNTIME[name](...args));
    const { exports } = new WebAssembly.Instance(module, { host: { memory }, fortran: { [name]: counting } });
    return (exports.table as WebAssembly.Table).get(0) as Real;
  }
  return { mathematics, used, compile };
}

const SPECIAL = [
  ...[0, 5e-324, 1e-310, 1e-300, 1e-45, 1e-40, 2 ** -126, 1e-9, 0.5, 0.75, 1 - 2 ** -24, 1 - 2 ** -53, 1, 1 + 2 ** -52],
  ...[1 + 2 ** -23, 1.5, 2, 3, 10, 87.3, 87.4, 88.7, 88.8, 103.9, 104, 127, 128, 149, 150, 707.99, 708, 709.7, 710],
  ...[745, 750, 1000, 1075, 1101, 4097, 32767.998, 32768, 3294198, 3294200, 2 ** 53, 1e20, 1e22, 3.4028234e38, 1e308],
  ...[Math.PI / 4, Math.PI / 2, Math.PI, 161 * (Math.PI / 2), Infinity, NaN],
].flatMap((x) => [x, -x]);

/** Makes seeded arguments. Those of `ordinary` are such as a model has, and those of `wide` reach every branch. */
function sampler(name: string, octaves: number) {
  let state = 24;
  const next = () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
  const within = (limit: number) => limit * (2 * (next() + next() / 0x7fffffff) - 1);
  const anySize = () => Math.sign(within(1)) * 2 ** within(octaves);
  const nearOne = () => 1 + within(2 ** (-20 * next()));
  const ordinary = (): number[] =>
    name === "pow" ? [2 ** within(10), within(8)] : [name.startsWith("log") ? 2 ** within(30) : within(80)];
  function wide(k: number): number[] {
    if (name !== "pow") return [[anySize, nearOne, () => within(0.7 * octaves)][k % 3]()];
    if (k % 3 === 0) return [within(20), Math.round(within(octaves / 3))];
    const x = k % 3 === 1 ? nearOne() : Math.abs(anySize());
    return [x, within(octaves) / Math.log2(x)];
  }
  return { ordinary, wide };
}

describe.each([
  { type: "f64", round: (x: number) => x, octaves: 1080, count: 20_000 },
  { type: "f32", round: Math.fround, octaves: 152, count: 60_000 },
])("the mathematics of a module, on $type", ({ type, round, octaves, count }) => {
  it.each(Object.keys(RUNTIME))("gives the run-time's bits for %s", (name) => {
    const { compile, used } = linked();
    const inModule = compile(name, type === "f32");
    const { ordinary, wide } = sampler(name, octaves);
    const wrong: number[][] = [];
    function compare(given: number[]) {
      const args = given.map(round);
      if (!Object.is(inModule(...args), round(RUNTIME[name](...args)))) wrong.push(args);
    }
    for (let k = 0; k < count; k++) compare(ordinary());
    expect(used.calls).toBe(0);
    for (let k = 0; k < count; k++) compare(wide(k));
    for (const x of SPECIAL) for (const rest of name === "pow" ? SPECIAL.map((y) => [y]) : [[]]) compare([x, ...rest]);
    expect(wrong.slice(0, 5)).toEqual([]);
  });
});

describe("the mathematics of a module", () => {
  it("rounds a power that is exactly half-way between two f32 to the even one", () => {
    const power = linked().compile("pow", true);
    for (let x = 4097; x < 5000; x += 2) expect(power(x, 2)).toBe(Math.fround(x * x));
  });

  it("makes each function and each table once, when it is first asked for", () => {
    const { mathematics, used } = linked();
    expect(used.bytes).toBe(0);
    expect(mathematics.single("pow")).toBe(mathematics.single("pow"));
    const { bytes } = used;
    expect(mathematics.double("exp", 1)).toBe(mathematics.double("exp", 1));
    mathematics.single("log");
    expect(used.bytes).toBe(bytes);
  });

  it("leaves the other functions to the run-time", () => {
    const { mathematics } = linked();
    expect(mathematics.double("atan2", 2)).toMatchObject({ is: "import", name: "atan2" });
    expect(mathematics.single("atan2")).toBeUndefined();
  });
});
