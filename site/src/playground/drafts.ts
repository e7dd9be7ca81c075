// Keeps a visitor's edits in the browser, apart for each sample and for each link.

import { type Program, parseProgram } from "./program";

const PREFIX = "fishpak-playground/";

/** What storage refused. It lasts until the page is loaded again. */
const unstored = new Map<string, Program | undefined>();

export function draftOf(key: string): Program | undefined {
  if (unstored.has(key)) return unstored.get(key);
  try {
    return parseProgram(localStorage.getItem(PREFIX + key) ?? "");
  } catch {
    return undefined;
  }
}

/** With no draft, forgets the one that is kept. Gives whether the browser stored the change. */
export function keepDraft(key: string, draft: Program | undefined): boolean {
  try {
    if (draft) localStorage.setItem(PREFIX + key, JSON.stringify(draft));
    else localStorage.removeItem(PREFIX + key);
    unstored.delete(key);
    return true;
  } catch {
    unstored.set(key, draft);
    return false;
  }
}

/** Calls `changed` whenever another tab may have changed a draft, which an edit here would then overwrite. */
export function watchDraft(key: string, changed: () => void, signal: AbortSignal): void {
  addEventListener("storage", (event) => event.key === PREFIX + key && changed(), { signal });
  // A page that comes back from the browser's history has missed its events.
  addEventListener("pageshow", ({ persisted }) => persisted && changed(), { signal });
}
