/** A seeded generator: a Weyl sequence through MurmurHash3's finaliser. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x2545f491);
  const bits = () => {
    let z = (state = (state + 0x9e3779b9) | 0);
    z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return (z ^ (z >>> 16)) >>> 0;
  };
  /** Uniform on [from, to), with a full mantissa. */
  const real = (from = -1, to = 1) => from + (to - from) * (((bits() >>> 5) * 2 ** 26 + (bits() >>> 6)) / 2 ** 53);
  /** Uniform on from..to, both included. */
  const integer = (from: number, to: number) => Math.floor(real(from, to + 1));
  const array = (length: number, from = -1, to = 1) => {
    const values = new Float64Array(length);
    for (let i = 0; i < length; i++) values[i] = real(from, to);
    return values;
  };
  return { real, integer, array };
}

export type Random = ReturnType<typeof seeded>;
