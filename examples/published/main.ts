// Prints each computed figure beside the published one, and exits with status 1 if any differs.
import { agrees, printed } from "./figure.js";
import { problems } from "./index.js";

const row = (label: string, computed: string, published: string, verdict = ""): string =>
  `  ${label.padEnd(24)}${computed.padStart(14)}${published.padStart(14)}  ${verdict}`.trimEnd();

let total = 0;
let mismatches = 0;
for (const problem of problems) {
  console.log(`${problem.title}\n${problem.source}\n${row("", "computed", "published")}`);
  for (const figure of problem.run()) {
    const agreed = agrees(figure);
    console.log(row(figure.label, printed(figure), figure.published, agreed ? "ok" : "MISMATCH"));
    total++;
    if (!agreed) mismatches++;
  }
  console.log();
}
console.log(`${total - mismatches} of ${total} figures agree with the published ones.`);
if (mismatches > 0) process.exitCode = 1;
