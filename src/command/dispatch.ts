// Chooses the command that the arguments name.

import { version } from "../../package.json";
import { diffCommand } from "./diff";
import type { Outcome } from "./outcome";

const HELP = `Usage: fishpak diff [options] EXPECTED ACTUAL   compare a port's output with the Fortran's

Each command has its own --help. fishpak --version shows the version.`;

function choose(args: string[], colour: boolean): Outcome {
  if (args.includes("--version") || args.includes("-v")) return { status: 0, text: version };
  // The options of diff may come before its name.
  if (args.includes("diff")) return diffCommand(args.toSpliced(args.indexOf("diff"), 1), colour);
  const [command] = args;
  if (command === "--help" || command === "-h") return { status: 0, text: HELP };
  throw new Error(`${command ? `There is no command "${command}"` : "A command is needed"}.\n\n${HELP}`);
}

export function dispatch(args: string[], colour = false): Outcome {
  try {
    return choose(args, colour);
  } catch (error) {
    return { status: 2, text: `fishpak: ${(error as Error).message}` };
  }
}
