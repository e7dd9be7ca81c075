// The failures of I/O statements, with gfortran's IOSTAT codes.

import { brand, hasBrand } from "../../convention/copies";

/**
 * The IOSTAT code of each kind of failure. A failure of the operating system has the system's error number instead,
 * such as 2 for a file that does not exist.
 */
export const IOSTAT = {
  endOfRecord: -2,
  endOfFile: -1,
  noSuchFile: 2,
  fileExists: 17,
  invalid: 22,
  system: 5000,
  optionConflict: 5001,
  badOption: 5002,
  missingOption: 5003,
  badUnit: 5005,
  format: 5006,
  badAction: 5007,
  pastEndfile: 5008,
  badRecordMarker: 5009,
  readValue: 5010,
  readOverflow: 5011,
  internalUnit: 5013,
  recordTooLong: 5015,
  shortRecord: 5016,
  corruptFile: 5017,
} as const;

/** An I/O statement failed, and had no IOSTAT=, ERR= or END= to say what happens then. */
export class IoError extends Error {
  override readonly name = "IoError";

  /**
   * @param iostat What IOSTAT= would have received from gfortran: −1 at the end of a file, and positive for an error.
   * @param message What failed, and why.
   */
  constructor(
    readonly iostat: number,
    message: string,
  ) {
    super(message);
    brand(this, "IoError");
  }

  /** Holds for an error from the ES module and from the CommonJS copy alike. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(this, "IoError", value);
  }
}
