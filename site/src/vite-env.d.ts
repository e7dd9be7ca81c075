/// <reference types="vite/client" />

// The modules that site/plugins/manual.ts makes.

declare module "virtual:manual" {
  type Loader<T> = () => Promise<{ default: T }>;
  /** In the order of reading. */
  export const pages: { id: string; name: string; load: Loader<import("./manual/types").PageContent> }[];
  /** Each file's highlighted HTML, by its path after `#source/`. */
  export const sources: Map<string, Loader<string>>;
}

declare module "virtual:manual/sections" {
  const sections: import("./manual/types").Section[];
  export default sections;
}

// The module that site/plugins/reference.ts makes.

declare module "virtual:reference" {
  export const entries: import("./reference/model").Entry[];
  /** By an entry's id: the HTML of each of its exports, by name. */
  export const articles: Record<string, () => Promise<{ default: Record<string, string> }>>;
}
