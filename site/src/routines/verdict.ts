// What to say about a solver's result. It is “done” only if the solution is the exact one, to the accuracy of its grid.

import { fixed, scientific } from "../numbers";
import { orderOf, scaled, study } from "./convergence";
import { codeName } from "./invoke";
import { neighbours } from "./sizes";
import {
  type Finding,
  type Remedy,
  type Settings,
  type Solution,
  type Solver,
  type Trial,
  isLarge,
  setting,
} from "./solver";

/** An error that falls more slowly than this power of the spacing is not converging. */
const LEAST_ORDER = 0.8;
/** With fewer panels than this along an axis, even a small error says little. */
const LEAST_PANELS = 4;

/** What follows a code of 0. */
const OPENINGS = { done: ": no error.", warning: ", but take care.", error: ", but the problem is wrongly posed." };

const asPublished = (solver: Solver) => ["The published example", solver.published] as const;

function wrongSize(solver: Solver, settings: Settings, size: string): Finding {
  const rule = solver.rule(size, settings);
  const others = neighbours(rule, settings[size], solver.most);
  const onlyLeast = rule.form.startsWith("at least");
  const later =
    onlyLeast || settings[size] < 5
      ? ""
      : ` FISHPACK 4's ${solver.successor.toUpperCase()}, in fishpak/v4, puts no condition on the factors of ${size}.`;
  return {
    kind: "error",
    text: `${size} must be ${rule.form}, but it is ${settings[size]}. The nearest ${others.length > 1 ? "sizes that work are" : "size that works is"} ${others.join(" and ")}.${later}`,
    remedies: others.map((other) => setting({ [size]: other })),
  };
}

function refused(solver: Solver, settings: Settings, trial: Trial): Finding {
  const wrong = solver.sizes.filter((size) => !solver.rule(size, settings).allows(settings[size]));
  const reason = solver.whyRefused?.(settings, trial);
  if (reason) return reason;
  if (wrong.length === 0)
    return {
      kind: "error",
      text: trial.refusal ?? "The reference explains this code.",
      remedies: [asPublished(solver)],
    };
  const findings = wrong.map((size) => wrongSize(solver, settings, size));
  if (findings.length === 1) return findings[0];
  const all = Object.assign({}, ...findings.map(({ remedies }) => remedies[0][1])) as Settings;
  return { kind: "error", text: findings.map(({ text }) => text).join(" "), remedies: [setting(all)] };
}

function finer(solver: Solver, settings: Settings): Settings {
  const { sizes, published } = solver;
  const short = sizes.some((size) => settings[size] < 0.9 * published[size]);
  const larger = Object.fromEntries(sizes.map((size) => [size, Math.max(settings[size], published[size])]));
  return scaled(solver, settings, larger, short ? 1 : 2);
}

/** Catches whatever has no other explanation. */
function inaccuracy(solver: Solver, settings: Settings, trial: Trial, solution: Solution): Finding | undefined {
  const { largest, scale } = solution;
  const order = orderOf(study(solver, settings));
  if (Number.isNaN(largest) || !(order >= LEAST_ORDER))
    return {
      kind: "warning",
      text: "With these settings the error does not fall steadily as the grid is refined, as it should.",
      remedies: [asPublished(solver)],
    };
  const large = isLarge(solution);
  if (!large && Math.min(...trial.panels) >= LEAST_PANELS) return undefined;
  const part = largest < scale ? `${fixed((100 * largest) / scale, 1)}% of` : "larger than";
  return {
    kind: "warning",
    text: large
      ? `The error is ${part} the solution: the grid is too coarse for this problem.`
      : "The grid is too coarse to show the solution, however small the error at its few points.",
    remedies: [setting(finer(solver, settings))],
  };
}

function measured(solver: Solver, settings: Settings, { largest }: Solution): string {
  if (Number.isNaN(largest)) return "The solution is not finite.";
  const { published, publishedError } = solver;
  const same = Object.keys(published).every((name) => name === "IFAIL" || settings[name] === published[name]);
  const error = scientific(largest, publishedError.indexOf("E") - 2);
  return `The largest error is ${error}. The published example${same ? "" : ", with its own settings,"} has ${publishedError}.`;
}

/** Leaves out the remedies that lead to another error. If they all do, there is a second mistake to be mended next. */
function soundest(solver: Solver, settings: Settings, remedies: Remedy[]): Remedy[] {
  if (remedies.length < 2) return remedies;
  const sound = remedies.filter(([, changes]) => {
    const changed = { ...settings, ...changes };
    const { solution } = solver.solve(changed);
    return solution && solver.doubt?.(changed, solution)?.kind !== "error";
  });
  return sound.length > 0 ? sound : remedies;
}

/** The routine's code, what is wrong if anything is, and the error. */
export function verdict(solver: Solver, settings: Settings, trial: Trial): Finding {
  const { solution, outcome } = trial;
  const code =
    outcome.code === undefined
      ? "No code covers this, so fishpak throws a RangeError"
      : `${codeName(solver.routine)} = ${outcome.code}`;
  if (!solution) {
    const finding = refused(solver, settings, trial);
    return { ...finding, text: `${code}: ${finding.text}`, remedies: soundest(solver, settings, finding.remedies) };
  }
  const doubt = solver.doubt?.(settings, solution);
  const guard = doubt && !doubt.incidental ? undefined : inaccuracy(solver, settings, trial, solution);
  const findings = [doubt, guard].filter((finding) => finding !== undefined);
  const kind = findings.find((finding) => finding.kind !== "done")?.kind ?? "done";
  const opening = outcome.code ? `${code}, a warning.` : `${code}${OPENINGS[kind]}`;
  return {
    kind,
    text: [opening, ...findings.map(({ text }) => text), measured(solver, settings, solution)].join(" "),
    remedies: findings.flatMap(({ remedies }) => soundest(solver, settings, remedies)),
  };
}
