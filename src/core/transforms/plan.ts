// Compiles a recipe into a plan that the kernel can run, and runs it on sequences in the kernels' memory.

import { type Bytes, bytes, type Need, kernels } from "../runtime/memory";
import { isWorthSharing, shareOut, workspace } from "../runtime/share";
import { Recipe } from "./recipe";

export interface Plan {
  program: Bytes;
  end: Bytes;
  scratchRows: number;
  /** How many sequences go through the steps together. It changes the speed, and never a result. */
  panel: number;
}

/**
 * Wide panels spread the cost of a step over more sequences, and narrow ones keep the scratch small and in cache. The
 * thresholds are empirical, and aim to keep a long transform's panel within the second-level cache.
 */
const PANEL_WIDTHS = [
  { rows: 320, width: 64 },
  { rows: 1 << 14, width: 32 },
  { rows: 1 << 16, width: 8 },
  { rows: 1 << 20, width: 4 },
];

const panelWidth = (scratchRows: number): number => PANEL_WIDTHS.find(({ rows }) => scratchRows <= rows)?.width ?? 2;

export function layOut(write: (recipe: Recipe) => unknown): Recipe {
  const recipe = new Recipe();
  write(recipe);
  return recipe;
}

/**
 * The memory needed to compile a recipe and run it on `lanes` sequences, with `copied` more cells for each one in a
 * panel.
 */
export function needOf({ persistent, scratchRows }: Recipe, lanes: number, copied = 0): Need {
  return { persistent, transient: (scratchRows + copied) * Math.min(widened(panelWidth(scratchRows), lanes), lanes) };
}

export function compile(recipe: Recipe): Plan {
  const { program, end } = recipe.store();
  return { program, end, scratchRows: recipe.scratchRows, panel: panelWidth(recipe.scratchRows) };
}

/**
 * A few sequences left over would cost nearly as much as a whole panel, so the panels are widened to take them in. The
 * limit of two panels and 8 is a rule of thumb.
 */
function widened(panel: number, lanes: number): number {
  if (lanes <= panel || lanes > 2 * panel + 8) return panel;
  return 2 * Math.ceil(lanes / (2 * Math.round(lanes / panel)));
}

function runPanels(plan: Plan, a: number, b: number, pitch: number, lanes: number, panel: number): void {
  const work = workspace(plan.scratchRows * Math.min(panel, lanes));
  kernels().transform(plan.program, plan.end, bytes(a), bytes(b), bytes(pitch), lanes, work, panel);
}

/** Transforms `lanes` interleaved sequences in place: row j starts at cell `a + j·pitch`, and likewise from `b`. */
export function run(plan: Plan, a: number, b: number, pitch: number, lanes: number): void {
  const panel = widened(plan.panel, lanes);
  if (lanes <= panel) return runPanels(plan, a, b, pitch, lanes, panel);
  // A plan's scratch is about twice as long as its sequences.
  const [panels, values] = [Math.ceil(lanes / panel), (lanes * plan.scratchRows) / 2];
  if (!isWorthSharing(values, panels)) return runPanels(plan, a, b, pitch, lanes, panel);
  shareOut(panels, values, (k) =>
    runPanels(plan, a + k * panel, b + k * panel, pitch, Math.min(panel, lanes - k * panel), panel),
  );
}
