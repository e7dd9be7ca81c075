// Handles every command line that does not start with `run` or `port`: `diff`, the help and the version.

import { version } from "../../package.json";
import { diffCommand } from "./diff";
import { failure, type Outcome } from "./outcome";

const HELP = `Usage: fishpak diff [options] EXPECTED ACTUAL     compare a port's output with the Fortran's
       fishpak run  [options] FILE... < deck      run a Fortran program
       fishpak port [options] FILE... --out DIR   translate it to TypeScript

Each command has its own --help. fishpak --version shows the version.`;

function choose(args: string[], colour: boolean): Outcome {
  if (args.includes("--version") || args.includes("-v")) return { status: 0, text: version };
  // The options of diff may come before its name.
  if (args.includes("diff")) return diffCommand(args.toSpliced(args.indexOf("diff"), 1), colour);
  const [command] = args;
  if (command === "--help" || command === "-h") return { status: 0, text: HELP };
  const late = args.find((word) => word === "run" || word === "port");
  if (late) throw new Error(`"${late}" must come first, before its options and files`);
  throw new Error(`${command ? `There is no command "${command}"` : "A command is needed"}.\n\n${HELP}`);
}

export function dispatch(args: string[], colour = false): Outcome {
  try {
    return choose(args, colour);
  } catch (error) {
    return failure(error);
  }
}
