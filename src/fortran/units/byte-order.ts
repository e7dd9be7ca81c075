// The default byte order of a program's unformatted files.

import { checkByteOrder } from "../io/framing";
import { running } from "./session";

/**
 * Sets the byte order of the unformatted files that the running program connects from now on, as gfortran's `-fconvert`
 * does. CONVERT= in an OPEN overrides it. Outside `runProgram` there are no files, and it does nothing.
 *
 * @param byteOrder The order of the values and of the record markers.
 */
export function setByteOrder(byteOrder: "little" | "big"): void {
  checkByteOrder(byteOrder);
  const { session } = running();
  if (session) session.byteOrder = byteOrder;
}
