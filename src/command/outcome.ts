// How a command ends.

import { debuglog } from "node:util";

/** How a command ended: its exit status, and what to print. Status 2 is for unusable input, and goes to standard error. */
export interface Outcome {
  status: number;
  text: string;
}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function unreadable(path: string, cause: unknown): Error {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new Error(`Cannot read ${path}: ${CAUSES[code] ?? message}`, { cause });
}

/** Turns an error into an outcome with status 2. The error's stack is shown only under NODE_DEBUG=fishpak. */
export function failure(error: unknown, text = `fishpak: ${(error as Error).message}`): Outcome {
  debuglog("fishpak")("%O", error);
  return { status: 2, text };
}
