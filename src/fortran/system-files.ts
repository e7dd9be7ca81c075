// The intrinsics that work on files by name. Each gives 0, or the system's error number. Trailing blanks in a name do
// not count.

import { trim } from "./characters";
import { IOSTAT, IoError } from "./units/errors";
import { currentHost } from "./units/session";

/** These are ERANGE, and ENOSYS for a service that the host lacks. */
const [TOO_LONG, NO_SERVICE] = [34, 38];

function statusOf(action: () => void): number {
  try {
    action();
    return 0;
  } catch (error) {
    if (error instanceof IoError) return error.iostat;
    throw error;
  }
}

/**
 * ACCESS: 0 if a file exists and may be used in some ways, or else the error number.
 *
 * @param name The file.
 * @param mode Any of the letters r, w and x, for reading, writing and running it.
 */
export function access(name: string, mode: string): number {
  const host = currentHost();
  if (/[^rwx ]/i.test(mode)) return -1;
  if (host.checkAccess) return statusOf(() => host.checkAccess?.(trim(name), mode.toLowerCase()));
  return host.findFile(trim(name)) ? 0 : IOSTAT.noSuchFile;
}

/**
 * RENAME: gives a file another name, and returns 0 or the error number.
 *
 * @param from Its name.
 * @param to Its new name. A file that has this name is replaced.
 */
export function rename(from: string, to: string): number {
  const host = currentHost();
  return host.renameFile ? statusOf(() => host.renameFile?.(trim(from), trim(to))) : NO_SERVICE;
}

/**
 * UNLINK: deletes a file, and returns 0 or the error number.
 *
 * @param name The file.
 */
export function unlink(name: string): number {
  const host = currentHost();
  const existed = host.findFile(trim(name)) !== undefined;
  const status = statusOf(() => host.removeFile(trim(name)));
  // A host need not complain of a missing file, and one with folders may remove a link that leads nowhere.
  return status || existed || host.workingFolder ? status : IOSTAT.noSuchFile;
}

/**
 * CHDIR: changes the folder that names are relative to, and returns 0 or the error number.
 *
 * @param name The folder.
 */
export function chdir(name: string): number {
  const host = currentHost();
  return host.changeFolder ? statusOf(() => host.changeFolder?.(trim(name))) : NO_SERVICE;
}

/**
 * GETCWD: the folder that names are relative to, which is `/` if the host has no folders. The status is 0 if it fits.
 *
 * @param room The length of the variable that receives it.
 */
export function getcwd(room = Infinity): { value: string; status: number } {
  const value = currentHost().workingFolder?.() ?? "/";
  return value.length > room ? { value: "", status: TOO_LONG } : { value, status: 0 };
}
