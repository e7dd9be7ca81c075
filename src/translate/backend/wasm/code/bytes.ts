// A growing array of bytes, with the encodings of WebAssembly's binary format.

const view = new DataView(new ArrayBuffer(8));

export class Bytes {
  private store = new Uint8Array(256);
  length = 0;

  private reserve(count: number): void {
    if (this.length + count <= this.store.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.store);
    this.store = larger;
  }

  byte(value: number): this {
    if (this.length === this.store.length) this.reserve(1);
    this.store[this.length++] = value;
    return this;
  }

  append(values: readonly number[]): this {
    for (let k = 0; k < values.length; k++) this.byte(values[k]);
    return this;
  }

  private copy(values: Uint8Array): this {
    this.reserve(values.length);
    this.store.set(values, this.length);
    this.length += values.length;
    return this;
  }

  /** LEB128, of a number below 2³². */
  unsigned(value: number): this {
    for (; value >>> 7; value >>>= 7) this.byte((value & 127) | 128);
    return this.byte(value);
  }

  /** Signed LEB128. */
  signed(value: number | bigint): this {
    if (typeof value === "number") for (; value < -64 || value > 63; value >>= 7) this.byte((value & 127) | 128);
    else for (; value < -64n || value > 63n; value >>= 7n) this.byte(Number(value & 127n) | 128);
    return this.byte(Number(value) & 127);
  }

  real(value: number, size: 4 | 8): this {
    if (size === 4) view.setFloat32(0, value, true);
    else view.setFloat64(0, value, true);
    return this.copy(new Uint8Array(view.buffer, 0, size));
  }

  /** The text must be ASCII. */
  name(text: string): this {
    return this.list([...text], (character) => this.byte(character.charCodeAt(0)));
  }

  list<Item>(items: readonly Item[], write: (item: Item) => unknown): this {
    this.unsigned(items.length);
    for (const item of items) write(item);
    return this;
  }

  /** Adds other bytes, after their count. */
  sized(inner: Bytes): this {
    return this.unsigned(inner.length).copy(inner.contents);
  }

  get contents(): Uint8Array<ArrayBuffer> {
    return this.store.subarray(0, this.length);
  }
}
