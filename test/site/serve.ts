// Builds the site once for all the browser tests, and serves it.
import { build, preview } from "vite";

export default async function setup(project) {
  await build({ root: "site", logLevel: "warn" });
  const server = await preview({ root: "site", preview: { host: "127.0.0.1", port: 0 } });
  project.provide("siteOrigin", server.resolvedUrls.local[0]);
  return () => server.close();
}
