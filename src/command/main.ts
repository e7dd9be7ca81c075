#!/usr/bin/env node
// The `fishpak` command. Each of its commands loads only its own code.

import { failure, type Outcome } from "./outcome";

async function outcomeOf(args: string[]): Promise<Outcome> {
  if (args[0] === "run") return (await import("./run")).runCommand(args.slice(1));
  if (args[0] === "port") return (await import("./port")).portCommand(args.slice(1));
  return (await import("./dispatch")).dispatch(args, process.stdout.isTTY && process.stdout.hasColors());
}

function finish({ status, text }: Outcome): void {
  process.exitCode = status;
  if (!text) return;
  const stream = status === 2 ? process.stderr : process.stdout;
  // A reader that stops early, as `head` does, is no reason to change the exit status.
  stream.on("error", () => undefined);
  stream.write(`${text}\n`);
}

void outcomeOf(process.argv.slice(2)).catch(failure).then(finish);
