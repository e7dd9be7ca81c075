// The sections of the site, and which of them an address belongs to. Each loads when it is first visited.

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

export interface Section {
  /** Its link in the header. */
  link?: [name: string, href: string];
  /** The first parts of its paths. */
  heads: string[];
  load(): Promise<{ show: Show }>;
}

const ROUTINES = "pwscrt pwsplr pwscyl pwscsp pwsssp d03faf pois blktri c06fpf c06fqf c06hcf fft".split(" ");
const LESSONS = "passes hermitian trig reduction pertrb coastline storage".split(" ");

export const FRONT: Section = { heads: [""], load: () => import("./front") };

export const SECTIONS: Section[] = [
  FRONT,
  { link: ["Playground", "#playground"], heads: ["playground"], load: () => import("./playground") },
  { link: ["Routines", "#pwscrt"], heads: ROUTINES, load: () => import("./routines") },
  { link: ["Lessons", "#passes"], heads: LESSONS, load: () => import("./lessons") },
  { link: ["Manual", "#manual"], heads: ["manual", "source"], load: () => import("./manual") },
  { link: ["Reference", "#reference"], heads: ["reference"], load: () => import("./reference") },
  { link: ["Search", "#search"], heads: ["search"], load: () => import("./search") },
];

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
