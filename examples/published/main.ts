// Prints each computed figure beside the published one, and exits with status 1 if any differs.
import { agrees, printed } from "./figure.js";
import { problems } from "./index.js";

const row = (label: string, computed: string, published: string, verdict = ""): string =>
  `  ${label.padEnd(24)}${computed.padStart(14)}${published.padStart(14)}  ${verdict}`.trimEnd();

let total = 0;
let mismatches = 0;
for (const problem of problems) {
  const figures = problem.run();
  total += figures.length;
  mismatches += figures.filter((figure) => !agrees(figure)).length;
  if (problem.brief) {
    const shown = figures.find((figure) => !agrees(figure)) ?? figures[figures.length - 1];
    const verdict = agrees(shown) ? `ok, 1 of ${figures.length}` : "MISMATCH";
    console.log(
      `${row(shown.label, printed(shown), shown.published, verdict).padEnd(68)}${problem.source}: ${problem.title}`,
    );
    continue;
  }
  console.log(`${problem.title}\n${problem.source}\n${row("", "computed", "published")}`);
  for (const figure of figures)
    console.log(row(figure.label, printed(figure), figure.published, agrees(figure) ? "ok" : "MISMATCH"));
  console.log();
}
console.log();
console.log(`${total - mismatches} of ${total} figures agree with the published ones.`);
if (mismatches > 0) process.exitCode = 1;
