// Splits a stream or direct-access file into records. Such a file has no record marks, so the lengths come from the
// layout or from the given record length.

import type { ByteOrder, Framed } from "../fortran/io/framing";
import { type Layout, SIZES, eachValue } from "./layout";

/** Counts the values that suggest the wrong byte order: reals of extreme size, and huge integers. */
function implausibleValues(records: Uint8Array[], layout: Layout, little: boolean): number {
  let count = 0;
  records.forEach(({ buffer, byteOffset, length }, index) => {
    const view = new DataView(buffer, byteOffset, length);
    eachValue(layout.of(index), length, (at, type) => {
      if (type === "i4") count += +(Math.abs(view.getInt32(at, little)) >= 1 << 24);
      if (type[0] !== "r") return;
      const size = Math.abs(type === "r4" ? view.getFloat32(at, little) : view.getFloat64(at, little));
      count += +!(size === 0 || (size > 1e-20 && size < 1e20));
    });
  });
  return count;
}

export function streamRecords(bytes: Uint8Array, layout: Layout, recordLength?: number, order?: ByteOrder): Framed {
  const records: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;) {
    const counted = layout.of(records.length).reduce((sum, { count, type }) => sum + count * SIZES[type], 0);
    const length = recordLength ?? (records.length === layout.open ? Infinity : counted);
    records.push(bytes.subarray(at, (at += length)));
  }
  const isBig = () => implausibleValues(records, layout, false) < implausibleValues(records, layout, true);
  return { records, byteOrder: order ?? (isBig() ? "big" : "little") };
}
