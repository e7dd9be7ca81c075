import { InputError } from "../fortran/io/errors";

/** Runs `read`, and says in any complaint about the input which file it was reading. */
export function naming<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`, error.line, error.column) : error;
  }
}
