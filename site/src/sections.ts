// The sections of the site, and which of them an address belongs to. Each loads when it is first visited.

import { ROUTINES, type Show } from "./routing";

export interface Section {
  /** Its link in the header. */
  link?: [name: string, href: string];
  /** The first parts of its paths. */
  heads: string[];
  load(): Promise<{ show: Show }>;
}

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
