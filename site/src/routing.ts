// What the router and the sections agree on: addresses, and the views that they lead to. This file imports no section,
// so that every section can import it without making a circle with sections.ts, which loads them.

/** `#manual/porting/the-proof?x=1` has the path manual, porting, the-proof. All of it is the visitor's text. */
export interface Address {
  path: string[];
  query: URLSearchParams;
}

export interface View {
  /** For the browser's tab. */
  title: string;
  /** They include one h1. */
  nodes: Node[];
  /** Called once the nodes are in the document. */
  shown?(): void;
  /** Called before they leave it: the place to stop timers and workers. */
  leave?(): void;
}

/** Gives nothing if the section has no such page. */
export type Show = (address: Address) => View | undefined | Promise<View | undefined>;

/** The routines that have a page of their own. The name of each is the first part of its path. */
export const ROUTINES = "pwscrt pwsplr pwscyl pwscsp pwsssp d03faf pois blktri c06fpf c06fqf c06hcf fft".split(" ");

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function addressOf(hash: string): Address {
  const [path, query = ""] = hash.slice(1).split(/\?(.*)/s);
  return { path: path.split("/").map(decoded), query: new URLSearchParams(query) };
}
